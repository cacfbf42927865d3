package org.ombre.core.formula;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Matrix4x3d;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.LinearField;
import org.ombre.core.field.Patch;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/**
 * The values that formulas read at a point: x, y and z, then the depth and the scalars that they use. The depth counts as
 * 0 outside the part. Immutable and thread-safe.
 *
 * @since 1.2
 */
public final class Variables {
    /** Interval bounds are loose, so only a range this many times the sampled one is taken as a hidden feature. */
    private static final double LOOSENESS = 6;
    /** Patches that reach across this share of the part are few, and are probed between their samples too. */
    private static final double LARGE_PATCH = 0.01;

    private static final Interval UNUSED = new Interval(0, 0);

    private final int count;
    private final int[] places;
    private final ScalarField[] fields;
    private final Box bounds;

    Variables(int count, Map<Integer, ScalarField> used, Box bounds) {
        this.count = count;
        places = used.keySet().stream().mapToInt(Integer::intValue).toArray();
        fields = used.values().toArray(ScalarField[]::new);
        this.bounds = bounds;
    }

    public int count() {
        return count;
    }

    /** Whether no more than x, y and z are used. */
    public boolean areCoordinates() {
        return places.length == 0;
    }

    /** Of a coordinate, or of a variable that is used. */
    public ScalarField field(int variable) {
        return variable < FormulaScope.DEPTH
                ? LinearField.coordinate(variable)
                : fields[Arrays.binarySearch(places, variable)];
    }

    /** Holds all values that a coordinate, or a variable that is used, has in the part. */
    public Interval extent(int variable) {
        if (variable == FormulaScope.DEPTH) {
            return new Interval(0, Math.min(bounds.size(0), Math.min(bounds.size(1), bounds.size(2))) / 2);
        }
        return variable < FormulaScope.DEPTH
                ? new Interval(bounds.min(variable), bounds.max(variable))
                : field(variable).range(bounds);
    }

    /** How many are used besides x, y and z. */
    int scalarCount() {
        return places.length;
    }

    /** Of the part. */
    Box bounds() {
        return bounds;
    }

    /** The same in a turned part, but for x, y and z, which are the turned part's. */
    Variables turned(Turn turn) {
        Map<Integer, ScalarField> used = new TreeMap<>();
        for (int place : places) {
            used.put(place, turn.of(field(place)));
        }
        return new Variables(count, used, new Turn(turn.matrix().invert(new Matrix4x3d())).back(bounds));
    }

    public double[] at(double x, double y, double z) {
        double[] values = new double[count];
        fill(x, y, z, values);
        return values;
    }

    /** As {@link #at}, into an array in which the unused variables are 0. */
    void fill(double x, double y, double z, double[] values) {
        values[0] = x;
        values[1] = y;
        values[2] = z;
        for (int used = 0; used < places.length; used++) {
            values[places[used]] = fields[used].valueAt(x, y, z);
        }
        values[FormulaScope.DEPTH] = Math.max(0, values[FormulaScope.DEPTH]);
    }

    public Interval[] over(Box box) {
        Interval[] ranges = new Interval[count];
        for (int variable = 0; variable < count; variable++) {
            ranges[variable] =
                    variable < FormulaScope.DEPTH ? new Interval(box.min(variable), box.max(variable)) : UNUSED;
        }
        for (int used = 0; used < places.length; used++) {
            ranges[places[used]] = fields[used].range(box);
        }
        Interval depths = ranges[FormulaScope.DEPTH];
        ranges[FormulaScope.DEPTH] = new Interval(Math.max(0, depths.low()), Math.max(0, depths.high()));
        return ranges;
    }

    /** Whether a formula that behaves so over a patch could have a feature between the samples of its channel. */
    public static boolean mayHide(Expression.Behaviour behaviour, Patch patch, int channel, double tolerance) {
        double width = behaviour.range().width();
        return width > tolerance
                && (!behaviour.isTame()
                        || width > LOOSENESS * (patch.sampled(channel).width() + tolerance));
    }

    /**
     * A crease of a distance can cut off a corner without showing in any sample, so a large patch is tried at more points.
     *
     * @param exact gives the patch's channels
     */
    public boolean holdBetweenSamples(Patch patch, int channels, Channels exact, double tolerance) {
        if (areCoordinates() || patch.reach() < LARGE_PATCH * bounds.diagonal()) {
            return true;
        }
        Box box = patch.box();
        double[] values = new double[channels];
        for (int probe = 0; probe < 125; probe++) {
            double x = box.minX() + box.size(0) * (probe % 5) / 4;
            double y = box.minY() + box.size(1) * (probe / 5 % 5) / 4;
            double z = box.minZ() + box.size(2) * (probe / 25) / 4;
            exact.at(x, y, z, values);
            for (int channel = 0; channel < channels; channel++) {
                if (Math.abs(patch.interpolate(channel, x, y, z) - values[channel]) > tolerance / 2) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Several numbers at a point, as {@link Field#fractionsAt} gives them. */
    public interface Channels {
        void at(double x, double y, double z, double[] values);
    }
}
