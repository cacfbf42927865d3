package org.ombre.core.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ombre.core.InputException;

/** Builds function calls, spelling out those that are made of the basic ones. */
final class Calls {
    static final Node ZERO = new Node.Constant(0);
    static final Node ONE = new Node.Constant(1);

    /** The number of arguments of each. */
    static final Map<String, Integer> DERIVED =
            Map.of("if", 3, "clamp", 3, "lerp", 3, "smoothstep", 3, "step", 2, "hypot", 2, "round", 1, "log", 1);

    private Calls() {}

    static boolean exists(String name) {
        return DERIVED.containsKey(name) || Operation.function(name).isPresent();
    }

    /** @throws InputException for a wrong number of arguments */
    static Node of(String name, List<Node> arguments) {
        Optional<Operation> basic = Operation.function(name);
        int wanted = basic.isPresent() ? basic.get().argumentCount : DERIVED.get(name);
        boolean takesMore = List.of("min", "max", "hypot").contains(name);
        if (arguments.size() < wanted || arguments.size() > wanted && !takesMore) {
            throw new InputException(name + " takes " + (takesMore ? "at least " : "") + wanted
                    + (wanted == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
        if (basic.isPresent()) {
            return wanted == 1
                    ? basic.get().of(arguments.get(0))
                    : arguments.stream().reduce(basic.get()::of).orElseThrow();
        }
        return derived(name, arguments);
    }

    static Node not(Node truth) {
        return Operation.EQUAL.of(truth, ZERO);
    }

    private static Node derived(String name, List<Node> arguments) {
        Node a = arguments.get(0);
        return switch (name) {
            case "if" -> new Node.Choice(a, arguments.get(1), arguments.get(2));
            case "clamp" -> clamp(a, arguments.get(1), arguments.get(2));
            case "lerp" ->
                Operation.ADD.of(
                        a, Operation.MULTIPLY.of(Operation.SUBTRACT.of(arguments.get(1), a), arguments.get(2)));
            case "smoothstep" -> smoothstep(a, arguments.get(1), arguments.get(2));
            case "step" -> Operation.AT_MOST.of(a, arguments.get(1));
            case "hypot" ->
                Operation.SQRT.of(arguments.stream()
                        .map(Calls::square)
                        .reduce(Operation.ADD::of)
                        .orElseThrow());
            case "round" -> Operation.FLOOR.of(Operation.ADD.of(a, new Node.Constant(0.5)));
            default -> Operation.LN.of(a);
        };
    }

    private static Node smoothstep(Node from, Node to, Node value) {
        Node t = clamp(
                Operation.DIVIDE.of(Operation.SUBTRACT.of(value, from), Operation.SUBTRACT.of(to, from)), ZERO, ONE);
        return Operation.MULTIPLY.of(
                square(t), Operation.SUBTRACT.of(new Node.Constant(3), Operation.MULTIPLY.of(new Node.Constant(2), t)));
    }

    private static Node clamp(Node value, Node low, Node high) {
        return Operation.MIN.of(Operation.MAX.of(value, low), high);
    }

    private static Node square(Node value) {
        return Operation.POW.of(value, new Node.Constant(2));
    }
}
