package org.ombre.core.formula;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.ombre.core.field.Interval;

/**
 * A parsed formula. Immutable and thread-safe.
 *
 * <p>It has numbers, the given variables, {@code pi} and {@code e}; {@code + - * / % ^}; comparisons, {@code and},
 * {@code or} and {@code not}, which give 1 or 0; and the functions of {@link #functionNames}. Angles are in radians.
 */
public final class Expression {
    private final Node root;
    private final BitSet used;

    Expression(Node root, BitSet used) {
        this.root = root;
        this.used = used;
    }

    /**
     * @param variables the names that it may use, in the order in which their values will be given
     * @throws InputException that points at the column
     */
    public static Expression parse(String text, List<String> variables) {
        return parse(text, variables, Map.of());
    }

    /** Like {@link #parse(String, List)}, with further names that stand for fixed numbers. */
    public static Expression parse(String text, List<String> variables, Map<String, Double> constants) {
        return new Parser(text, variables, constants).parse();
    }

    public static List<String> functionNames() {
        return Operation.functionNames();
    }

    public boolean uses(int variable) {
        return used.get(variable);
    }

    /** May be infinite or NaN, as the arithmetic gives. */
    public double evaluate(double[] values) {
        return root.evaluate(values);
    }

    /**
     * What the formula does while its variables stay within ranges.
     *
     * @param range holds all its values, and may be wider
     * @param isTame false if it may jump or oscillate there, so that a few samples say little
     */
    public record Behaviour(Interval range, boolean isTame) {}

    public Behaviour over(Interval[] ranges) {
        return root.over(ranges);
    }

    /**
     * False if no root, logarithm, power or quotient in the formula can be undefined while the variables stay within ranges.
     *
     * @since 1.2
     */
    public boolean mayBeUndefined(Interval[] ranges) {
        return root.mayBeUndefined(ranges);
    }

    Node root() {
        return root;
    }

    /** With formulas in the places of some variables, all at once. */
    Expression with(Map<Integer, Expression> terms) {
        BitSet uses = new BitSet();
        used.stream().forEach(variable -> {
            if (terms.containsKey(variable)) {
                uses.or(terms.get(variable).used);
            } else {
                uses.set(variable);
            }
        });
        return new Expression(replaced(root, terms), uses);
    }

    private static Node replaced(Node node, Map<Integer, Expression> terms) {
        if (node instanceof Node.Applied applied) {
            return applied.operation().of(replaced(applied.first(), terms), replaced(applied.second(), terms));
        }
        if (node instanceof Node.Choice choice) {
            return new Node.Choice(
                    replaced(choice.condition(), terms),
                    replaced(choice.then(), terms),
                    replaced(choice.otherwise(), terms));
        }
        return node instanceof Node.Variable variable && terms.containsKey(variable.index())
                ? terms.get(variable.index()).root
                : node;
    }
}
