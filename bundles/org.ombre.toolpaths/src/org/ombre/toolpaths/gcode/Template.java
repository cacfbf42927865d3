package org.ombre.toolpaths.gcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;
import org.ombre.toolpaths.internal.Decimals;

/**
 * Machine code that the user edits, in which {@code {name}} stands for a number. A backslash and an n break the line, so
 * that a template fits on a command line. A brace that is meant for the controller has a backslash before it. Immutable.
 */
public final class Template {
    /** An escaped brace, a pair of braces with what is in it, or a brace alone. */
    private static final Pattern BRACES = Pattern.compile("\\\\([{}])|\\{([^{}\\n]*)}|[{}]");

    /** Within {@code text}, a noncharacter of Unicode stands for each name, counted from this one. */
    private static final char FIRST_SLOT = '\uFDD0';

    private static final Pattern SLOT = Pattern.compile("[\uFDD0-\uFDEF]");
    private static final String NUMBER = "([-+]?[0-9]*\\.?[0-9]+)";
    private static final int PLACES = 4;

    private final String text;
    private final List<String> names;
    private final List<Line> lines = new ArrayList<>();

    /** One line of code as a pattern, with the place in {@code names} of each of its groups. */
    private record Line(Pattern pattern, List<Integer> slots) {}

    /**
     * One of the ways to take a template from a setting: {@link #of} or {@link #recorded}.
     *
     * @since 1.2
     */
    public interface Source {
        Template of(Settings settings, String key, String... names);
    }

    private Template(String given, List<String> names, Consumer<String> unknown) {
        this.names = names;
        String broken = given.replace("\\n", "\n").lines().collect(Collectors.joining("\n"));
        text = BRACES.matcher(SLOT.matcher(broken).replaceAll("").strip()).replaceAll(found -> {
            if (found.group(1) != null) {
                return found.group(1);
            }
            if (found.group(2) != null && names.contains(found.group(2))) {
                return slot(found.group(2));
            }
            unknown.accept(found.group());
            return Matcher.quoteReplacement(found.group());
        });
        codes(text).forEach(code -> lines.add(compile(code)));
    }

    /**
     * @param names the placeholders that it may use, in the order in which {@link #fill} takes their values
     * @throws InputException if it has anything else in braces, or a brace without its partner
     */
    public static Template of(Settings settings, String key, String... names) {
        return new Template(settings.text(key), List.of(names), braces -> {
            throw new InputException("setting '" + key + "': " + braces
                    + (braces.length() == 1 ? " has no partner; " : " is not known here; ")
                    + (names.length == 0 ? "it takes no values" : "use {" + String.join("}, {", names) + "}")
                    + ", and write \\{ and \\} for braces that the controller should get");
        });
    }

    /**
     * For reading a job back. Unknown braces stay as they are, since release 1.1 wrote them so.
     *
     * @since 1.2
     */
    public static Template recorded(Settings settings, String key, String... names) {
        return new Template(settings.text(key), List.of(names), braces -> {});
    }

    /** The code, without a final line break. */
    public String fill(double... values) {
        return SLOT.matcher(text)
                .replaceAll(found -> Decimals.shortest(values[found.group().charAt(0) - FIRST_SLOT], PLACES));
    }

    /**
     * Whether the value reaches the machine, rather than only a comment.
     *
     * @since 1.2
     */
    public boolean uses(String name) {
        return lines.stream().anyMatch(line -> line.slots().contains(names.indexOf(name)));
    }

    /**
     * The lines of a text that hold code, without their comments.
     *
     * @since 1.2
     */
    public static List<String> codes(String text) {
        return text.lines().map(GcodeLine::code).filter(code -> !code.isEmpty()).toList();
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
        return first < 0 ? null : match(line -> recent.get(first + line).code());
    }

    /** As {@link #matchEnd}, for as many lines as it has. */
    double @Nullable [] match(IntFunction<String> codes) {
        if (lines.isEmpty()) {
            return null;
        }
        double[] values = new double[names.size()];
        Arrays.fill(values, Double.NaN);
        for (int i = lines.size() - 1; i >= 0; i--) {
            Line line = lines.get(i);
            Matcher match = line.pattern().matcher(codes.apply(i));
            if (!match.matches()) {
                return null;
            }
            for (int group = 0; group < line.slots().size(); group++) {
                values[line.slots().get(group)] = Double.parseDouble(match.group(group + 1));
            }
        }
        return values;
    }

    private String slot(String name) {
        return String.valueOf((char) (FIRST_SLOT + names.indexOf(name)));
    }

    private static Line compile(String code) {
        List<Integer> slots = new ArrayList<>();
        StringBuilder pattern = new StringBuilder();
        Matcher found = SLOT.matcher(code);
        int from = 0;
        for (; found.find(); from = found.end()) {
            pattern.append(Pattern.quote(code.substring(from, found.start()))).append(NUMBER);
            slots.add(code.charAt(found.start()) - FIRST_SLOT);
        }
        return new Line(Pattern.compile(pattern + Pattern.quote(code.substring(from))), slots);
    }
}
