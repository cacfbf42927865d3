package org.ombre.core.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ombre.core.design.GradedPart;
import org.ombre.geometry.Box;

/** Which parts may lie over or under each other, by their bounds as seen from above. A tree finds them in n log n time. */
final class Neighbours {
    private final int[][] near;

    /**
     * @param reach parts this far apart still count, in mm
     * @param slack and by this share of its size a part may stand out of its bounds
     */
    Neighbours(List<GradedPart> parts, double reach, double slack) {
        List<Envelope> footprints = parts.stream()
                .map(part -> part.shape().bounds())
                .map(bounds -> footprint(bounds.grown(reach / 2 + slack * bounds.diagonal())))
                .toList();
        STRtree tree = new STRtree();
        IntStream.range(0, parts.size()).forEach(part -> tree.insert(footprints.get(part), part));
        near = new int[parts.size()][];
        for (int part = 0; part < near.length; part++) {
            IntStream.Builder found = IntStream.builder();
            tree.query(footprints.get(part), other -> found.add((Integer) other));
            near[part] = found.build().sorted().toArray();
        }
    }

    /** In the design's order, and with the part itself. */
    IntStream of(int part) {
        return IntStream.of(near[part]);
    }

    private static Envelope footprint(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }
}
