package org.ombre.core.formula;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Turn;

/**
 * Formulas that are read together along rows, sharing their common terms. Immutable and thread-safe.
 *
 * @since 1.2
 */
public record RowFormulas(List<Expression> formulas, Variables variables) {
    private static final double ROUNDING = 1e-14;

    public RowFormulas {
        formulas = List.copyOf(formulas);
    }

    /** As {@link Field#rows}, for the mix that a rule makes of the formulas. */
    public RowSampler mixRows(Grid grid, MixRule rule) {
        return new FormulaRows(formulas, variables, grid, new MixOutcome(rule));
    }

    /** As {@link ScalarField#rows}, for the first formula. */
    public RowSampler scalarRows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return new FormulaRows(formulas.subList(0, 1), variables, grid, new ScalarOutcome(tolerance));
    }

    /** The same formulas, in the coordinates of a part that has been turned. */
    public RowFormulas turned(Turn turn) {
        Map<Integer, Expression> before = new TreeMap<>();
        for (int axis = 0; axis < 3; axis++) {
            before.put(axis, along(turn.matrix().getColumn(axis, new Vector3d())));
        }
        return new RowFormulas(
                formulas.stream().map(formula -> formula.with(before)).toList(), variables.turned(turn));
    }

    /**
     * Rounding is left out, so that after a quarter turn each term is still in one coordinate. The term in x comes last, so
     * that the rest of the sum is the same along a row.
     */
    private static Expression along(Vector3d direction) {
        BitSet used = new BitSet();
        Node sum = IntStream.of(2, 1, 0)
                .filter(axis -> Math.abs(direction.get(axis)) > ROUNDING)
                .mapToObj(
                        axis -> Operation.MULTIPLY.of(new Node.Constant(direction.get(axis)), new Node.Variable(axis)))
                .reduce(Operation.ADD::of)
                .orElseThrow();
        IntStream.range(0, 3).forEach(axis -> used.set(axis, Math.abs(direction.get(axis)) > ROUNDING));
        return new Expression(sum, used);
    }
}
