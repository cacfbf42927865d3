package org.ombre.core.job;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;

/** Layers {@code first} to {@code last}, both included, counted from 0 at the bottom. */
public record LayerRange(int first, int last) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");

    /** Reads {@code FIRST-LAST}, or one number. */
    public static LayerRange parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches()) {
            throw new InputException("'" + text + "' is not a range of layers such as 0-99");
        }
        int first = Integer.parseInt(match.group(1));
        int last = match.group(2) == null ? first : Integer.parseInt(match.group(2));
        if (last < first) {
            throw new InputException("the range of layers '" + text + "' ends before it starts");
        }
        return new LayerRange(first, last);
    }

    public int count() {
        return last - first + 1;
    }

    /** The layer after the last. */
    public int end() {
        return last + 1;
    }
}
