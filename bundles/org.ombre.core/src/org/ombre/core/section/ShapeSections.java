package org.ombre.core.section;

import java.io.IOException;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.raster.CurveSections;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.nurbs.Section;

/** One shape's sections at fixed heights: a view of {@link CurveSections}. Thread-safe. */
public final class ShapeSections {
    private final CurveSections sections;

    /** @param isExact false takes the polygons whatever the shape has */
    public ShapeSections(Shape shape, double[] heights, boolean isExact, Work work) {
        sections = new CurveSections(shape, heights, isExact, work);
    }

    /** Cuts sections {@code from} to {@code to} (exclusive) on all threads, with progress, and warns of any that fail. */
    public void prepare(int from, int to) throws IOException {
        sections.prepare(from, to);
    }

    public Optional<Section> exact(int index) {
        return sections.exact(index);
    }

    public Section at(int index) {
        return sections.at(index);
    }
}
