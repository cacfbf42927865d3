package org.ombre.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The operators and the basic functions. Strict arithmetic gives the same bits on every machine. */
enum Operation {
    ADD(0),
    SUBTRACT(0),
    MULTIPLY(0),
    DIVIDE(0),
    LESS(0),
    AT_MOST(0),
    EQUAL(0),
    POW(2),
    MOD(2),
    MIN(2),
    MAX(2),
    ATAN2(2),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    TANH(1),
    SQRT(1),
    EXP(1),
    LN(1),
    LOG10(1),
    ABS(1),
    FLOOR(1),
    CEIL(1),
    SIGN(1);

    /** As a function of this name; 0 for an operator. */
    final int argumentCount;

    Operation(int argumentCount) {
        this.argumentCount = argumentCount;
    }

    static Optional<Operation> function(String name) {
        return Arrays.stream(values())
                .filter(each -> each.argumentCount > 0 && each.name().equalsIgnoreCase(name))
                .findFirst();
    }

    static List<String> functionNames() {
        Stream<String> basic = Arrays.stream(values())
                .filter(each -> each.argumentCount > 0)
                .map(each -> each.name().toLowerCase(Locale.ROOT));
        return Stream.concat(basic, Calls.DERIVED.keySet().stream()).sorted().toList();
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case POW -> b == 2 ? a * a : StrictMath.pow(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case TANH -> StrictMath.tanh(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LN -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SIGN -> Math.signum(a);
        };
    }

    /** Folds constants. */
    Node of(Node first, Node second) {
        if (first instanceof Node.Constant a && second instanceof Node.Constant b) {
            return new Node.Constant(apply(a.value(), b.value()));
        }
        return new Node.Applied(this, first, second);
    }

    Node of(Node operand) {
        return of(operand, Calls.ZERO);
    }
}
