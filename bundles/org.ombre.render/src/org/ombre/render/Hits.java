package org.ombre.render;

import java.util.Optional;
import org.joml.Vector3d;
import org.ombre.core.design.GradedDesign;

/** What a picture keeps of its frame, to say what a pixel shows. */
final class Hits {
    private final GradedDesign design;
    private final Optional<Cells> cells;
    private final Viewport viewport;
    private final int density;
    private final float[] depths;
    private final char[] owners;
    private final int[] items;

    Hits(GradedDesign design, Frame frame, Optional<Cells> cells) {
        this.design = design;
        this.cells = cells;
        viewport = frame.viewport;
        density = frame.density;
        depths = frame.depths;
        owners = frame.owners;
        items = frame.items;
    }

    Optional<Hit> at(int x, int y) {
        int at = density * (y * viewport.width() + x);
        if (owners[at] == Frame.NOTHING) {
            return Optional.empty();
        }
        if (cells.isPresent()) {
            Vector3d centre = cells.get().centre(Frame.FIRST_CELL - items[at], new Vector3d());
            return design.partAt(centre.x, centre.y, centre.z).map(part -> new Hit(part, Hit.INSIDE, centre));
        }
        Vector3d point = viewport.toDesign(new Vector3d(density * x + 0.5, density * y + 0.5, depths[at]));
        return Optional.of(
                new Hit(design.parts().get(owners[at] - 1), items[at] == Frame.CAP ? Hit.INSIDE : items[at], point));
    }
}
