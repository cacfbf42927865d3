package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.field.Interval;
import org.ombre.core.formula.Expression;

class FormulaTest {
    private static final List<String> VARIABLES = List.of("x", "y");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2 * 3; 7",
                "-x^2; -9",
                "2^3^2; 512",
                "2 ** -1; 0.5",
                "10 - x - y; 3",
                "12 / x / y; 1",
                "-1 % x; 2",
                "hypot(x, y); 5",
                "min(y, x, 7); 3",
                "SIN(PI / 6); 0.5",
                "ln(e); 1",
                "1.5e1 + .5; 15.5",
                "round(2.5); 3",
                "if(x < y and not y <= x, 10, 20); 10",
                "x > y || x == 3; 1",
                "x != 3; 0",
                "clamp(x, 0, 1); 1",
                "smoothstep(2, 6, x); 0.15625",
                "lerp(10, 20, 0.25); 12.5",
                "step(3, x); 1",
                "atan2(1, 1) * 4; 3.14159265359"
            })
    void evaluatesWithXThreeAndYFour(String text, double expected) {
        assertEquals(expected, Expression.parse(text, VARIABLES).evaluate(new double[] {3, 4}), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1 + * 2; column 5: expected a number",
                "2 x; column 3: expected an operator",
                "x + q; column 5: unknown name 'q'",
                "sin(x; column 6: expected ')' to close the '(' in column 4",
                "exec(1); column 1: unknown function 'exec'",
                "1 + pow(2); column 5: pow takes 2 arguments, not 1",
                "x); column 2: this ')' closes nothing",
                "x +; column 4: expected"
            })
    void errorsPointAtTheColumn(String text, String start) {
        String message = assertThrows(InputException.class, () -> Expression.parse(text, VARIABLES))
                .getMessage();
        assertTrue(message.startsWith(start), message);
    }

    @Test
    void formulasThatWouldExhaustTheStackOrTheClockAreRefused() {
        for (String text : List.of(
                "(".repeat(500) + "x" + ")".repeat(500),
                "-".repeat(500) + "x",
                "smoothstep(0,1,".repeat(40) + "x" + ")".repeat(40))) {
            assertTrue(assertThrows(InputException.class, () -> Expression.parse(text, VARIABLES))
                    .getMessage()
                    .contains("limit"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(3*x)*cos(y)",
                "x^2-y^3",
                "abs(x)/(y+10)",
                "exp(-x*x)",
                "x%1.5+floor(y)",
                "if(x<y,x,2)",
                "atan2(y,x)",
                "tan(x)",
                "x^-2",
                "sqrt(x)"
            })
    void rangesHoldEveryValue(String text) {
        Expression expression = Expression.parse(text, VARIABLES);
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double x = random.nextDouble(-4, 4);
            double y = random.nextDouble(-4, 4);
            double reach = random.nextDouble(2);
            Interval range = expression
                    .over(new Interval[] {new Interval(x - reach, x + reach / 3), new Interval(y - reach / 2, y + reach)
                    })
                    .range();
            double value = expression.evaluate(new double[] {x, y});
            assertTrue(Double.isNaN(value) || range.contains(value), value + " is not in " + range);
        }
    }
}
