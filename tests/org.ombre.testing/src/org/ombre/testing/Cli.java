package org.ombre.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ombre.cli.internal.Ombre;
import org.ombre.cli.internal.StreamConsole;
import org.ombre.core.io.FilePaths;

/** The outcome of one command, run in this process. */
public record Cli(int exitCode, String out, String err) {
    /** Each argument is turned into text, so paths and numbers will do. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        StreamConsole console = new StreamConsole(new PrintWriter(out), new PrintWriter(err), false);
        int exitCode =
                Ombre.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exitCode, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli succeed(Object... arguments) {
        Cli result = run(arguments);
        assertEquals(0, result.exitCode, result.err);
        return result;
    }

    /** Makes a design in {@code folder} with {@code ombre new}, and returns its path. */
    public static Path newDesign(Path folder, Path part, String materials, String... grading) {
        Path design = folder.resolve(FilePaths.stem(part) + ".fgm");
        succeed(Stream.concat(Stream.of("new", part, "-o", design, "--materials", materials), Stream.of(grading))
                .toArray());
        return design;
    }

    /** Asserts the exit code, a message with all these pieces, and no stack trace. */
    public void assertFailure(int expectedCode, String... pieces) {
        assertEquals(expectedCode, exitCode, err);
        for (String piece : pieces) {
            assertTrue(err.contains(piece), "no '" + piece + "' in: " + err);
        }
        assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
