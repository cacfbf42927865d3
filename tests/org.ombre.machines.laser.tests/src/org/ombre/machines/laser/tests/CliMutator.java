package org.ombre.machines.laser.tests;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Edits CLI files and tables of mixes at random, always so that a machine would lay something else. It knows the formats from
 * their description, not from Ombre's reader. Texts are ISO 8859-1, so that they hold any bytes.
 */
final class CliMutator {
    record Mutant(String description, String text) {}

    private static final List<String> STRANGERS = List.of(
            "$$FOCUS/3.0",
            "$$POWER/1.0",
            "$$SPEED/5.0",
            "$$OFFSET/0.2,0.2",
            "$$GEOMETRYEND",
            "$$HATCHES/101,1,0.0,0.0,1.0,0.0");

    private final Random random;

    CliMutator(long seed) {
        random = new Random(seed);
    }

    Mutant ofAscii(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int shape = pick(lines, line -> line.matches("..(HATCHES|POLYLINE|CONTOUR)/.*"));
        String what =
                switch (random.nextInt(16)) {
                    case 0 -> "dropped " + lines.remove(shape);
                    case 1 -> insert(lines, shape, lines.get(shape));
                    case 2 -> insert(lines, shape, STRANGERS.get(random.nextInt(STRANGERS.size())));
                    case 3 -> "dropped " + lines.remove(pick(lines, line -> line.startsWith("$$LAYER/")));
                    case 4 -> change(lines, pick(lines, line -> line.matches("..(LAYER|UNITS)/[\\d.]+")), 1, "0.02");
                    case 5 -> moveCorner(lines, shape);
                    case 6 -> moveWhole(lines, shape);
                    case 7 -> change(lines, shape, 1, lines.get(shape).contains("CONTOUR") ? "1" : "10");
                    case 8 -> changeProcess(lines, shape);
                    case 9 -> dropPiece(lines, shape);
                    case 10 -> swapNames(lines);
                    case 11 -> nudgeProcess(lines);
                    default -> nudgeCorners(lines, shape);
                };
        return new Mutant(what.substring(0, Math.min(150, what.length())), String.join("\n", lines) + "\n");
    }

    /** Changes one number of a long layer or polyline record. */
    Mutant ofBinary(String text) {
        ByteBuffer bytes =
                ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
        List<Integer> layers = new ArrayList<>();
        List<Integer> polylines = new ArrayList<>();
        for (int at = text.indexOf("$$HEADEREND") + 11; at < bytes.limit(); ) {
            boolean isLayer = bytes.getShort(at) == 127;
            (isLayer ? layers : polylines).add(at);
            at += isLayer ? 6 : 14 + 8 * bytes.getInt(at + 10);
        }
        int polyline = polylines.get(random.nextInt(polylines.size()));
        int kind = random.nextInt(4);
        if (kind == 0) {
            int z = layers.get(random.nextInt(layers.size())) + 2;
            bytes.putFloat(z, Math.nextUp(bytes.getFloat(z) + (random.nextBoolean() ? 0.02f : 1e-8f)));
        } else if (kind == 1) {
            for (int point = 0; point < bytes.getInt(polyline + 10); point++) {
                bytes.putFloat(polyline + 14 + 8 * point, bytes.getFloat(polyline + 14 + 8 * point) + 0.05f);
            }
        } else {
            int idOrDirection = polyline + 4 * kind - 6;
            bytes.putInt(idOrDirection, bytes.getInt(idOrDirection) ^ 1);
        }
        return new Mutant("edit " + kind + " at " + polyline, new String(bytes.array(), StandardCharsets.ISO_8859_1));
    }

    /** For two materials. */
    Mutant ofTable(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int row = 1 + random.nextInt(lines.size() - 1);
        String[] cells = lines.get(row).split(",");
        String what =
                switch (random.nextInt(5)) {
                    case 0 -> "dropped " + lines.remove(row);
                    case 1 -> replace(lines, 0, lines.get(0).replaceAll(",([^,]+),([^,]+)$", ",$2,$1"));
                    case 2 ->
                        replace(
                                lines,
                                row,
                                lines.get(row)
                                        .replaceAll(
                                                "[^,]+$", plus(cells[5], random.nextBoolean() ? "0.004" : "0.000001")));
                    case 3 -> insert(lines, row + 1, lines.get(row).replaceAll("[^,]+,[^,]+$", "0,1"));
                    default -> {
                        String fractions = plus(cells[4], "-0.01") + "," + plus(cells[5], "0.01");
                        yield replace(lines, row, lines.get(row).replaceAll("[^,]+,[^,]+$", fractions));
                    }
                };
        return new Mutant(what, String.join("\n", lines) + "\n");
    }

    /** Moves a point by the last digit, and perhaps the next one the other way, which leaves length and area much as they were. */
    private String nudgeCorners(List<String> lines, int shape) {
        int first = firstCoordinate(lines.get(shape));
        int count = cells(lines.get(shape)).size();
        int cell = first + random.nextInt(count - first);
        String digit = isHatched(lines) ? "0.000000001" : "0.00001";
        if (cell + 2 < count && random.nextBoolean()) {
            change(lines, shape, cell + 2, "-" + digit);
        }
        return change(lines, shape, cell, digit);
    }

    /** Changes a height, power, speed or fraction by the last digit. */
    private String nudgeProcess(List<String> lines) {
        int at = pick(lines, line -> line.matches("..(LAYER|POWER|SPEED|MIX)/.*"));
        if (lines.get(at).contains("LAYER")) {
            return change(lines, at, 1, isHatched(lines) ? "0.000000001" : "0.000001");
        }
        return change(lines, at, lines.get(at).contains("MIX") ? 2 : 1, "0.00001");
    }

    private static boolean isHatched(List<String> lines) {
        return lines.stream().anyMatch(line -> line.startsWith("$$HATCHES"));
    }

    /** By a twentieth of a millimetre on one axis and more on the other, so never along an edge of the plate's bands. */
    private String moveCorner(List<String> lines, int shape) {
        int first = firstCoordinate(lines.get(shape));
        int x = first + 2 * random.nextInt((cells(lines.get(shape)).size() - first) / 2);
        change(lines, shape, x, "0.05");
        return change(lines, shape, x + 1, "0.13");
    }

    private String moveWhole(List<String> lines, int shape) {
        int count = cells(lines.get(shape)).size();
        for (int at = firstCoordinate(lines.get(shape)) + random.nextInt(2); at < count; at += 2) {
            change(lines, shape, at, "0.05");
        }
        return "moved " + lines.get(shape);
    }

    /** A power, a speed, a graded contour's mix or colour, or else a direction. */
    private String changeProcess(List<String> lines, int shape) {
        if (lines.get(shape).contains("CONTOUR") && random.nextBoolean()) {
            return change(lines, shape, 4 + random.nextInt(3), "5");
        }
        if (lines.stream().noneMatch(line -> line.matches("..(POWER|MIX)/.*"))) {
            return change(lines, shape, 2, cells(lines.get(shape)).get(2).equals("1") ? "-1" : "1");
        }
        int at = pick(lines, line -> line.matches("..(POWER|SPEED|MIX)/.*"));
        if (lines.get(at).contains("MIX")) {
            change(lines, at, 2, "-0.003");
            return change(lines, at, 3, "0.003");
        }
        return change(lines, at, 1, "-1");
    }

    /** One vector of a block, or all of a contour but two corners. */
    private String dropPiece(List<String> lines, int shape) {
        List<String> cells = cells(lines.get(shape));
        if (cells.get(0).contains("HATCHES")) {
            int count = Integer.parseInt(cells.get(2));
            int first = 3 + 4 * random.nextInt(count);
            cells.subList(first, first + 4).clear();
            cells.set(2, String.valueOf(count - 1));
        } else {
            int first = firstCoordinate(lines.get(shape));
            cells.subList(first + 2, cells.size() - 2).clear();
            if (cells.get(3).equals("2")) {
                return "dropped " + lines.remove(shape);
            }
            cells.set(3, "2");
        }
        return replace(lines, shape, join(cells));
    }

    /** The operator fills the machine by these. */
    private String swapNames(List<String> lines) {
        int one = pick(lines, line -> line.matches("..(LABEL|MATERIAL)/.*"));
        int other = one + (lines.get(one + 1).matches("..(LABEL|MATERIAL)/.*") ? 1 : -1);
        if (!lines.get(other).matches("..(LABEL|MATERIAL)/.*")) {
            return replace(lines, one, lines.get(one).replaceFirst(",\\d+", ",1"));
        }
        String[] first = lines.get(one).split(",", 2);
        String[] second = lines.get(other).split(",", 2);
        lines.set(other, second[0] + "," + first[1]);
        return replace(lines, one, first[0] + "," + second[1]);
    }

    private int pick(List<String> lines, Predicate<String> test) {
        int[] found = IntStream.range(0, lines.size())
                .filter(at -> test.test(lines.get(at)))
                .toArray();
        return found[random.nextInt(found.length)];
    }

    private static int firstCoordinate(String line) {
        return line.contains("HATCHES") ? 3 : line.contains("POLYLINE") ? 4 : 7;
    }

    private static String change(List<String> lines, int line, int cell, String amount) {
        List<String> cells = cells(lines.get(line));
        cells.set(cell, plus(cells.get(cell), amount));
        return "cell " + cell + ", " + replace(lines, line, join(cells));
    }

    private static String plus(String number, String amount) {
        return new BigDecimal(number).add(new BigDecimal(amount)).toPlainString();
    }

    private static String replace(List<String> lines, int at, String line) {
        lines.set(at, line);
        return "line " + (at + 1) + " is now " + line;
    }

    private static String insert(List<String> lines, int at, String line) {
        lines.add(at, line);
        return "line " + (at + 1) + " is new: " + line;
    }

    private static List<String> cells(String line) {
        return new ArrayList<>(Arrays.asList(line.split("[/,]")));
    }

    private static String join(List<String> cells) {
        return cells.get(0) + "/" + String.join(",", cells.subList(1, cells.size()));
    }
}
