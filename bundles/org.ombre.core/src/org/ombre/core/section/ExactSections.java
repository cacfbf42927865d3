package org.ombre.core.section;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.raster.CurveSource;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.nurbs.Section;

/** What an importer adds to a shape, as an {@link Shape#extra extra}, if it knows more of it than triangles. Thread-safe. */
public interface ExactSections extends CurveSource {
    @Override
    List<Optional<Section>> cut(Shape shape, double[] heights, Work work) throws IOException;

    /** By default, none. */
    @Override
    default double[] levels(Shape shape) {
        return new double[0];
    }
}
