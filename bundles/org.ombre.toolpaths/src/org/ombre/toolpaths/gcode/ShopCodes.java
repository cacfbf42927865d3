package org.ombre.toolpaths.gcode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ombre.core.extension.Settings;

/**
 * The lines of a job's templates, which are the settings that end in {@code -code}. The shop vouches for them, whether or not
 * they can be simulated. A line is recognised in any spelling that a controller reads alike.
 */
final class ShopCodes {
    static final String START = "start-code";
    static final String END = "end-code";

    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(?<!\\\\)\\{([a-z][a-z_-]*)}");
    private static final String NUMBER = "([-+]?[0-9]*\\.?[0-9]+)";
    private static final Pattern DIGITS = Pattern.compile("[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)");
    private static final Pattern WORD = Pattern.compile("[A-Z](?:[-0-9.:]++|\\{[A-Z_-]+})++");
    private static final Pattern NUMBERING = Pattern.compile("^N[0-9]+|\\*[0-9]+$");

    private final List<Line> lines = new ArrayList<>();

    /** Those that may come after the first bead, and those of them without an M word, which are few. */
    private final Line[] later;

    private final Line[] laterWithoutM;

    /** @param line spelt as its template spells it */
    record Match(GcodeLine line, Set<String> keys, Map<String, Double> values, boolean isLiteral) {}

    /** Text with placeholders, as a pattern with a group for each. */
    private record Form(Pattern pattern, List<String> names) {
        static Form of(String text) {
            return new Form(
                    Pattern.compile(Arrays.stream(PLACEHOLDER.split(text, -1))
                            .map(part -> Pattern.quote(unescaped(part)))
                            .collect(Collectors.joining(NUMBER))),
                    PLACEHOLDER
                            .matcher(text)
                            .results()
                            .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                            .toList());
        }

        boolean read(String code, Map<String, String> values) {
            Matcher found = pattern.matcher(code);
            if (!found.matches()) {
                return false;
            }
            for (int group = 0; group < names.size(); group++) {
                values.put(names.get(group), found.group(group + 1));
            }
            return true;
        }
    }

    /**
     * @param start the words before its first placeholder
     * @param example with a number in each placeholder
     */
    private record Line(String key, String text, GcodeLine start, GcodeLine example, Form asWritten, Form anySpelling) {
        /** A quick test that spares most lines the patterns. */
        boolean mayBe(GcodeLine line) {
            if (example.isPlain() && line.isPlain() && !line.hasLettersOf(example)) {
                return false;
            }
            for (int word = 0; word < start.wordCount(); word++) {
                if (!line.hasWord(start.letter(word), start.valueOf(word))) {
                    return false;
                }
            }
            return true;
        }

        boolean read(GcodeLine line, Map<String, String> values) {
            return mayBe(line)
                    && (asWritten.read(line.code(), values) || anySpelling.read(spelling(line.code()), values));
        }
    }

    ShopCodes(Settings settings) {
        settings.asMap().forEach((key, template) -> {
            if (key.endsWith("-code")) {
                template.replace("\\n", "\n")
                        .lines()
                        .map(GcodeLine::code)
                        .filter(code -> !code.isEmpty() && !code.equals("%"))
                        .forEach(code -> lines.add(new Line(
                                key,
                                code,
                                new GcodeLine(0, code.replaceFirst("[A-Za-z]?[-0-9. ]*\\{.*", "")),
                                new GcodeLine(0, PLACEHOLDER.matcher(code).replaceAll("0")),
                                Form.of(code),
                                Form.of(spelling(code)))));
            }
        });
        later = lines.stream().filter(line -> !line.key.equals(START)).toArray(Line[]::new);
        laterWithoutM =
                Arrays.stream(later).filter(line -> !line.start.has('M')).toArray(Line[]::new);
    }

    /** @param hasBegun whether the first bead is laid, after which the start code is over */
    Match match(GcodeLine line, boolean hasBegun) {
        Match match = new Match(line, Set.of(), Map.of(), false);
        for (Line known : candidates(line, hasBegun)) {
            if (!known.mayBe(line)) {
                continue;
            }
            Map<String, String> values = new HashMap<>();
            if (known.read(line, values)) {
                match = joined(match, known, values);
            }
        }
        return match;
    }

    /** Whether the latest lines of a program are a template's. */
    boolean closes(String key, List<GcodeLine> recent) {
        List<Line> wanted = lines.stream().filter(line -> line.key.equals(key)).toList();
        int first = recent.size() - wanted.size();
        for (int line = 0; line < wanted.size(); line++) {
            if (first < 0 || !wanted.get(line).read(recent.get(first + line), new HashMap<>())) {
                return false;
            }
        }
        return true;
    }

    /** Whether any template has a command. */
    boolean has(char letter, int code) {
        return lines.stream().anyMatch(line -> line.start.is(letter, code));
    }

    boolean has(String key, char letter, int code) {
        return lines.stream().anyMatch(line -> line.key.equals(key) && line.start.is(letter, code));
    }

    private Line[] candidates(GcodeLine line, boolean hasBegun) {
        return !hasBegun ? lines.toArray(Line[]::new) : line.has('M') ? later : laterWithoutM;
    }

    private static Match joined(Match earlier, Line known, Map<String, String> found) {
        Set<String> keys = new HashSet<>(earlier.keys);
        keys.add(known.key);
        Map<String, Double> values = new HashMap<>(earlier.values);
        found.forEach((name, value) -> values.put(name, Double.valueOf(value)));
        GcodeLine line = earlier.line;
        if (earlier.keys.isEmpty()
                && !known.asWritten.pattern.matcher(line.code()).matches()) {
            line = new GcodeLine(
                    line.number(),
                    unescaped(PLACEHOLDER
                            .matcher(known.text)
                            .replaceAll(name -> found.get(name.group(1).toLowerCase(Locale.ROOT)))));
        }
        return new Match(line, keys, values, earlier.isLiteral || found.isEmpty());
    }

    private static String unescaped(String text) {
        return text.replace("\\{", "{").replace("\\}", "}");
    }

    /** In capitals, without blanks, numbering and needless zeros; and if it is all words, those in order. */
    private static String spelling(String code) {
        String bare = NUMBERING
                .matcher(code.toUpperCase(Locale.ROOT).replaceAll("\\s", ""))
                .replaceAll("");
        String plain = DIGITS.matcher(bare)
                .replaceAll(number ->
                        new BigDecimal(number.group()).stripTrailingZeros().toPlainString());
        List<String> words =
                WORD.matcher(plain).results().map(MatchResult::group).toList();
        return String.join("", words).equals(plain)
                ? words.stream()
                        .sorted(Comparator.comparing(word -> word.charAt(0)))
                        .collect(Collectors.joining())
                : plain;
    }
}
