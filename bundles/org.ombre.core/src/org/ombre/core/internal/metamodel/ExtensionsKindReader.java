package org.ombre.core.internal.metamodel;

import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.internal.kinds.KindReader;
import org.ombre.core.metamodel.Extensions;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Property;

/** Takes the kinds from the {@code .ecore} files that a design names. */
public final class ExtensionsKindReader implements KindReader {
    @Override
    public List<Problem> problems(Design design) {
        return Extensions.of(design).problems();
    }

    @Override
    public List<Property> propertiesOf(Material material) {
        return Extensions.propertiesOf(material);
    }
}
