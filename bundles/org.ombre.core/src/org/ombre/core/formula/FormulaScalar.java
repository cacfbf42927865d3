package org.ombre.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.ombre.core.Lazy;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/** A formula as a scalar. */
final class FormulaScalar implements ScalarField {
    private static final int SLOPE_SAMPLES = 63;

    private final Expression formula;
    private final Variables variables;
    private final Lazy<Double> slope;

    FormulaScalar(Expression formula, Variables variables) {
        this(formula, variables, new Lazy<>(() -> usualSlope(formula, variables)));
    }

    private FormulaScalar(Expression formula, Variables variables, Lazy<Double> slope) {
        this.formula = formula;
        this.variables = variables;
        this.slope = slope;
    }

    @Override
    public double valueAt(double x, double y, double z) {
        return formula.evaluate(variables.at(x, y, z));
    }

    @Override
    public Interval range(Patch patch) {
        return range(patch.box());
    }

    @Override
    public Interval range(Box box) {
        Interval[] ranges = variables.over(box);
        Interval range = formula.over(ranges).range();
        // A profile takes what is not a number as lying before its first stop.
        return formula.mayBeUndefined(ranges) ? new Interval(Double.NEGATIVE_INFINITY, range.high()) : range;
    }

    @Override
    public double slope() {
        return slope.get();
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        Interval[] ranges = variables.over(patch.box());
        return !formula.mayBeUndefined(ranges)
                && !Variables.mayHide(formula.over(ranges), patch, 0, tolerance)
                && variables.holdBetweenSamples(patch, 1, (x, y, z, out) -> out[0] = valueAt(x, y, z), tolerance);
    }

    @Override
    public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return new RowFormulas(List.of(formula), variables).scalarRows(grid, tolerance);
    }

    @Override
    public ScalarField turned(Turn turn) {
        RowFormulas turned = new RowFormulas(List.of(formula), variables).turned(turn);
        return new FormulaScalar(turned.formulas().get(0), turned.variables(), slope);
    }

    /** The median between pairs of scattered points, which poles and steps do not sway. */
    private static double usualSlope(Expression formula, Variables variables) {
        Random random = new Random(1);
        double[] slopes = DoubleStream.generate(() -> {
                    Vector3d a = scattered(variables.bounds(), random);
                    Vector3d b = scattered(variables.bounds(), random);
                    double change = formula.evaluate(variables.at(a.x, a.y, a.z))
                            - formula.evaluate(variables.at(b.x, b.y, b.z));
                    return Math.abs(change) / a.distance(b);
                })
                .limit(SLOPE_SAMPLES)
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(slopes);
        return slopes.length == 0 ? 0 : Math.min(1, slopes[slopes.length / 2]);
    }

    private static Vector3d scattered(Box box, Random random) {
        return new Vector3d(
                box.minX() + random.nextDouble() * box.size(0),
                box.minY() + random.nextDouble() * box.size(1),
                box.minZ() + random.nextDouble() * box.size(2));
    }
}
