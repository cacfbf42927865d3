package org.ombre.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Other ways to write a program, which a controller runs alike. */
public final class Respellings {
    private static final Pattern COMMAND = Pattern.compile("[GMT]-?\\d.*");

    private static final Pattern MOVE = Pattern.compile("(?m)^(G[01]) X(\\S+) Y(\\S+)(?: E(\\S+))?(.*)");

    private Respellings() {}

    static Map<String, String> of(String program, ReferenceMachine.Model model) {
        boolean isPrinter = model.isFilament();
        AtomicInteger count = new AtomicInteger();
        Map<String, String> all = new LinkedHashMap<>();
        all.put("no comments", program.replaceAll("(?m)^[;(].*\n", ""));
        all.put("more comments", commands(program, line -> line + (isPrinter ? " ; G20 M221 S50" : " (G20 M5)")));
        all.put("Windows and blank lines", program.replace("\n", "\r\n\r\n"));
        all.put("line numbers", commands(program, line -> numbered(line, count.incrementAndGet(), isPrinter)));
        all.put("leading zeros", program.replaceAll("(?m)^([GM])(\\d)\\b", "$10$2"));
        all.put(
                "trailing zeros",
                commands(program, line -> line.replaceAll("(\\.\\d+)", "$100").replaceAll("(?<=[A-Z])0\\.", ".")));
        all.put("no blanks", commands(program, line -> line.replace(" ", "")));
        all.put("lower case", commands(program, line -> line.toLowerCase(Locale.ROOT)));
        all.put("words in another order", program.replaceAll("(?m)^(G1|M6[78]|M163) (\\S+) (\\S+)", "$1 $3 $2"));
        all.put(
                "idle commands",
                program.replaceAll("(?m)^G0 ", isPrinter ? "M117 G20 (done)\nM400\nM106 S9\nG0 " : "G64\nM8\nG0 "));
        if (isPrinter) {
            all.put("absolute extrusion", absoluteExtrusion(program));
        }
        if (!model.isMarlin()) {
            all.put("inches", commands(program, line -> inInches(line, 9)));
            all.put("rounded inches", commands(program, line -> inInches(line, 6)));
        }
        all.put("moves in halves", split(program, 2, 9, 9));
        all.put("moves in rounded thirds", split(program, 3, 3, 5));
        all.put("relative moves", relative(program, model.isMarlin()));
        return all;
    }

    private static String commands(String program, UnaryOperator<String> change) {
        return program.lines()
                .map(line -> COMMAND.matcher(line).matches() ? change.apply(line) : line)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String numbered(String line, int number, boolean hasChecksum) {
        String text = "N" + number + " " + line;
        return hasChecksum ? text + "*" + text.chars().reduce(0, (sum, next) -> sum ^ next) : text;
    }

    private static String absoluteExtrusion(String program) {
        BigDecimal[] total = {BigDecimal.ZERO};
        return Pattern.compile("(?m)^(G1.* E)(\\S+)")
                .matcher(program.replace("M83", "M82\nG92 E0"))
                .replaceAll(move -> {
                    total[0] = total[0].add(new BigDecimal(move.group(2)));
                    return move.group(1) + total[0].toPlainString();
                });
    }

    /** Cuts each bead's move into equal pieces, whose points and filament have so many places. */
    public static String split(String program, int pieces, int pointPlaces, int filamentPlaces) {
        double[] at = new double[2];
        return MOVE.matcher(program).replaceAll(move -> {
            double[] from = at.clone();
            Arrays.setAll(at, axis -> Double.parseDouble(move.group(2 + axis)));
            if (move.group(1).equals("G0")) {
                return move.group();
            }
            String filament = move.group(4) == null
                    ? ""
                    : " E" + number(Double.parseDouble(move.group(4)) / pieces, filamentPlaces);
            StringBuilder lines = new StringBuilder();
            for (int piece = 1; piece < pieces; piece++) {
                lines.append("G1 X" + number(from[0] + (at[0] - from[0]) * piece / pieces, pointPlaces))
                        .append(" Y" + number(from[1] + (at[1] - from[1]) * piece / pieces, pointPlaces))
                        .append(filament + move.group(5) + "\n");
            }
            return lines + "G1 X" + move.group(2) + " Y" + move.group(3) + filament + move.group(5);
        });
    }

    private static String relative(String program, boolean isMarlin) {
        BigDecimal[] at = {BigDecimal.ZERO, BigDecimal.ZERO};
        return MOVE.matcher(program).replaceAll(move -> {
            BigDecimal[] from = at.clone();
            Arrays.setAll(at, axis -> new BigDecimal(move.group(2 + axis)));
            return move.group(1).equals("G0")
                    ? move.group()
                    : "G91\nG1 X" + at[0].subtract(from[0]).toPlainString() + " Y"
                            + at[1].subtract(from[1]).toPlainString()
                            + (move.group(4) == null ? "" : " E" + move.group(4)) + move.group(5)
                            + (isMarlin ? "\nG90\nM83" : "\nG90");
        });
    }

    private static String number(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }

    private static String inInches(String line, int places) {
        if (!line.matches("G[01] .*")) {
            return line.equals("G21") ? "G20" : line;
        }
        return Pattern.compile("([XYZEF])(\\S+)")
                .matcher(line)
                .replaceAll(word -> word.group(1) + number(Double.parseDouble(word.group(2)) / 25.4, places));
    }
}
