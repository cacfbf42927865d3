package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.List;
import org.ombre.core.field.UniformField;
import org.ombre.toolpaths.MixBands;

/**
 * Cuts one bead into pieces where the mix leaves its band.
 *
 * <p>The field is sampled at least every {@link #STRIDE} widths, and down to half a width where it bends. Cuts lie just
 * on the borders of bands, so that neighbouring beads are cut alike and can be joined. Where the gradient is steep, a
 * piece spans several bands instead: only a step in the design, or the end of a straight bead, makes one shorter than
 * {@link #SHORTEST}.
 * Pieces over which the mix hardly changes are put together again, so that a bead
 * along a border is not shredded.
 */
final class BeadCutter {
    /** In widths: the least that is worth starting and stopping the flow for. */
    static final double SHORTEST = 2.3;

    /** In widths: the least that can be joined to its neighbours with square turns, and with turns at 45 degrees. */
    private static final double SQUARE_TURN = 1.55;

    private static final double SLANTING_TURN = 3.3;
    /** A piece is not lengthened beyond this change of mix, since a machine that mixes must keep within about half of it. */
    private static final double WIDEST_RANGE = 0.35;

    private static final double STRIDE = 6;

    /** Pieces are put together again while the mix spans no more bands than this. */
    private static final double RANGE = 1.25;

    /** A change of this many bands between samples half a width apart is a step in the design. */
    private static final double JUMP = 4;

    private final PlaneField field;
    private final LayerBands bands;
    private final LayerBands borders;
    private final double width;
    private final boolean isStraight;
    private final boolean isSquare;

    private final double[] joints;

    private final Stroke stroke;
    private final List<Stretch> stretches = new ArrayList<>();

    /** The band of the stretch that is being traced, and whether the mix has left it. */
    private double[] centre = {};

    private boolean hasLeft;
    private double remaining;

    /** A place on the stroke, as {@link Stroke#along} takes it, and the mix there. */
    private record Sample(double place, double[] mix) {
        Sample towards(Sample other, double share) {
            double[] between = new double[mix.length];
            for (int material = 0; material < mix.length; material++) {
                between[material] = mix[material] + share * (other.mix[material] - mix[material]);
            }
            return new Sample(place + share * (other.place - place), between);
        }
    }

    /** A piece in the making, with the range of each fraction along it. */
    private static final class Stretch {
        Stroke stroke;
        final MeanMix mean = new MeanMix();
        final double[] low;
        final double[] high;
        double[] last;

        Stretch(double x, double y, double[] mix) {
            stroke = new Stroke(x, y);
            low = mix.clone();
            high = mix.clone();
            last = mix;
        }

        void reach(double[] mix) {
            for (int material = 0; material < mix.length; material++) {
                low[material] = mix[material] < low[material] ? mix[material] : low[material];
                high[material] = mix[material] > high[material] ? mix[material] : high[material];
            }
            last = mix;
        }

        double range() {
            return MixBands.difference(low, high);
        }

        /** Goes on along the next stretch, if the mix then stays within a range. */
        boolean absorbs(Stretch next, double range) {
            if (Math.max(MixBands.difference(high, next.low), MixBands.difference(low, next.high)) > range) {
                return false;
            }
            stroke.append(next.stroke);
            mean.add(next.mean.mix(), next.mean.weight());
            reach(next.low);
            reach(next.high);
            last = next.last;
            return true;
        }
    }

    private BeadCutter(PlaneField field, LayerBands bands, Cutting cutting, double width, Bead bead, double[] joints) {
        this.field = field;
        this.bands = bands;
        borders = bands.widened(cutting.bands);
        this.width = width;
        stroke = bead.stroke();
        isStraight = bead.isStraight();
        isSquare = cutting == Cutting.SQUARE_STROKES;
        this.joints = joints;
        remaining = stroke.length();
    }

    /** @param joints the rising distances along a straight bead at which its neighbour was cut */
    static List<Piece> cut(
            Bead bead, PlaneField field, LayerBands bands, double width, Cutting cutting, double[] joints) {
        if (field.field() instanceof UniformField) {
            double[] mix = field.at(0, 0);
            return List.of(new Piece(bead, mix, bands.key(mix, mix, 0), 0));
        }
        BeadCutter cutter = new BeadCutter(field, bands, cutting, width, bead, joints);
        cutter.trace();
        List<Piece> pieces = new ArrayList<>();
        for (Stretch stretch : cutter.merged(RANGE * cutter.borders.step())) {
            double[] mix = stretch.mean.mix();
            // A piece over two bands has its mean on their border. It leans towards its end, as its neighbours do.
            pieces.add(new Piece(bead.along(stretch.stroke), mix, bands.key(mix, stretch.last, 0.1), stretch.range()));
        }
        return pieces;
    }

    private void trace() {
        Sample from = sample(0);
        start(from, from.mix());
        for (int point = 1; point < stroke.count(); point++) {
            double span = stroke.span(point);
            while (point + 1 < stroke.count() && (span += stroke.span(point + 1)) <= STRIDE * width) {
                point++;
            }
            Sample to = sample(point);
            followPoints(from, to);
            from = to;
        }
    }

    private Sample sample(double place) {
        return new Sample(place, field.at(stroke.along(place, 0), stroke.along(place, 1)));
    }

    /** From one of the stroke's points to a later one. */
    private void followPoints(Sample from, Sample to) {
        int count = (int) Math.round(to.place() - from.place());
        if (count == 1) {
            followSegment(from, to, (int) to.place());
        } else if (isLevel(from, to)) {
            for (int step = 1; step <= count; step++) {
                add(
                        from.towards(to, (step - 1.0) / count),
                        from.towards(to, (double) step / count),
                        (int) from.place() + step);
            }
        } else {
            Sample middle = sample(from.place() + count / 2);
            followPoints(from, middle);
            followPoints(middle, to);
        }
    }

    /** Within the segment that ends at a point. */
    private void followSegment(Sample from, Sample to, int point) {
        double span = (to.place() - from.place()) * stroke.span(point);
        double place = (from.place() + to.place()) / 2;
        int strides = (int) Math.ceil(span / (STRIDE * width));
        if (strides > 1) {
            Sample between = sample(from.place() + (to.place() - from.place()) * (strides / 2) / strides);
            followSegment(from, between, point);
            followSegment(between, to, point);
        } else if (span > width / 2 && !isLevel(from, to)) {
            Sample middle = sample(place);
            // A large change may be a step whose middle has been hit by chance, which a second sample shows.
            if (isOnRamp(middle, from, to, 0.5)
                    && (MixBands.difference(from.mix(), to.mix()) < 2 * JUMP * bands.step()
                            || span > 2 * width && isOnRamp(sample((from.place() + place) / 2), from, to, 0.25))) {
                add(from, to, point);
            } else {
                followSegment(from, middle, point);
                followSegment(middle, to, point);
            }
        } else if (MixBands.difference(from.mix(), to.mix()) > JUMP * bands.step()) {
            add(from, new Sample(place, from.mix()), point);
            start(new Sample(place, to.mix()), to.mix());
            add(new Sample(place, to.mix()), to, point);
        } else {
            add(from, to, point);
        }
    }

    /** @param share of the way from one sample to the other at which the third lies */
    private boolean isOnRamp(Sample between, Sample from, Sample to, double share) {
        return MixBands.difference(between.mix(), from.towards(to, share).mix()) < bands.step() / 8;
    }

    private boolean isLevel(Sample from, Sample to) {
        return MixBands.difference(from.mix(), to.mix()) <= bands.step() / 2;
    }

    /** Along which the mix changes steadily. */
    private void add(Sample first, Sample to, int point) {
        for (Sample from = first; ; ) {
            double span = (to.place() - from.place()) * stroke.span(point);
            double exit = hasLeft ? 0 : exit(from.mix(), to.mix());
            double shortest = shortest(MixBands.difference(from.mix(), to.mix()) / span);
            double share = Math.max(exit, (shortest - current().stroke.length()) / span);
            if (!(share < 1) || remaining - share * span < Math.min(shortest, SHORTEST * width) - 1e-9) {
                hasLeft = exit < 1;
                extend(from, to, point);
                return;
            }
            Sample cut = from.towards(to, share);
            extend(from, cut, point);
            start(cut, to.mix());
            from = cut;
        }
    }

    /**
     * The least length of the piece that is being traced. That of a straight bead is enough for a zigzag at a slant, unless
     * the mix would change too much along it. The end of such a bead is then halved if it is too short for two pieces.
     *
     * @param slope the change of mix in a mm
     */
    private double shortest(double slope) {
        if (!isStraight) {
            return SHORTEST * width;
        }
        double laid = current().stroke.length();
        double allowed = laid + (WIDEST_RANGE - current().range()) / Math.max(slope, 1e-12);
        double shortest = isSquare
                ? squareStroke(stroke.length() - remaining - laid, slope)
                : Math.max(SHORTEST * width, Math.min(allowed, SLANTING_TURN * width));
        double half = (laid + remaining) / 2;
        boolean isTooShortForTwo = 2 * half < shortest + SHORTEST * width;
        return isTooShortForTwo && half > SQUARE_TURN * width && allowed < 1.5 * half ? half : shortest;
    }

    /** Where bands are too narrow to set the cuts, lines that start on a slanting wall keep in step by their neighbours'. */
    private double squareStroke(double start, double slope) {
        if (slope * SHORTEST * width > borders.step()) {
            for (double joint : joints) {
                if (joint - start > SQUARE_TURN * width) {
                    return joint - start <= (SQUARE_TURN + SHORTEST) * width ? joint - start : SHORTEST * width;
                }
            }
        }
        return SHORTEST * width;
    }

    /** The share of the way from one mix to another at which the band is left; 1 if it is not. */
    private double exit(double[] from, double[] to) {
        double half = 0.5001 * borders.step();
        double share = 1;
        for (int material = 0; material < to.length; material++) {
            double off = to[material] - centre[material];
            if (Math.abs(off) > half) {
                double beyond = (off - Math.copySign(half, off)) / (to[material] - from[material]);
                share = Math.min(share, beyond > 0 && beyond < 1 ? 1 - beyond : 0);
            }
        }
        return share;
    }

    private void start(Sample at, double[] ahead) {
        stretches.add(new Stretch(stroke.along(at.place(), 0), stroke.along(at.place(), 1), at.mix()));
        centre = borders.centre(at.mix(), ahead, 0.01);
        hasLeft = false;
    }

    private void extend(Sample from, Sample to, int point) {
        double span = (to.place() - from.place()) * stroke.span(point);
        Stretch stretch = current();
        stretch.stroke.lineTo(stroke.along(to.place(), 0), stroke.along(to.place(), 1), stroke.width(point));
        stretch.mean.add(from.mix(), span * stroke.width(point) / 2);
        stretch.mean.add(to.mix(), span * stroke.width(point) / 2);
        stretch.reach(to.mix());
        remaining -= span;
    }

    private Stretch current() {
        return stretches.get(stretches.size() - 1);
    }

    /**
     * A ramp that is shorter than a bead is wide counts as a step. What lies on it takes the mix of the nearer side, and
     * not one of its own that would call for a band and a purge. So does a stub at an end of the bead.
     */
    private void dissolveRamps() {
        for (int at = stretches.size() - 1; at >= 0 && stretches.size() > 1; at--) {
            Stretch ramp = stretches.get(at);
            boolean isEnd = at == 0 || at == stretches.size() - 1;
            if (ramp.stroke.length() >= (isEnd ? width / 2 : width)) {
                continue;
            }
            double back = at == 0 ? Double.POSITIVE_INFINITY : difference(at - 1, at);
            double on = at == stretches.size() - 1 ? Double.POSITIVE_INFINITY : difference(at, at + 1);
            if (isEnd || Math.max(back, on) < difference(at - 1, at + 1)) {
                if (back < on) {
                    stretches.get(at - 1).stroke.append(ramp.stroke);
                } else {
                    ramp.stroke.append(stretches.get(at + 1).stroke);
                    stretches.get(at + 1).stroke = ramp.stroke;
                }
                stretches.remove(at);
            }
        }
    }

    private double difference(int stretch, int other) {
        return MixBands.difference(
                stretches.get(stretch).mean.mix(), stretches.get(other).mean.mix());
    }

    private List<Stretch> merged(double range) {
        List<Stretch> merged = new ArrayList<>();
        stretches.removeIf(stretch -> stretch.stroke.count() < 2 || stretch.mean.weight() <= 0);
        dissolveRamps();
        for (Stretch stretch : stretches) {
            if (merged.isEmpty() || !merged.get(merged.size() - 1).absorbs(stretch, range)) {
                merged.add(stretch);
            }
        }
        // Where a loop happens to start is no reason for a cut.
        if (merged.size() > 1
                && stroke.isClosed()
                && merged.get(merged.size() - 1).absorbs(merged.get(0), range)) {
            merged.remove(0);
        }
        return merged;
    }
}
