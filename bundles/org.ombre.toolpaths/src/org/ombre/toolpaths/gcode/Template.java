package org.ombre.toolpaths.gcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;
import org.ombre.toolpaths.internal.Decimals;

/**
 * Machine code that the user edits, in which {@code {name}} stands for a number. A backslash and an n break the line, so
 * that a template fits on a command line. Braces around anything but a lower-case name stay as they are. Immutable.
 */
public final class Template {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][a-z_-]*)}");
    private static final String NUMBER = "([-+]?[0-9]*\\.?[0-9]+)";
    private static final int PLACES = 4;

    private final String text;
    private final List<String> names;
    private final List<Line> lines = new ArrayList<>();

    /** One line of code as a pattern, with the place in {@code names} of each of its groups. */
    private record Line(Pattern pattern, List<Integer> slots) {}

    private Template(String text, List<String> names) {
        this.text = text;
        this.names = names;
        text.lines().map(GcodeLine::code).filter(code -> !code.isEmpty()).forEach(code -> lines.add(compile(code)));
    }

    /**
     * @param names the placeholders that it may use, in the order in which {@link #fill} takes their values
     * @throws InputException if it uses another
     */
    public static Template of(Settings settings, String key, String... names) {
        String text = settings.text(key)
                .replace("\\n", "\n")
                .lines()
                .collect(Collectors.joining("\n"))
                .strip();
        Matcher found = PLACEHOLDER.matcher(text);
        while (found.find()) {
            if (!List.of(names).contains(found.group(1))) {
                throw new InputException("setting '" + key + "': " + found.group() + " is not known here; "
                        + (names.length == 0 ? "it takes no values" : "use {" + String.join("}, {", names) + "}"));
            }
        }
        return new Template(text, List.of(names));
    }

    /** The code, without a final line break. */
    public String fill(double... values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Decimals.shortest(values[names.indexOf(found.group(1))], PLACES));
    }

    /** The number of its lines that hold code. */
    public int length() {
        return lines.size();
    }

    /**
     * Recognises the template in a file, so that a reader understands codes that only the user knows.
     *
     * @param recent the latest lines of the file that hold code, the newest last
     * @return the values, NaN for those not used, if those lines end with this template; else null
     */
    public double @Nullable [] matchEnd(List<GcodeLine> recent) {
        int first = recent.size() - lines.size();
        if (lines.isEmpty() || first < 0) {
            return null;
        }
        double[] values = new double[names.size()];
        Arrays.fill(values, Double.NaN);
        for (int i = lines.size() - 1; i >= 0; i--) {
            Line line = lines.get(i);
            Matcher match = line.pattern().matcher(recent.get(first + i).code());
            if (!match.matches()) {
                return null;
            }
            for (int group = 0; group < line.slots().size(); group++) {
                values[line.slots().get(group)] = Double.parseDouble(match.group(group + 1));
            }
        }
        return values;
    }

    private Line compile(String code) {
        List<Integer> slots = new ArrayList<>();
        StringBuilder pattern = new StringBuilder();
        Matcher found = PLACEHOLDER.matcher(code);
        int from = 0;
        for (; found.find(); from = found.end()) {
            pattern.append(Pattern.quote(code.substring(from, found.start()))).append(NUMBER);
            slots.add(names.indexOf(found.group(1)));
        }
        return new Line(Pattern.compile(pattern + Pattern.quote(code.substring(from))), slots);
    }
}
