package org.ombre.core.section;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.WholeBodies;
import org.ombre.geometry.nurbs.Section;

/** What an importer adds to a shape, as an {@link Shape#extra extra}, if it knows more of it than triangles. Thread-safe. */
public interface ExactSections extends WholeBodies {
    /**
     * Cuts the shape where it stands in the design.
     *
     * @return for each height the section, or nothing where it cannot be cut exactly
     */
    List<Optional<Section>> cut(Shape shape, double[] heights, Work work) throws IOException;

    /** The rising heights between which the shape has one section each, if it is made so; else none. */
    default double[] levels(Shape shape) {
        return new double[0];
    }
}
