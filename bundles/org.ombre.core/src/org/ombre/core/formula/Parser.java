package org.ombre.core.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ombre.core.InputException;

/** Recursive descent. From loose to tight: or, and, not, comparison, sum, product, sign, power (from the right). */
final class Parser {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LENGTH = 4000;
    /** Derived functions repeat their arguments, so nesting them could grow the work without bound. */
    private static final int MAX_OPERATIONS = 20_000;

    static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    private final String text;
    private final List<String> variables;
    private final Map<String, Double> constants;
    private final BitSet used = new BitSet();
    private int at;
    private int depth;

    Parser(String text, List<String> variables, Map<String, Double> constants) {
        this.constants = constants;
        this.text = text;
        this.variables = variables;
    }

    Expression parse() {
        if (text.length() > MAX_LENGTH) {
            throw new InputException("the formula is longer than the limit of " + MAX_LENGTH + " characters");
        }
        Node root = or();
        skipSpace();
        if (at < text.length()) {
            throw error(
                    at,
                    text.charAt(at) == ')'
                            ? "this ')' closes nothing"
                            : "expected an operator, not '" + text.charAt(at) + "'");
        }
        return limited(new Expression(root, used));
    }

    /** @throws InputException if it takes too many operations */
    static Expression limited(Expression formula) {
        if (remaining(formula.root(), MAX_OPERATIONS) < 0) {
            throw new InputException("the formula takes more than the limit of " + MAX_OPERATIONS + " operations");
        }
        return formula;
    }

    private Node or() {
        Node left = and();
        while (take("||") || takeWord("or")) {
            left = Calls.not(Operation.MIN.of(Calls.not(left), Calls.not(and())));
        }
        return left;
    }

    private Node and() {
        Node left = not();
        while (take("&&") || takeWord("and")) {
            left = Calls.not(Operation.MAX.of(Calls.not(left), Calls.not(not())));
        }
        return left;
    }

    private Node not() {
        return take("!") || takeWord("not") ? Calls.not(nested(this::not)) : comparison();
    }

    private Node comparison() {
        Node left = sum();
        if (take("<=")) {
            return Operation.AT_MOST.of(left, sum());
        } else if (take(">=")) {
            return Operation.AT_MOST.of(sum(), left);
        } else if (take("<")) {
            return Operation.LESS.of(left, sum());
        } else if (take(">")) {
            return Operation.LESS.of(sum(), left);
        } else if (take("==")) {
            return Operation.EQUAL.of(left, sum());
        }
        return take("!=") ? Calls.not(Operation.EQUAL.of(left, sum())) : left;
    }

    private Node sum() {
        Node left = product();
        while (true) {
            if (take("+")) {
                left = Operation.ADD.of(left, product());
            } else if (take("-") || take("\u2212")) {
                left = Operation.SUBTRACT.of(left, product());
            } else {
                return left;
            }
        }
    }

    private Node product() {
        Node left = signed();
        while (true) {
            if (take("*")) {
                left = Operation.MULTIPLY.of(left, signed());
            } else if (take("/")) {
                left = Operation.DIVIDE.of(left, signed());
            } else if (take("%")) {
                left = Operation.MOD.of(left, signed());
            } else {
                return left;
            }
        }
    }

    private Node signed() {
        if (take("-") || take("\u2212")) {
            return Operation.SUBTRACT.of(Calls.ZERO, nested(this::signed));
        }
        if (take("+")) {
            return nested(this::signed);
        }
        Node base = atom();
        return take("^") || take("**") ? Operation.POW.of(base, nested(this::signed)) : base;
    }

    private Node atom() {
        skipSpace();
        int start = at;
        if (take("(")) {
            Node inner = nested(this::or);
            close(start);
            return inner;
        }
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            return new Node.Constant(Double.parseDouble(number));
        }
        String name = match(NAME);
        if (name.isEmpty()) {
            throw error(
                    at,
                    "expected a number, a name or '(', "
                            + (at < text.length() ? "not '" + text.charAt(at) + "'" : "but the formula ends"));
        }
        return take("(") ? call(name.toLowerCase(Locale.ROOT), start) : named(name, start);
    }

    private Node named(String name, int start) {
        if (constants.containsKey(name)) {
            return new Node.Constant(constants.get(name));
        }
        String lower = name.toLowerCase(Locale.ROOT);
        int index = variables.contains(name) ? variables.indexOf(name) : variables.indexOf(lower);
        if (index >= 0) {
            return variable(index);
        }
        if (lower.equals("pi") || lower.equals("e")) {
            return new Node.Constant(lower.equals("e") ? Math.E : Math.PI);
        }
        for (int other = 0; other < variables.size(); other++) {
            if (variables.get(other).equalsIgnoreCase(name)) {
                return variable(other);
            }
        }
        throw error(
                start,
                Calls.exists(lower)
                        ? "'" + name + "' needs its arguments in brackets"
                        : "unknown name '" + name + "'; the variables are "
                                + Stream.concat(variables.stream(), constants.keySet().stream())
                                        .collect(Collectors.joining(", ")));
    }

    private Node variable(int index) {
        used.set(index);
        return new Node.Variable(index);
    }

    private Node call(String name, int start) {
        if (!Calls.exists(name)) {
            throw error(
                    start,
                    "unknown function '" + name + "'; the functions are "
                            + String.join(", ", Operation.functionNames()));
        }
        int bracket = at - 1;
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::or));
        } while (take(","));
        close(bracket);
        try {
            return Calls.of(name, arguments);
        } catch (InputException e) {
            throw error(start, e.getMessage());
        }
    }

    private void close(int bracket) {
        if (!take(")")) {
            throw error(at, "expected ')' to close the '(' in column " + (bracket + 1));
        }
    }

    private Node nested(Supplier<Node> rule) {
        if (++depth > MAX_DEPTH) {
            throw error(at, "nested deeper than the limit of " + MAX_DEPTH);
        }
        Node node = rule.get();
        depth--;
        return node;
    }

    private boolean take(String symbol) {
        skipSpace();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private boolean takeWord(String word) {
        skipSpace();
        int start = at;
        boolean found = match(NAME).equalsIgnoreCase(word);
        at = found ? at : start;
        return found;
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }

    private void skipSpace() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }

    private static int remaining(Node node, int budget) {
        if (budget >= 0 && node instanceof Node.Applied applied) {
            return remaining(applied.second(), remaining(applied.first(), budget - 1));
        }
        if (budget >= 0 && node instanceof Node.Choice choice) {
            return remaining(choice.otherwise(), remaining(choice.then(), remaining(choice.condition(), budget - 1)));
        }
        return budget;
    }

    private InputException error(int index, String message) {
        String shown = "\n  " + text.replaceAll("\\s", " ") + "\n  " + " ".repeat(index) + "^";
        return new InputException("column " + (index + 1) + ": " + message + (text.length() < 200 ? shown : ""));
    }
}
