package org.ombre.ui.toolpaths.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Mixes;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.render.Overlay;

/**
 * The layers of a plan as lines in space, each kept once it has been planned. Thread-safe.
 *
 * <p>Buried beads cannot be seen, so past a budget of segments the lower layers show only their perimeters.
 */
final class GrowingPart {
    private static final int BUDGET = 400_000;

    /** Bounds the memory: past this many segments, further layers keep only their perimeters. */
    private static final int KEPT_BUDGET = 6_000_000;

    /** The light on walls along y and along x. */
    private static final double DARKEST = 0.6;

    private static final double LIGHTEST = 0.88;

    final PathPlan plan;
    final List<BaseMaterial> materials;

    private final Map<Integer, Layer> layers = new ConcurrentHashMap<>();
    private final AtomicLong kept = new AtomicLong();

    /** @param width of the beads, in mm */
    record Strands(float[] ends, int[] colors, double width) {
        Overlay drawn(double pixelsPerMm) {
            return new Overlay.Lines(ends, colors, Math.max(1, width * pixelsPerMm));
        }

        /** Darkened as a wall along each line would be. Beads too fine to be seen would otherwise merge into a silhouette. */
        Strands shaded() {
            int[] darker = new int[colors.length];
            for (int line = 0; line < colors.length; line++) {
                double heading =
                        Math.atan2(ends[6 * line + 4] - ends[6 * line + 1], ends[6 * line + 3] - ends[6 * line]);
                double light = DARKEST + (LIGHTEST - DARKEST) * Math.abs(Math.cos(heading));
                for (int shift = 0; shift <= 16; shift += 8) {
                    darker[line] |= (int) (light * (colors[line] >> shift & 0xff)) << shift;
                }
            }
            return new Strands(ends, darker, width);
        }
    }

    private record Layer(Strands skin, Strands core) {}

    GrowingPart(PathPlan plan, List<BaseMaterial> materials) {
        this.plan = plan;
        this.materials = materials;
    }

    /** Plans what is missing of the layers under one, and returns them. */
    List<Strands> below(int layer, Work work) throws IOException {
        int[] missing = IntStream.range(0, layer)
                .filter(index -> !layers.containsKey(index))
                .toArray();
        work.begin("Planning paths", missing.length);
        Parallel.forEach(
                0,
                missing.length,
                work,
                () -> index ->
                        keep(missing[missing.length - 1 - index], plan.paths(missing[missing.length - 1 - index])));
        List<Strands> all = new ArrayList<>();
        int segments = 0;
        for (int index = layer - 1; index >= 0; index--) {
            Layer known = layers.get(index);
            all.add(known.skin());
            if (segments < BUDGET) {
                all.add(known.core());
                segments += known.skin().colors().length + known.core().colors().length;
            }
        }
        return all;
    }

    void keep(int layer, List<Toolpath> paths) {
        Map<Boolean, List<Toolpath>> parts =
                paths.stream().collect(Collectors.partitioningBy(path -> path.role() == Toolpath.Role.FILL));
        Strands core = strands(layer, kept.get() < KEPT_BUDGET ? parts.get(true) : List.of());
        if (layers.putIfAbsent(layer, new Layer(strands(layer, parts.get(false)).shaded(), core.shaded())) == null) {
            kept.addAndGet(core.colors().length);
        }
    }

    Strands strands(int layer, List<Toolpath> paths) {
        int count = paths.stream().mapToInt(path -> path.pointCount() - 1).sum();
        float[] ends = new float[6 * count];
        int[] colors = new int[count];
        int segment = 0;
        for (Toolpath path : paths) {
            int color = Mixes.color(materials, path.mix());
            for (int point = 1; point < path.pointCount(); point++, segment++) {
                for (int end = 0; end < 2; end++) {
                    ends[6 * segment + 3 * end] = (float) path.x(point - 1 + end);
                    ends[6 * segment + 3 * end + 1] = (float) path.y(point - 1 + end);
                    ends[6 * segment + 3 * end + 2] = (float) plan.top(layer);
                }
                colors[segment] = color;
            }
        }
        return new Strands(
                ends,
                colors,
                paths.stream().mapToDouble(Toolpath::width).average().orElse(0));
    }
}
