package org.ombre.toolpaths.gcode;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final int USUAL_WORDS = 5;

    private final int number;
    private final String code;
    private char[] letters = new char[USUAL_WORDS];
    private double[] values = new double[USUAL_WORDS];
    private int count;

    /** A bit for each letter that it has, from A. Most questions about a line are answered by this. */
    private int present;

    private boolean isPlain = true;

    GcodeLine(int number, String code) {
        this.number = number;
        this.code = code;
        byte[] text = code.getBytes(StandardCharsets.ISO_8859_1);
        int at = 0;
        while (at < text.length) {
            at = text[at] == ' ' ? at + 1 : readWord(text, at);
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
        return has(letter) && hasWord(letter, value);
    }

    /** Whether both have the same letters, in any order. */
    boolean hasLettersOf(GcodeLine other) {
        return present == other.present;
    }

    boolean hasWord(char letter, double value) {
        for (int word = 0; word < count; word++) {
            if (letters[word] == letter && values[word] == value) {
                return true;
            }
        }
        return false;
    }

    public boolean has(char letter) {
        return (present >> letter - 'A' & 1) != 0 && letter >= 'A' && letter <= 'Z';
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

    private int readWord(byte[] text, int at) {
        char sign = (char) (text[at] & 0xff);
        if (sign <= ' ' || sign == '/' || sign == '%') {
            // Whether a block behind a slash runs is up to a switch on the machine.
            isPlain &= sign != '/';
            return at + 1;
        }
        if (sign == '*' && code.substring(at + 1).matches("\\d+")) {
            return text.length;
        }
        char letter = sign == ':' && count > 0 ? letters[count - 1] : sign >= 'a' ? (char) (sign - 'a' + 'A') : sign;
        int end = at + 1;
        while (end < text.length && text[end] == ' ') {
            end++;
        }
        boolean isNegative = end < text.length && text[end] == '-';
        end += isNegative || end < text.length && text[end] == '+' ? 1 : 0;
        double digits = 0;
        double scale = 0;
        boolean hasDigit = false;
        for (; end < text.length; end++) {
            int next = text[end];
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
        if (!hasDigit || letter < 'A' || letter > 'Z' || digits + scale > Double.MAX_VALUE) {
            isPlain = false;
            return text.length;
        }
        if (letter == 'N' && count == 0) {
            return end;
        }
        if (count == letters.length) {
            letters = Arrays.copyOf(letters, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        present |= 1 << letter - 'A';
        letters[count] = letter;
        values[count++] = (isNegative ? -digits : digits) / (scale == 0 ? 1 : scale);
        return end;
    }
}
