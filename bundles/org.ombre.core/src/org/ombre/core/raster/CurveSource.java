package org.ombre.core.raster;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.WholeBodies;
import org.ombre.geometry.nurbs.Section;

/**
 * What the {@link LayerPlan} asks for exact curves, among a shape's {@link Shape#extra extras}. Importers implement it as
 * {@code org.ombre.core.section.ExactSections}. Thread-safe.
 *
 * @since 1.2
 */
public interface CurveSource extends WholeBodies {
    /**
     * Cuts the shape where it stands in the design.
     *
     * @return for each height the section, or nothing where it cannot be cut exactly
     */
    List<Optional<Section>> cut(Shape shape, double[] heights, Work work) throws IOException;

    /** The rising heights between which the shape has one section each, if it is made so; else none. */
    double[] levels(Shape shape);
}
