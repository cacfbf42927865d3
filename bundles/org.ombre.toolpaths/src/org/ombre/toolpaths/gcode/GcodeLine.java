package org.ombre.toolpaths.gcode;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.io.TextFiles;

/**
 * One line of G-code that holds more than comments, split into words. What is not a letter and a number, such as a
 * message or a macro's name, ends the words. A line number and a checksum are not among them.
 */
public final class GcodeLine {
    private final int number;
    private final String code;
    private final char[] letters;
    private final double[] values;
    private int count;
    private boolean isPlain = true;

    GcodeLine(int number, String code) {
        this.number = number;
        this.code = code;
        letters = new char[code.length() / 2 + 1];
        values = new double[letters.length];
        int at = 0;
        while (at < code.length()) {
            at = readWord(at);
        }
    }

    /**
     * Hands on a file's lines in order.
     *
     * @throws InputException from the receiver, with the line's number added
     */
    public static void read(Path file, Consumer<GcodeLine> receiver) throws IOException {
        try (BufferedReader reader = TextFiles.open(file)) {
            int number = 0;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                number++;
                String code = code(text);
                try {
                    if (!code.isEmpty()) {
                        receiver.accept(new GcodeLine(number, code));
                    }
                } catch (InputException e) {
                    throw e.in("line " + number);
                }
            }
        }
    }

    /**
     * A value without the noise that a change of units or modes leaves: the nearest step, if that is under a quarter of a
     * step away.
     *
     * @param steps in one unit, such as 1000 for three places
     * @since 1.2
     */
    public static double snapped(double value, double steps) {
        double nearest = Math.rint(value * steps);
        return Math.abs(value * steps - nearest) < 0.24 ? nearest / steps : value;
    }

    static String code(String line) {
        int semicolon = line.indexOf(';');
        String bare = line.indexOf('(') < 0
                ? semicolon < 0 ? line : line.substring(0, semicolon)
                : line.replaceAll("\\([^)]*\\)?|;.*", "");
        return bare.strip();
    }

    /** Counted from 1. */
    public int number() {
        return number;
    }

    /** The line without its comments. */
    public String code() {
        return code;
    }

    /** Whether it has this very word, such as G1. */
    public boolean is(char letter, int value) {
        for (int word = 0; word < count; word++) {
            if (letters[word] == letter && values[word] == value) {
                return true;
            }
        }
        return false;
    }

    public boolean has(char letter) {
        return !Double.isNaN(value(letter, Double.NaN));
    }

    public double value(char letter, double otherwise) {
        for (int word = 0; word < count; word++) {
            if (letters[word] == letter) {
                return values[word];
            }
        }
        return otherwise;
    }

    /** All values of a letter, such as those of {@code E0.2:0.8}. */
    public double[] values(char letter) {
        return IntStream.range(0, count)
                .filter(word -> letters[word] == letter)
                .mapToDouble(word -> values[word])
                .toArray();
    }

    /** Whether it is words and nothing else. */
    boolean isPlain() {
        return isPlain;
    }

    /** @since 1.2 */
    public int wordCount() {
        return count;
    }

    char letter(int word) {
        return letters[word];
    }

    double valueOf(int word) {
        return values[word];
    }

    /** A line for each G or M word, as RepRapFirmware runs them. */
    List<GcodeLine> commands() {
        int first = 1;
        while (first < count && letters[first] != 'G' && letters[first] != 'M') {
            first++;
        }
        if (first >= count || !isPlain || is('G', 53)) {
            return List.of(this);
        }
        List<GcodeLine> commands = new ArrayList<>();
        for (String command : code.split("(?=[GMgm])")) {
            commands.add(new GcodeLine(number, command.strip()));
        }
        return commands;
    }

    private int readWord(int at) {
        char sign = code.charAt(at);
        if (sign <= ' ' || sign == '/' || sign == '%') {
            // Whether a block behind a slash runs is up to a switch on the machine.
            isPlain &= sign != '/';
            return at + 1;
        }
        if (sign == '*' && code.substring(at + 1).matches("\\d+")) {
            return code.length();
        }
        char letter = sign == ':' && count > 0 ? letters[count - 1] : Character.toUpperCase(sign);
        int end = at + 1;
        while (end < code.length() && code.charAt(end) == ' ') {
            end++;
        }
        boolean isNegative = end < code.length() && code.charAt(end) == '-';
        end += isNegative || end < code.length() && code.charAt(end) == '+' ? 1 : 0;
        double digits = 0;
        double scale = 0;
        boolean hasDigit = false;
        for (; end < code.length(); end++) {
            char next = code.charAt(end);
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
                scale *= 10;
                hasDigit = true;
            } else if (next == '.' && scale == 0) {
                scale = 1;
            } else {
                break;
            }
        }
        if (!hasDigit || letter < 'A' || letter > 'Z' || !Double.isFinite(digits + scale)) {
            isPlain = false;
            return code.length();
        }
        if (letter == 'N' && count == 0) {
            return end;
        }
        letters[count] = letter;
        values[count++] = (isNegative ? -digits : digits) / Math.max(1, scale);
        return end;
    }
}
