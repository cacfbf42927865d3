package org.ombre.core.internal.kinds;

import java.util.List;
import java.util.ServiceLoader;
import org.ombre.core.Problem;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Property;

/**
 * Reads a design's elements by the kinds that its extensions define. {@code core.metamodel} builds on {@code core.design},
 * so it supplies this as a service, named in {@code META-INF/services}.
 */
public interface KindReader {
    KindReader INSTALLED = ServiceLoader.load(KindReader.class, KindReader.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    /** What is missing from the extensions, or no longer fits them. */
    List<Problem> problems(Design design);

    /** A material's named properties, and the numeric attributes of its kind. */
    List<Property> propertiesOf(Material material);
}
