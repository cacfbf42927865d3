package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.testing.Cli;

class ScriptTest {
    @TempDir
    Path scratch;

    @Test
    void aScriptGetsItsArguments() throws IOException {
        Path result = scratch.resolve("result.txt");
        Cli.succeed("script", script("""
                        public static void main(String[] words) throws Exception {
                            java.nio.file.Files.writeString(java.nio.file.Path.of(words[0]), words[1]);
                        }"""), result, "done");
        assertEquals("done", Files.readString(result));
    }

    @Test
    void aMainMethodMustBeStatic() throws IOException {
        Cli.run("script", script("public void main(String[] words) {}"))
                .assertFailure(2, "Trial.java", "public static main");
    }

    @Test
    void aFailureInAStaticFieldIsTheScriptsOwn() throws IOException {
        Cli result = Cli.run(
                "script",
                script("static int size = Integer.parseInt(\"ten\");\npublic static void main(String[] words) {}"));
        assertEquals(2, result.exitCode());
        assertTrue(result.err().contains("Trial.java, line 2: "), result.err());
    }

    private Path script(String members) throws IOException {
        return Files.writeString(scratch.resolve("Trial.java"), "public class Trial {\n" + members + "\n}\n");
    }
}
