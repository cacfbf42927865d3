package org.ombre.toolpaths.cli;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.job.Build;
import org.ombre.core.job.Machine;
import org.ombre.toolpaths.internal.plan.Digest;
import org.ombre.toolpaths.internal.plan.LayerSums;

/**
 * Adds up the shapes of one layer of CLI files, in any order: as they are written, for the job's plan, and as they are read
 * back. One lost vector or moved corner is far too small to show against the design.
 *
 * @since 1.2
 */
public final class CliLayerSums {
    /** In mm²; a ring with less has no centroid. */
    private static final double LEAST_AREA = 1e-12;

    private static final double MIX_STEPS = 1e6;

    private final LayerSums sums;
    private final Vector3dc shift;
    private final long level;
    private final Set<Long> states = new HashSet<>();

    /** @param bottom and top as the file has them */
    CliLayerSums(LayerSums sums, Vector3dc shift, double bottom, double top) {
        this.sums = sums;
        this.shift = shift;
        level = Digest.with(Digest.with(0, bottom), top);
    }

    /**
     * For a layer that is being written.
     *
     * @param encoder tells how numbers are shifted and rounded
     * @param bottom and top in the design's coordinates
     */
    public static CliLayerSums of(Build build, CliEncoder encoder, int layer, double bottom, double top) {
        LayerSums sums = new LayerSums(
                layer, top, build.design().materials().size(), build.settings().number(Machine.LAYER));
        return new CliLayerSums(sums, encoder.shift(), encoder.writtenHeight(bottom), encoder.writtenHeight(top));
    }

    /**
     * Adds all that lies within a contour, whatever later contours claim. A hole counts against it.
     *
     * @param shape in the design's coordinates, as it is read or as {@link CliEncoder#latest} gives it
     * @param mix of the outline, if it is a hole
     */
    public void addContour(CliShape shape, double height, double[] mix) {
        double[] p = shape.points();
        long state = state(shape, mix);
        double area = 0;
        double x = 0;
        double y = 0;
        for (int at = 2; at < p.length; at += 2) {
            double triangle = ((p[at - 2] - p[0]) * (p[at + 1] - p[1]) - (p[at] - p[0]) * (p[at - 1] - p[1])) / 2;
            area += triangle;
            x += triangle * (p[0] + p[at - 2] + p[at]) / 3;
            y += triangle * (p[1] + p[at - 1] + p[at + 1]) / 3;
            addLine(state, p, at - 2, length(p, at - 2) * height);
        }
        if (Math.abs(area) > LEAST_AREA) {
            sums.addVolume(area * height, x / area, y / area, mix);
        }
    }

    /**
     * Adds the tracks along hatches or a polyline.
     *
     * @param section of a track, in mm²
     */
    public void addTracks(CliShape shape, double section, double[] mix) {
        double[] p = shape.points();
        long state = state(shape, mix);
        for (int at = 0; at + 3 < p.length; at += shape.kind() == CliShape.Kind.HATCHES ? 4 : 2) {
            addLine(state, p, at, section);
            sums.addVolume(length(p, at) * section, (p[at] + p[at + 2]) / 2, (p[at + 1] + p[at + 3]) / 2, mix);
        }
    }

    /** Adds the layer to a build's plan. */
    public void record(Build build) {
        sums.record(build);
    }

    /** Of all but a shape's points. A mix counts to six places, which is more than files and labels give. */
    private long state(CliShape shape, double[] mix) {
        long state = Digest.join(Digest.join(level, shape.kind().ordinal()), shape.id());
        for (double share : mix) {
            state = Digest.join(state, Math.round(share * MIX_STEPS));
        }
        for (Map.Entry<String, Double> parameter : shape.parameters().entrySet()) {
            state += Digest.with(parameter.getKey().hashCode(), parameter.getValue());
        }
        sums.commands += states.add(state) ? state : 0;
        return state;
    }

    private void addLine(long state, double[] p, int from, double section) {
        long digest = state;
        for (int at = from; at < from + 4; at++) {
            digest = Digest.with(digest, p[at] + shift.get(at % 2));
        }
        sums.digest += digest;
        sums.moves++;
        sums.addLine(p[from], p[from + 1], p[from + 2], p[from + 3], section);
    }

    private static double length(double[] p, int from) {
        return Vector3d.length(p[from + 2] - p[from], p[from + 3] - p[from + 1], 0);
    }
}
