package org.ombre.toolpaths.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ombre.core.field.UniformField;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.MixBands;
import org.ombre.toolpaths.internal.Bead.Knot;

/**
 * Cuts beads into pieces where the mix leaves its band or the width changes.
 *
 * <p>The field is sampled at least every {@link #STRIDE} widths, and down to half a width where it changes. A piece goes
 * on a little past the border of its band, so that a bead along that border is not shredded.
 */
public final class BeadCutter {
    private static final double STRIDE = 6;
    private static final double PAST_CENTRE = 0.75;
    private static final double WIDTH_STEP = 0.12;

    /** A change of this many bands between samples half a width apart is a step in the design. */
    private static final double JUMP = 4;

    private final PlaneField field;
    private final MixBands bands;
    private final double width;
    private final Consumer<Piece> pieces;
    private double[] points = new double[256];
    private int size;
    private MeanMix mean = new MeanMix();
    private double[] centre = {};
    private double length;
    private Bead bead = new Bead(Toolpath.Role.FILL, 0, List.of());

    public BeadCutter(PlaneField field, MixBands bands, double width, Consumer<Piece> pieces) {
        this.field = field;
        this.bands = bands;
        this.width = width;
        this.pieces = pieces;
    }

    public void cut(Bead next) {
        bead = next;
        List<Knot> knots = bead.knots();
        double[] mix = mixAt(knots.get(0));
        for (int from = 0; from < knots.size() - 1; ) {
            int to = from + 1;
            double span = knots.get(from).distance(knots.get(to));
            while (to + 1 < knots.size() && (span += knots.get(to).distance(knots.get(to + 1))) <= STRIDE * width) {
                to++;
            }
            double[] reached = mixAt(knots.get(to));
            follow(from, to, mix, reached);
            mix = reached;
            from = to;
        }
        finish();
    }

    private double[] mixAt(Knot knot) {
        return field.at(knot.x(), knot.y());
    }

    private void follow(int from, int to, double[] first, double[] last) {
        List<Knot> knots = bead.knots();
        if (to == from + 1) {
            follow(knots.get(from), knots.get(to), first, last);
        } else if (isLevel(first, last)) {
            double[] mix = halfway(first, last);
            for (int at = from; at < to; at++) {
                add(knots.get(at), knots.get(at + 1), mix);
            }
        } else {
            int middle = (from + to) / 2;
            double[] mix = mixAt(knots.get(middle));
            follow(from, middle, first, mix);
            follow(middle, to, mix, last);
        }
    }

    private void follow(Knot from, Knot to, double[] first, double[] last) {
        double span = from.distance(to);
        boolean isUniform = field.field() instanceof UniformField;
        if (!isUniform && span > (isLevel(first, last) ? STRIDE * width : width / 2)) {
            Knot middle = from.towards(to, 0.5);
            double[] mix = mixAt(middle);
            follow(from, middle, first, mix);
            follow(middle, to, mix, last);
        } else if (MixBands.difference(first, last) > JUMP * bands.step()) {
            add(from, from.towards(to, 0.5), first);
            add(from.towards(to, 0.5), to, last);
        } else {
            add(from, to, halfway(first, last));
        }
    }

    private boolean isLevel(double[] first, double[] last) {
        return MixBands.difference(first, last) <= bands.step() / 2;
    }

    private static double[] halfway(double[] first, double[] last) {
        double[] mix = new double[first.length];
        for (int material = 0; material < mix.length; material++) {
            mix[material] = (first[material] + last[material]) / 2;
        }
        return mix;
    }

    private void add(Knot from, Knot to, double[] mix) {
        double span = from.distance(to);
        double across = (from.width() + to.width()) / 2;
        if (size > 0) {
            double stray = MixBands.difference(mix, centre) / bands.step();
            boolean differs =
                    stray > PAST_CENTRE || Math.abs(across * length - mean.weight()) > WIDTH_STEP * width * length;
            if (stray > JUMP || differs && length >= 2 * width) {
                finish();
            }
        }
        if (size == 0) {
            centre = bands.centre(mix);
            append(from);
        }
        append(to);
        mean.add(mix, span * across);
        length += span;
    }

    private void append(Knot knot) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
        }
        points[size++] = knot.x();
        points[size++] = knot.y();
    }

    private void finish() {
        if (length > 0) {
            double[] line = Polylines.simplified(Arrays.copyOf(points, size), Math.min(0.01, width / 40));
            Toolpath path = new Toolpath(bead.role(), line, mean.weight() / length, mean.mix());
            if (path.length() > width / 20) {
                pieces.accept(new Piece(path, bead.lane()));
            }
        }
        size = 0;
        length = 0;
        mean = new MeanMix();
    }
}
