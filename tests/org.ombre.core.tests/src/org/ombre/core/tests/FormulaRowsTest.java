package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;
import org.ombre.core.field.Turn;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.formula.MixRule;
import org.ombre.core.formula.RowFormulas;

/** Rows of formulas against their points, in every voxel and with no allowance at steps. */
class FormulaRowsTest {
    /** Round numbers, so that many voxel centres lie exactly on steps, poles and zeros. */
    private static final Grid GRID = new Grid(-10.025, -5.05, -3.0625, 0.05, 0.1, 0.125, 500, 100, 50);

    private static final int FORMULAS = 1200;
    private static final String GYROID = "(sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x))";
    private static final List<String> LEAVES = List.of(
            "x", "x", "x", "y", "z", "d", "s", "(x+y)", "(x*z/9)", "0", "1", "2", "3", "0.5", "0.1", "(-2)", "40");
    private static final List<String> OPERATORS = List.of("+ - * / + - * % ^ < <= > >= == != and or".split(" "));
    private static final Map<String, Integer> ARGUMENTS = Map.of(
            "if",
            3,
            "clamp",
            3,
            "lerp",
            3,
            "smoothstep",
            3,
            "step",
            2,
            "hypot",
            2,
            "pow",
            2,
            "mod",
            2,
            "min",
            2,
            "max",
            2);

    private final ScalarField depth = new Rough(at -> 6 - at.length() * 0.7);
    private final ScalarField other = new Rough(at -> Math.sin(at.x / 3) + at.y / 5);
    private final FormulaScope scope =
            new FormulaScope(List.of("s"), name -> name.equals("d") ? depth : other, GRID.bounds());

    /** A scalar whose rows are nearly as wrong as they are allowed to be. */
    private record Rough(ToDoubleFunction<Vector3d> form) implements ScalarField {
        @Override
        public double valueAt(double x, double y, double z) {
            return form.applyAsDouble(new Vector3d(x, y, z));
        }

        @Override
        public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
            return (row, layer, from, to, out) -> {
                for (int column = from; column < to; column++) {
                    double value = valueAt(grid.x(column), grid.y(row), grid.z(layer));
                    double error = 0.99 * Math.min(0.2, tolerance.applyAsDouble(Interval.around(value, 0.2)));
                    out.set(out.add(column, column + 1), 0, value + (row % 2 == 0 ? error : -error), 0);
                }
            };
        }
    }

    @Test
    void randomScalarsStayWithinTheirTolerance() {
        Random random = new Random(1);
        for (int count = 0; count < FORMULAS; count++) {
            assertScalar(term(random, 1 + count % 4), count % 2 == 0 ? 0.003 : 0.3, random);
        }
    }

    @Test
    void randomMixesStayWithinTheTolerance() {
        Random random = new Random(2);
        for (int count = 0; count < FORMULAS / 2; count++) {
            List<String> texts = Stream.generate(() -> "0.3 + 0.2*" + term(random, 1 + random.nextInt(3)))
                    .limit(1 + count % 3)
                    .toList();
            assertMix(texts, texts.size() + count / 3 % 2, random);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(1 + exp(-200*(x + y)))",
                "sqrt(x + y)^0",
                "if(sqrt(x + y), 0.2, 0.7)",
                "0 * (1/(x + y))",
                "exp(90*(x + y)) * 0 + 0.5",
                "1/y + x",
                "asin(-1 - y*(x + y))",
                "(x/9 - y^-2) + y^-2",
                "atan2(-y*0*x, -1)",
                "floor(floor(x + y)/2) % 2",
                "x + y <= 1",
                "if(d < 1 + 0.5*sin(x), 1, 0.1*s)",
                "abs(x + y - 1.3) < 0.01",
                "sin(1e9*(x + y))"
            })
    void awkwardFormulasKeepTheirMeaning(String text) {
        Random random = new Random(3);
        for (int round = 0; round < 8; round++) {
            assertScalar(text, 0.003, random);
            assertMix(List.of(text), 2, random);
        }
    }

    @Test
    void aTurnedGyroidFollowsItsClosedFormInFewSpans() {
        double angle = 0.5;
        RowSampler rows = formulas(List.of("0.5 + 0.25*" + GYROID))
                .turned(new Turn(new Matrix4x3d().rotateZ(angle)))
                .mixRows(GRID, new MixRule(List.of(0), 2));
        for (int row = 0; row < GRID.rows(); row += 7) {
            Spans spans = sampled(rows, 2, row, row / 2, 0, GRID.columns());
            double[][] values = values(spans, 0, GRID.columns());
            for (int column = 0; column < GRID.columns(); column++) {
                double x = Math.cos(angle) * GRID.x(column) + Math.sin(angle) * GRID.y(row);
                double y = Math.cos(angle) * GRID.y(row) - Math.sin(angle) * GRID.x(column);
                double z = GRID.z(row / 2);
                double sum = Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x);
                assertEquals(0.5 + 0.25 * sum, values[column][0], Field.TOLERANCE);
            }
            // The second derivative is under 0.75, so the best line through 7 columns is off by under 0.005.
            assertTrue(spans.count() < GRID.columns() / 6, spans.count() + " spans");
        }
    }

    @Test
    void aBallIsOneSpanThatEndsInTheRightColumns() {
        RowSampler rows = formulas(List.of("hypot(x, y, z) < 5.01")).mixRows(GRID, new MixRule(List.of(0), 2));
        // This row has y = 4 and z = 0, so the ball reaches to x = 3.017. Column 200 has x = 0.
        Spans spans = sampled(rows, 2, 90, 24, 0, GRID.columns());
        assertEquals(List.of(3, 140, 261), List.of(spans.count(), spans.from(1), spans.to(1)));
        assertEquals(1, spans.value(1, 0));
    }

    @Test
    void earlierCallsMakeNoDifference() {
        RowFormulas formulas = formulas(List.of("if(z < 0, d/7, 0.5 + 0.2*s*" + GYROID + ")"));
        MixRule rule = new MixRule(List.of(0), 2);
        RowSampler used = formulas.mixRows(GRID, rule);
        Random random = new Random(4);
        for (int call = 0; call < 20; call++) {
            int row = random.nextInt(GRID.rows());
            int layer = random.nextInt(GRID.layers());
            int from = random.nextInt(300);
            double[][] fresh = values(sampled(formulas.mixRows(GRID, rule), 2, row, layer, from, 450), from, 450);
            assertTrue(Arrays.deepEquals(fresh, values(sampled(used, 2, row, layer, from, 450), from, 450)));
        }
    }

    private void assertScalar(String text, double tolerance, Random random) {
        RowFormulas formulas = formulas(List.of(text));
        RowSampler rows = formulas.scalarRows(GRID, range -> tolerance);
        assertRows(text, formulas, rows, 1, tolerance, random, at ->
                new double[] {formulas.formulas().get(0).evaluate(at)});
    }

    private void assertMix(List<String> texts, int materials, Random random) {
        RowFormulas formulas = formulas(texts);
        MixRule rule = new MixRule(List.of(0, 1, 2).subList(0, texts.size()), materials);
        assertRows(texts.toString(), formulas, formulas.mixRows(GRID, rule), materials, Field.TOLERANCE, random, at -> {
            double[] mix = new double[materials];
            for (int material = 0; material < texts.size(); material++) {
                mix[material] = MixRule.clamp(formulas.formulas().get(material).evaluate(at));
            }
            rule.complete(mix);
            return mix;
        });
    }

    private static void assertRows(
            String what,
            RowFormulas formulas,
            RowSampler rows,
            int channels,
            double tolerance,
            Random random,
            UnaryOperator<double[]> exact) {
        for (int call = 0; call < 3; call++) {
            int row = call == 0 ? 50 : random.nextInt(GRID.rows());
            int layer = random.nextInt(GRID.layers());
            int from = random.nextInt(150);
            int to = GRID.columns() - random.nextInt(200);
            double[][] values = values(sampled(rows, channels, row, layer, from, to), from, to);
            for (int column = from; column < to; column++) {
                double[] at = formulas.variables().at(GRID.x(column), GRID.y(row), GRID.z(layer));
                double[] wanted = exact.apply(at);
                for (int channel = 0; channel < channels; channel++) {
                    double found = values[column - from][channel];
                    if (Double.compare(found, wanted[channel]) != 0
                            && !(Math.abs(found - wanted[channel]) <= tolerance + 1e-13 * Math.abs(found))) {
                        fail(what + " is " + wanted[channel] + ", not " + found + ", at " + Arrays.toString(at));
                    }
                }
            }
        }
    }

    private RowFormulas formulas(List<String> texts) {
        List<Expression> parsed = texts.stream().map(scope::parse).toList();
        return new RowFormulas(parsed, scope.variablesOf(parsed));
    }

    private static Spans sampled(RowSampler rows, int channels, int row, int layer, int from, int to) {
        Spans spans = new Spans(channels);
        rows.sample(row, layer, from, to, spans);
        return spans;
    }

    /** Checks on the way that the spans leave no gap. */
    private static double[][] values(Spans spans, int from, int to) {
        List<double[]> values = new ArrayList<>();
        for (int span = 0; span < spans.count(); span++) {
            assertEquals(from + values.size(), spans.from(span));
            for (int column = spans.from(span); column < spans.to(span); column++) {
                double[] voxel = new double[spans.channels()];
                for (int channel = 0; channel < voxel.length; channel++) {
                    voxel[channel] = spans.valueAt(span, channel, column);
                }
                values.add(voxel);
            }
        }
        assertEquals(to - from, values.size());
        return values.toArray(double[][]::new);
    }

    private static String term(Random random, int depth) {
        if (depth == 0 || depth < 3 && random.nextInt(6) == 0) {
            return any(LEAVES, random);
        }
        if (random.nextInt(5) < 2) {
            return "(" + term(random, depth - 1) + " " + any(OPERATORS, random) + " " + term(random, depth - 1) + ")";
        }
        String name = any(Expression.functionNames(), random);
        List<String> arguments = Stream.generate(() -> term(random, depth - 1))
                .limit(name.equals("atan2") ? 2 : ARGUMENTS.getOrDefault(name, 1))
                .toList();
        return name + "(" + String.join(", ", arguments) + ")";
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
