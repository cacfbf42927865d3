package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import picocli.CommandLine;

/** Reads the values that several commands take, with errors that name the option or the file. */
final class Arguments {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"']++)++|[\"']");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    private Arguments() {}

    /** @param option as it was typed */
    static double number(String option, String text) {
        try {
            return Numbers.parse(text);
        } catch (InputException e) {
            throw e.in(option);
        }
    }

    /** Those of a list such as {@code A, B}. */
    static List<String> names(String text) {
        return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    /**
     * @param file an output; null if none was asked for
     * @param reason such as "the picture is a PNG"
     */
    static void requireExtension(@Nullable Path file, String reason, String... extensions) {
        if (file != null && !List.of(extensions).contains(FilePaths.extension(file))) {
            throw new InputException(file + ": " + reason + ", so its name must end in ." + extensions[0]);
        }
    }

    static void warnUnlessNamedAsDesign(Path file, Work work) {
        if (!FilePaths.extension(file).equals(DesignFiles.EXTENSION)) {
            work.warn(file + " is a design, whose name should end in ." + DesignFiles.EXTENSION
                    + "; 'ombre export' writes other formats");
        }
    }

    static boolean isYes(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw new InputException("give yes or no");
        };
    }

    /** Three numbers such as {@code 1,2.5,0}. */
    static Vector3dc point(String text) {
        double[] numbers =
                Arrays.stream(text.split(",", -1)).mapToDouble(Numbers::parse).toArray();
        if (numbers.length != 3) {
            throw new InputException("it is not three numbers x,y,z");
        }
        return new Vector3d(numbers);
    }

    /** Does something for each value of an option, and puts the option and the value before any error. */
    static void each(String option, List<String> values, Consumer<String> action) {
        for (String value : values) {
            try {
                action.accept(value);
            } catch (InputException e) {
                throw e.in(option + " " + value);
            }
        }
    }

    /** Like {@link #each}, for an option that may be absent. */
    static void ifGiven(String option, @Nullable String value, Consumer<String> action) {
        each(option, value == null ? List.of() : List.of(value), action);
    }

    /** Splits at spaces, except within single or double quotes. */
    static String[] words(String text) {
        List<String> words =
                WORD.matcher(text).results().map(word -> word.group()).toList();
        if (words.contains("'") || words.contains("\"")) {
            throw new InputException("a quote is not closed");
        }
        return words.stream()
                .map(word -> QUOTED.matcher(word).replaceAll("$1$2"))
                .toArray(String[]::new);
    }

    /** Fills in the fields of a set of options, apart from any command. */
    static <T> T parse(T options, String... words) {
        try {
            new CommandLine(options).setExpandAtFiles(false).parseArgs(words);
            return options;
        } catch (CommandLine.ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }
}
