package org.ombre.gmsh.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.gmsh.Gmsh;
import org.ombre.gmsh.GmshPreferences;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;

class GmshTest {
    @TempDir
    Path folder;

    @AfterEach
    void restorePreferences() {
        GmshPreferences.DEFAULT.save();
    }

    @BeforeAll
    static void useScratchHome() {
        assertTrue(Files.exists(Examples.root()));
        assertNotNull(System.getProperty("ombre.config"));
    }

    private void standIn(String commands, int seconds) throws IOException {
        assumeTrue(Files.exists(Path.of("/bin/sh")));
        Path program = Files.writeString(folder.resolve("my gmsh é"), "#!/bin/sh\n" + commands + "\n");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        new GmshPreferences(program.toString(), seconds).save();
    }

    private static String failureOf(String script) {
        return assertThrows(InputException.class, () -> {
                    try (Gmsh gmsh = new Gmsh(Work.silent())) {
                        gmsh.run(script);
                    }
                })
                .getMessage();
    }

    @Test
    void errorsAreToldInGmshsWords() {
        assertTrue(failureOf("Point(1) = {nothing, 0, 0};").contains("Unknown variable 'nothing'"));
    }

    @Test
    void aMissingProgramComesWithAHint() {
        new GmshPreferences(folder.resolve("none").toString(), 5).save();
        assertTrue(failureOf("").matches("there is no Gmsh at .*(install|download).*OMBRE_GMSH.*"));
        Cli.succeed("info", Examples.part("tube.stl"));
    }

    @Test
    void aCrashIsExplained() throws IOException {
        standIn("echo out of luck; exit 139", 5);
        assertTrue(failureOf("").matches("Gmsh crashed.*139.*out of luck"));
    }

    @Test
    void itIsAskedToKeepFreedMemory() throws IOException {
        standIn("echo keeps $MALLOC_TRIM_THRESHOLD_ and $MALLOC_MMAP_THRESHOLD_; exit 139", 5);
        assertTrue(failureOf("").matches(".*keeps \\d+ and \\d+.*"));
    }

    @Test
    void theTimeLimitEndsIt() throws IOException {
        standIn("sleep 100", 1);
        assertTrue(failureOf("").contains("time limit of 1 s"));
    }

    @Test
    void cancellingEndsItAndRemovesItsFolder() throws IOException {
        standIn("echo $$ > pid.tmp; mv pid.tmp pid.txt; sleep 100", 100);
        AtomicReference<Path> pid = new AtomicReference<>();
        NullProgressMonitor onceStarted = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return Files.exists(pid.get());
            }
        };
        try (Gmsh gmsh = new Gmsh(new Work(onceStarted, problem -> {}))) {
            pid.set(gmsh.file("pid.txt"));
            assertThrows(OperationCanceledException.class, () -> gmsh.run(""));
            assertTrue(
                    ProcessHandle.of(Long.parseLong(Files.readString(pid.get()).strip()))
                            .isEmpty());
        }
        assertFalse(Files.exists(pid.get().getParent()));
    }

    @Test
    void preferencesOfVersionOneAreRead() throws IOException {
        Path file = Files.createDirectories(Path.of(System.getProperty("ombre.config")))
                .resolve("gmsh.properties");
        String sample = "version=1\nprogram=C:\\\\users\\\\Zoë\\\\gmsh.exe\nseconds=30\n";
        Files.writeString(file, sample);
        assertEquals(new GmshPreferences("C:\\users\\Zoë\\gmsh.exe", 30), GmshPreferences.load());
        GmshPreferences.load().save();
        assertEquals(sample, Files.readString(file));
    }
}
