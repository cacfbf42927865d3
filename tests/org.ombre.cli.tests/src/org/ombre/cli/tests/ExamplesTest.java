package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;

/** The script that makes the examples, run in this process. */
class ExamplesTest {
    private static final Path EXAMPLES = Examples.root().resolve("examples");

    @TempDir
    Path folder;

    @Test
    void newAndEditAloneMakeEveryExample() throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("parts"));
        try (Stream<Path> files = Files.walk(EXAMPLES, 2)) {
            for (Path file : files.filter(each -> each.toString().matches(".*(\\.stl|\\.igs|\\.ecore|make-examples)"))
                    .toList()) {
                Files.copy(file, folder.resolve(EXAMPLES.relativize(file)));
            }
        }
        List<List<String>> commands = commands();
        assertEquals(List.of(), designs(folder), "only its commands may write designs");
        for (List<String> words : commands) {
            assertTrue(Set.of("new", "edit").contains(words.get(0)), words.toString());
            Cli.succeed(words.stream()
                    .map(word -> word.matches("[\\w/-]+\\.(fgm|stl|igs|ecore)") ? folder.resolve(word) : word)
                    .toArray());
        }
        assertEquals(designs(EXAMPLES), designs(folder));
        for (String name : designs(EXAMPLES)) {
            assertEquals(Files.readAllLines(EXAMPLES.resolve(name)), Files.readAllLines(folder.resolve(name)), name);
        }
    }

    /** The shell splits the words, and hands them to a function that prints them in place of Ombre. */
    private List<List<String>> commands() throws IOException, InterruptedException {
        Process shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        "note() { printf '%s\\t' \"$@\"; echo; }; OMBRE=note; . \"$0\"",
                        folder.resolve("make-examples").toString())
                .redirectErrorStream(true)
                .start();
        String text = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, shell.waitFor(), text);
        return text.lines().map(line -> List.of(line.split("\t"))).toList();
    }

    private static List<String> designs(Path place) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".fgm"))
                    .sorted()
                    .toList();
        }
    }
}
