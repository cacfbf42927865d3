package org.ombre.exporters.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the independent programs that judge the exports. */
final class Programs {
    private static final String PYTHON = "/usr/bin/python3";

    private Programs() {}

    /** Runs a script with Debian's meshio and NumPy, and returns what it prints. */
    static String python(Path folder, String script, String... arguments) throws IOException, InterruptedException {
        assumeTrue(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/meshio")), "python3-meshio is not installed");
        return run(
                folder,
                Stream.concat(
                                Stream.of(PYTHON, "-c", "import sys, meshio, numpy as np\n" + script),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }

    static String run(Path folder, String... command) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of(command[0])), command[0] + " is not installed");
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), out + Files.readString(errors));
        return out.strip();
    }
}
