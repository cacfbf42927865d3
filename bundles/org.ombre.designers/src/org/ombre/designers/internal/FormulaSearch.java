package org.ombre.designers.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.Variables;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.Coverage;
import org.ombre.core.raster.Runs;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;

/**
 * Looks for a point within a part at which formulas meet a condition, even if they do so only in a small region.
 *
 * <p>Method: branch and bound. Interval arithmetic rules out the boxes in which the condition cannot hold; the others are
 * tried at one point and halved, largest first, along the axes that the formulas use.
 *
 * <p>Cost: at most {@link #MAX_BOXES} boxes. Those are used up where two formulas take over from each other along a
 * surface, which intervals cannot rule out; the search then sees only regions down to about a hundredth of the part.
 */
record FormulaSearch(Shape shape, Variables variables, IntPredicate isUsed, Work work) {
    private static final int TRIAL_SIDE = 10;
    private static final int MAX_BOXES = 20_000;
    private static final int CENTRED_BOXES = 16;
    /** Irrational steps, whose multiples spread evenly. */
    private static final double[] SCATTER = {Math.sqrt(2), Math.sqrt(3), Math.sqrt(5)};
    /** Of the part's diagonal. Nothing smaller is looked for, and points nearer to the surface do not count. */
    private static final double FINEST = 1e-6;

    static String notANumber(String formula, double[] at) {
        return formula + " is not a number at " + Numbers.point(at[0], at[1], at[2])
                + "; look for a root or logarithm of a negative number, or 0/0";
    }

    /** The variables at points spread through the part, to tell of faults that would otherwise pass unseen. */
    List<double[]> trialPoints() {
        Box bounds = shape.bounds();
        Grid grid = Grid.covering(
                bounds, bounds.size(0) / TRIAL_SIDE, bounds.size(1) / TRIAL_SIDE, bounds.size(2) / TRIAL_SIDE);
        Coverage coverage = new Coverage(List.of(shape), grid);
        List<double[]> points = new ArrayList<>();
        for (int line = 0; line < grid.rows() * grid.layers(); line++) {
            Runs runs = coverage.runs(line % grid.rows(), line / grid.rows());
            for (int run = 0; run < runs.count(); run++) {
                for (int column = runs.from(run); column < runs.to(run); column++) {
                    points.add(variables.at(grid.x(column), grid.y(line % grid.rows()), grid.z(line / grid.rows())));
                }
            }
        }
        return points;
    }

    /**
     * Warns if a formula is not a number in a small region.
     *
     * @param name of the formula, as in a message
     * @throws InputException if it is none at a trial point
     */
    void requireNumbers(Expression formula, String name, Consumer<String> warnings) {
        for (double[] at : trialPoints()) {
            if (Double.isNaN(formula.evaluate(at))) {
                throw new InputException(notANumber(name, at));
            }
        }
        find(formula::mayBeUndefined, at -> Double.isNaN(formula.evaluate(at)))
                .ifPresent(at -> warnings.accept(notANumber(name, at)));
    }

    /**
     * @param mayHold false only if the condition holds nowhere within the ranges of the variables
     * @return the variables at such a point
     */
    Optional<double[]> find(Predicate<Interval[]> mayHold, Predicate<double[]> holds) {
        Box bounds = shape.bounds();
        double finest = FINEST * bounds.diagonal();
        Deque<Box> open = new ArrayDeque<>(List.of(bounds));
        for (int count = 0; count < MAX_BOXES && !open.isEmpty(); count++) {
            work.checkCancelled();
            Box box = open.remove();
            if (!mayHold.test(variables.over(box))) {
                continue;
            }
            double[] at = variables.at(within(box, 0, count), within(box, 1, count), within(box, 2, count));
            boolean isMet = holds.test(at);
            double depth = isMet ? shape.depth().valueAt(at[0], at[1], at[2]) : 0;
            if (depth > finest) {
                return Optional.of(at);
            }
            // Where the condition holds outside the part, the way into the part may lie along any axis.
            int axis = longest(box, isMet || !variables.areCoordinates());
            if (axis >= 0 && box.size(axis) > finest && -depth < box.diagonal()) {
                open.add(half(box, axis, 0));
                open.add(half(box, axis, 1));
            }
        }
        return Optional.empty();
    }

    /**
     * The first boxes are tried at their centres, where symmetric formulas vanish. The rest are tried at scattered points,
     * since centres lie in planes, and a thin gap could lie between those.
     */
    private static double within(Box box, int axis, int count) {
        return box.min(axis) + box.size(axis) * (count < CENTRED_BOXES ? 0.5 : count * SCATTER[axis] % 1);
    }

    /** Or -1, if the formulas are constant. */
    private int longest(Box box, boolean ofAllAxes) {
        return IntStream.range(0, 3)
                .filter(axis -> ofAllAxes || isUsed.test(axis))
                .reduce((best, axis) -> box.size(axis) > box.size(best) ? axis : best)
                .orElse(-1);
    }

    private static Box half(Box box, int axis, int side) {
        double[] ends = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
        ends[axis + 3 * (1 - side)] = box.centre(axis);
        return new Box(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]);
    }
}
