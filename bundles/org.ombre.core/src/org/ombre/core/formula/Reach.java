package org.ombre.core.formula;

import org.ombre.core.field.Interval;

/**
 * What interval arithmetic proves of a term while the variables stay within ranges.
 *
 * @param range {@link Interval#ALL} if the term may be NaN
 * @param varies false if one chosen variable certainly makes no difference to it
 */
record Reach(Interval range, boolean varies) {
    private static final Interval TRUTH = new Interval(0, 1);

    static Reach of(Node node, Interval[] ranges, int chosen) {
        if (node instanceof Node.Applied applied) {
            return applied(
                    applied.operation(), of(applied.first(), ranges, chosen), of(applied.second(), ranges, chosen));
        }
        if (node instanceof Node.Choice choice) {
            Reach truth = of(choice.condition(), ranges, chosen);
            if (!truth.range.contains(0) || truth.range.width() == 0) {
                return of(truth.range.contains(0) ? choice.otherwise() : choice.then(), ranges, chosen);
            }
            Reach then = of(choice.then(), ranges, chosen);
            Reach otherwise = of(choice.otherwise(), ranges, chosen);
            return new Reach(then.range.union(otherwise.range), truth.varies || then.varies || otherwise.varies);
        }
        return new Reach(
                node.over(ranges).range(), node instanceof Node.Variable variable && variable.index() == chosen);
    }

    private static Reach applied(Operation operation, Reach a, Reach b) {
        Interval range = range(operation, a.range, b.range);
        if ((operation == Operation.MIN || operation == Operation.MAX) && !range.equals(Interval.ALL)) {
            boolean isUnder = a.range.high() <= b.range.low();
            if (isUnder || b.range.high() <= a.range.low()) {
                return isUnder == (operation == Operation.MIN) ? a : b;
            }
        }
        return new Reach(range, (a.varies || b.varies) && range.width() != 0);
    }

    private static Interval range(Operation operation, Interval a, Interval b) {
        boolean mayBeNaN = a.equals(Interval.ALL) || b.equals(Interval.ALL);
        boolean isBounded = Double.isFinite(a.width() + b.width());
        return switch (operation) {
            case LESS, AT_MOST, EQUAL -> mayBeNaN ? TRUTH : IntervalRules.range(operation, a, b);
            case SIN, COS, TAN, MOD, POW -> isBounded ? defined(operation, a, b) : Interval.ALL;
            case MULTIPLY -> isBounded || !a.contains(0) && !b.contains(0) ? defined(operation, a, b) : Interval.ALL;
            default -> mayBeNaN ? Interval.ALL : defined(operation, a, b);
        };
    }

    private static Interval defined(Operation operation, Interval a, Interval b) {
        return IntervalRules.leavesDomain(operation, () -> a, () -> b)
                ? Interval.ALL
                : IntervalRules.range(operation, a, b);
    }
}
