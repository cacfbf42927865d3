package org.ombre.core.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;
import org.ombre.core.formula.Expression;
import org.ombre.core.io.Numbers;

/** The way from one stop to the next: the share of the next stop's mix, against the share of the distance gone. */
final class ProfileShape {
    private static final double ERROR = 0.00045;
    /** The places at which a line is compared with the curve; one less than a prime, so that no wave hides. */
    private static final int PROBES = 210;
    /** A piece this short holds a jump. */
    private static final double SHORTEST = 1e-10;

    private static final int MAX_KNOTS = 50_000;
    private static final String FUNCTION = "function";

    private final Settings settings;
    private final String kind;
    private final List<Expression> functions = new ArrayList<>();

    record Knot(double along, double weight) {}

    ProfileShape(Settings settings) {
        this.settings = settings;
        kind = settings.has("profile") ? settings.text("profile") : "linear";
        if (kind.equals(FUNCTION)) {
            try {
                for (String text : settings.text(FUNCTION).split(";")) {
                    functions.add(Expression.parse(text.strip(), List.of("t", "s")));
                }
                if (functions.isEmpty()) {
                    throw new InputException("there is no function");
                }
            } catch (InputException e) {
                throw e.in("setting 'function'");
            }
        }
    }

    /** The knots between two stops. The stops themselves are left out. */
    List<Knot> knots(int piece, double from, double to) {
        return switch (kind) {
            case "stepped" -> steps(settings.integer("steps"));
            case "smooth" -> fitted(t -> t * t * (3 - 2 * t));
            case "power" -> {
                double exponent = settings.number("exponent");
                yield fitted(t -> StrictMath.pow(t, exponent));
            }
            case "sine" -> {
                double angle = Math.PI * (2 * settings.integer("waves") + 1);
                yield fitted(t -> (1 - StrictMath.cos(angle * t)) / 2);
            }
            case FUNCTION -> {
                Expression function = functions.get(Math.min(piece, functions.size() - 1));
                yield fitted(t -> weight(function, t, from + t * (to - from)));
            }
            default -> List.of();
        };
    }

    void requirePieces(int count) {
        if (functions.size() > Math.max(1, count)) {
            throw new InputException("setting 'function': there are " + functions.size() + " functions, but only "
                    + count + (count == 1 ? " piece" : " pieces") + " between the stops");
        }
    }

    private static double weight(Expression function, double t, double position) {
        double weight = function.evaluate(new double[] {t, position});
        if (!Double.isFinite(weight)) {
            throw new InputException("setting 'function': it is not a finite number at t = " + Numbers.rounded(t, 4)
                    + ", s = " + Numbers.rounded(position, 4));
        }
        return Math.max(0, Math.min(1, weight));
    }

    private static List<Knot> steps(int count) {
        List<Knot> knots = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            knots.add(new Knot((double) step / count, (double) step / count));
            knots.add(new Knot((step + 1.0) / count, (double) step / count));
        }
        return knots;
    }

    /** Splits each line where the curve strays most from it. */
    private static List<Knot> fitted(DoubleUnaryOperator curve) {
        List<Knot> knots = new ArrayList<>(List.of(new Knot(0, curve.applyAsDouble(0))));
        Deque<Knot> ends = new ArrayDeque<>(List.of(new Knot(1, curve.applyAsDouble(1))));
        while (!ends.isEmpty()) {
            Optional<Knot> stray = farthest(curve, knots.get(knots.size() - 1), ends.getFirst());
            stray.ifPresentOrElse(ends::addFirst, () -> knots.add(ends.removeFirst()));
            if (knots.size() > MAX_KNOTS) {
                throw new InputException("the profile changes too often: it needs over " + MAX_KNOTS + " knots");
            }
        }
        return knots;
    }

    private static Optional<Knot> farthest(DoubleUnaryOperator curve, Knot start, Knot end) {
        Optional<Knot> found = Optional.empty();
        double worst = ERROR;
        for (int probe = 1; probe <= PROBES && end.along - start.along > SHORTEST; probe++) {
            double share = probe / (PROBES + 1.0);
            double along = start.along + share * (end.along - start.along);
            double weight = curve.applyAsDouble(along);
            double error = Math.abs(weight - start.weight - share * (end.weight - start.weight));
            if (error > worst) {
                worst = error;
                found = Optional.of(new Knot(along, weight));
            }
        }
        return found;
    }
}
