package org.ombre.core.field;

import java.util.Arrays;

/**
 * A mix for every value of a scalar: linear between knots, and constant beyond the first and the last. Two knots at one
 * position make a step, and the position itself has the later mix. Immutable.
 */
public final class Profile {
    private final double[] positions;
    private final double[][] mixes;
    /** For each piece: its change for each unit, by material. Piece p lies between knots p - 1 and p. */
    private final double[][] slopes;

    private final double[] steepest;

    /**
     * @param positions at least one, never falling
     * @param mixes the fractions at each position
     */
    public Profile(double[] positions, double[][] mixes) {
        if (positions.length == 0 || positions.length != mixes.length) {
            throw new IllegalArgumentException("A profile needs a mix for each of at least one position");
        }
        this.positions = positions.clone();
        this.mixes = Arrays.stream(mixes).map(double[]::clone).toArray(double[][]::new);
        slopes = new double[positions.length + 1][mixes[0].length];
        steepest = new double[slopes.length];
        for (int piece = 1; piece < positions.length; piece++) {
            double length = positions[piece] - positions[piece - 1];
            if (!(length >= 0)) {
                throw new IllegalArgumentException("The positions of a profile must not fall");
            }
            for (int material = 0; material < materialCount(); material++) {
                double change = mixes[piece][material] - mixes[piece - 1][material];
                slopes[piece][material] = change == 0 ? 0 : change / length;
                steepest[piece] = Math.max(steepest[piece], Math.abs(slopes[piece][material]));
            }
        }
    }

    /** A mix as any function of a scalar. */
    public interface Curve {
        void mixAt(double position, double[] fractions);
    }

    /** Follows a curve over a range, with as few knots as keep every fraction within 0.0005. Steps stay sharp. */
    public static Profile following(Curve curve, int materialCount, Interval range) {
        return new ProfileFitter(curve, materialCount).fit(range);
    }

    public int materialCount() {
        return mixes[0].length;
    }

    /** From the first knot to the last. */
    public Interval extent() {
        return new Interval(positions[0], positions[positions.length - 1]);
    }

    /** From the least to the greatest fraction of a material. */
    public Interval range(int material) {
        return Arrays.stream(mixes)
                .map(mix -> new Interval(mix[material], mix[material]))
                .reduce(Interval::union)
                .orElseThrow();
    }

    public void mixAt(double position, double[] fractions) {
        int piece = pieceAt(position);
        for (int material = 0; material < materialCount(); material++) {
            fractions[material] = fraction(piece, material, position);
        }
    }

    /** The fastest change of any fraction for each unit within a range; infinite across a step. */
    public double steepest(Interval range) {
        double found = 0;
        for (int piece = pieceAt(range.low()), last = pieceAt(range.high()); piece <= last; piece++) {
            found = Math.max(found, steepest[piece]);
        }
        return found;
    }

    /** Appends the mixes along spans of a scalar, splitting them at the knots. */
    public void map(Spans scalars, Spans out) {
        int piece = 0;
        for (int span = 0; span < scalars.count(); ) {
            double position = scalars.value(span, 0);
            piece = holds(piece, position) ? piece : pieceAt(position);
            int next =
                    steepest[piece] == 0 ? mapLevel(scalars, span, piece, out) : mapSloping(scalars, span, piece, out);
            if (next == span) {
                mapAcrossKnots(scalars, next++, piece, out);
            }
            span = next;
        }
    }

    /** Makes one span of all those that follow each other within a constant piece. Returns the first that it left. */
    private int mapLevel(Spans scalars, int first, int piece, Spans out) {
        int span = first;
        while (span < scalars.count()
                && lies(scalars, span, piece)
                && (span == first || scalars.from(span) == scalars.to(span - 1))) {
            span++;
        }
        if (span > first) {
            out.addConstant(scalars.from(first), scalars.to(span - 1), mixes[Math.max(0, piece - 1)]);
            out.joinLast(0);
        }
        return span;
    }

    /** Maps spans while they lie within a piece between two knots. Returns the first that it left. */
    private int mapSloping(Spans scalars, int first, int piece, Spans out) {
        double low = positions[piece - 1];
        double high = positions[piece];
        double[] mix = mixes[piece - 1];
        double[] rates = slopes[piece];
        for (int span = first; span < scalars.count(); span++) {
            int from = scalars.from(span);
            int to = scalars.to(span);
            double position = scalars.value(span, 0);
            double slope = scalars.slope(span, 0);
            double last = position + slope * (to - 1 - from);
            if (!(position >= low && position < high && last >= low && last < high)) {
                return span;
            }
            out.addScaled(from, to, mix, rates, position - low, slope);
        }
        return scalars.count();
    }

    private boolean lies(Spans scalars, int span, int piece) {
        return holds(piece, scalars.value(span, 0)) && holds(piece, scalars.valueAt(span, 0, scalars.to(span) - 1));
    }

    private void mapAcrossKnots(Spans scalars, int span, int firstPiece, Spans out) {
        int piece = firstPiece;
        double slope = scalars.slope(span, 0);
        int to = scalars.to(span);
        for (int from = scalars.from(span); from < to; ) {
            double position = scalars.valueAt(span, 0, from);
            if (!holds(piece, position)) {
                piece = pieceAt(position);
            }
            int end = to;
            if (!holds(piece, position + slope * (to - 1 - from)) && !Double.isNaN(position + slope)) {
                double columns = (positions[slope > 0 ? piece : piece - 1] - position) / slope;
                end = from + Math.max(1, Math.min(to - from, (int) (slope > 0 ? Math.ceil(columns) : columns + 1)));
            }
            int mapped = out.add(from, end);
            for (int material = 0; material < materialCount(); material++) {
                out.set(mapped, material, fraction(piece, material, position), slopes[piece][material] * slope);
            }
            if (steepest[piece] == 0) {
                out.joinLast(0);
            }
            from = end;
        }
    }

    private double fraction(int piece, int material, double position) {
        if (piece == 0 || piece == positions.length) {
            return mixes[Math.max(0, piece - 1)][material];
        }
        return mixes[piece - 1][material] + slopes[piece][material] * (position - positions[piece - 1]);
    }

    private boolean holds(int piece, double position) {
        return (piece == 0 || position >= positions[piece - 1])
                && (piece == positions.length || position < positions[piece]);
    }

    /** The number of knots at or before the position. */
    private int pieceAt(double position) {
        int low = 0;
        int high = positions.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (positions[middle] <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
