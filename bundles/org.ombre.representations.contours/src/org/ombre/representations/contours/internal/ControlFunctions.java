package org.ombre.representations.contours.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ombre.core.InputException;
import org.ombre.core.formula.Expression;
import org.ombre.core.io.Numbers;
import org.ombre.model.contours.ControlFunction;

/** Choi and Cheung's equations 10 to 12, and any formula. */
final class ControlFunctions {
    private ControlFunctions() {}

    /** Detached from the model, with values held between 0 and 1. */
    static DoubleUnaryOperator of(ControlFunction function) {
        double mu = function.getMu();
        double lambda = function.getLambda();
        if (!Double.isFinite(mu + lambda)) {
            throw new InputException("a control function's mu or lambda is not finite");
        }
        DoubleUnaryOperator raw =
                switch (function.getKind()) {
                    case LINEAR -> r -> mu * r + lambda;
                    case CONSTANT -> r -> mu;
                    case SINE -> r -> mu * Math.sin(lambda * r);
                    case FORMULA -> formula(Expression.parse(function.getExpression(), List.of("r")));
                };
        return r -> {
            double value = raw.applyAsDouble(r);
            return value > 0 ? Math.min(1, value) : 0;
        };
    }

    private static DoubleUnaryOperator formula(Expression expression) {
        for (int step = 0; step <= 16; step++) {
            if (Double.isNaN(expression.evaluate(new double[] {step / 16.0}))) {
                throw new InputException("a control function has no value at r = " + Numbers.exact(step / 16.0));
            }
        }
        return r -> expression.evaluate(new double[] {r});
    }
}
