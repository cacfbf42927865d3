package org.ombre.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.geometry.Box;

/**
 * How exact the rows of a scalar must be for the formulas that read it, in each of many bands of its values.
 *
 * <p>Any error will do in a band where interval arithmetic proves that the scalar makes no difference. Elsewhere the
 * tolerance comes from trying the formulas at scattered points. That is only a guess, but a wrong one costs time and not
 * accuracy: the error is carried through the formulas, and a voxel that it leaves in doubt is evaluated exactly.
 */
final class ScalarBudget {
    private static final int BANDS = 128;
    private static final int TRIALS = 24;
    /** The share of the formulas' error that all scalars together may cause. */
    private static final double SHARE = 0.8;
    /** Tolerances, as the scalar's change over a share of the finest pitch. */
    private static final double FINEST = 0.005;

    /** A finer one makes the scalar's rows dearer, and a coarser one leaves more voxels to be evaluated exactly. */
    private static final double AT_STEP = 0.4;

    private static final double AT_RARE_STEP = 1.5;
    private static final double COARSEST = 4;
    private static final double FAR = 1e100;

    private final List<Expression> formulas;
    private final Outcome outcome;
    private final int variable;
    private final double start;
    private final double width;
    private final double perUnit;
    private final double[] tolerances = new double[BANDS];
    private final double[] errors = new double[BANDS];

    ScalarBudget(List<Expression> formulas, Variables variables, int variable, Grid grid, Outcome outcome) {
        this.formulas = formulas;
        this.outcome = outcome;
        this.variable = variable;
        double[][] trials = trials(variables);
        Interval extent = variable == FormulaScope.DEPTH ? variables.extent(variable) : sampled(trials, variable);
        start = extent.low();
        width = extent.width() > 0 ? extent.width() / BANDS : 1;
        perUnit = 1 / width;
        double pitch = Math.min(grid.pitchX(), Math.min(grid.pitchY(), grid.pitchZ()));
        double unit = pitch * Math.max(variables.field(variable).slope(), Line.ROUNDING);
        Interval[] ranges = variables.over(grid.bounds());
        for (int band = 0; band < BANDS; band++) {
            ranges[variable] = new Interval(
                    band == 0 && variable != FormulaScope.DEPTH ? -FAR : start + band * width,
                    band == BANDS - 1 ? FAR : start + (band + 1) * width);
            tolerances[band] = matters(ranges)
                    ? tried(trials, band, unit, SHARE / variables.scalarCount())
                    : Double.POSITIVE_INFINITY;
        }
        Arrays.setAll(errors, band -> Math.max(nearest(band, -1), Math.max(nearest(band, 1), FINEST * unit)));
    }

    /** To be asked of the scalar's rows. */
    double tolerance(Interval range) {
        double least = Double.POSITIVE_INFINITY;
        for (int band = band(range.low()), last = band(range.high()); band <= last; band++) {
            least = least < tolerances[band] ? least : tolerances[band];
        }
        return least;
    }

    /** The most by which rows that give values in this range can be off, as far as the formulas can tell. */
    double error(double low, double high) {
        double most = 0;
        for (int band = band(low), last = band(high); band <= last; band++) {
            most = most > errors[band] ? most : errors[band];
        }
        return most;
    }

    /** An error that carries a value out of the bands which make no difference is bound by the first band that does. */
    private double nearest(int from, int direction) {
        for (int band = from; band >= 0 && band < BANDS; band += direction) {
            if (Double.isFinite(tolerances[band])) {
                return tolerances[band];
            }
        }
        return 0;
    }

    private int band(double value) {
        return Math.max(0, Math.min(BANDS - 1, (int) ((value - start) * perUnit)));
    }

    private boolean matters(Interval[] ranges) {
        return formulas.stream()
                .map(formula -> Reach.of(formula.root(), ranges, variable))
                .anyMatch(reach -> reach.varies() && Double.isFinite(outcome.allowed(reach.range())));
    }

    /** A jump shows in one half of the band only, and a slope in both. */
    private double tried(double[][] trials, int band, double unit, double share) {
        double slope = 0;
        double steepest = 0;
        int jumps = 0;
        for (double[] trial : trials) {
            for (Expression formula : formulas) {
                double middle = valueAt(formula, trial, band + 0.5);
                double lower = demand(valueAt(formula, trial, band), middle);
                double upper = demand(middle, valueAt(formula, trial, band + 1));
                double gentler = Math.min(lower, upper);
                slope = Double.isFinite(gentler) ? Math.max(slope, gentler) : slope;
                steepest = Math.max(steepest, Math.max(lower, upper));
                jumps += Math.max(lower, upper) > 2 * gentler ? 1 : 0;
            }
        }
        // A step that few trials meet moves little with the scalar, so an error leaves few voxels in doubt.
        double atSteps = unit * Math.min(AT_RARE_STEP, AT_STEP * Math.sqrt(TRIALS / (double) jumps));
        double reach = share * width / 2;
        double tolerance = slope == 0 ? atSteps : Math.min(reach / slope, Math.max(atSteps, reach / steepest));
        return Math.max(FINEST * unit, Math.min(COARSEST * unit, tolerance));
    }

    /** A change, in multiples of the error that is allowed. */
    private double demand(double from, double to) {
        double demand = Math.abs(to - from) / outcome.allowed(Interval.between(from, to));
        return Double.isNaN(demand) ? 0 : demand;
    }

    private double valueAt(Expression formula, double[] trial, double band) {
        trial[variable] = start + band * width;
        return formula.evaluate(trial);
    }

    private static double[][] trials(Variables variables) {
        Random random = new Random(1);
        Box box = variables.bounds();
        double[][] trials = new double[TRIALS][];
        Arrays.setAll(
                trials,
                trial -> variables.at(
                        box.minX() + random.nextDouble() * box.size(0),
                        box.minY() + random.nextDouble() * box.size(1),
                        box.minZ() + random.nextDouble() * box.size(2)));
        return trials;
    }

    /** Half as wide again as the trials show. */
    private static Interval sampled(double[][] trials, int variable) {
        Interval seen = Arrays.stream(trials)
                .filter(trial -> Math.abs(trial[variable]) < FAR)
                .map(trial -> Interval.around(trial[variable], 0))
                .reduce(Interval::union)
                .orElse(new Interval(0, 0));
        return new Interval(seen.low() - seen.width() / 4, seen.high() + seen.width() / 4);
    }
}
