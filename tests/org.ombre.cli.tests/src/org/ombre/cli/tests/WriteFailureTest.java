package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** Whatever ends a write, what was there stays whole. See also {@link JobFolderTest} and {@link KilledBuildTest}. */
class WriteFailureTest {
    @TempDir
    Path scratch;

    @Test
    void aFullDiskLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(scratch.resolve("part.fgm"), "old");
        InputException failure = assertThrows(
                InputException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[200_000]);
                    assertEquals("old", Files.readString(file), "what a kill would leave");
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": cannot be written: No space left on device", failure.getMessage());
        assertEquals("old", Files.readString(file));
        assertEquals(Set.of("part.fgm"), Jobs.checksums(scratch).keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"polyjet", "bitplanes", "alpha", "cli", "mixing-extruder", "laser-hatch"})
    void theEarlierJobIsWholeAtEveryStepAndAfterMemoryRunsOut(String machine) throws IOException {
        Path design = Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(4), scratch.resolve("cube.stl")), "A,B", "--mix", "1:1");
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--force", "--machine", machine, "--set", "layer=1");
        Map<String, String> before = Jobs.finished(job);
        NullProgressMonitor failing = new NullProgressMonitor() {
            private int steps;

            @Override
            public void worked(int work) {
                assertEquals(before, Jobs.finished(job), "what a kill would leave");
                if (Files.exists(job.resolve(".ombre-partial")) && ++steps == 5) {
                    throw new OutOfMemoryError();
                }
            }
        };
        Design model = DesignFiles.load(design);
        GradedDesign graded = GradedDesign.of(model, Work.silent());
        JobSetup setup = JobSetup.of(model, machine, Map.of("layer", "0.25"));
        assertThrows(
                OutOfMemoryError.class,
                () -> Builds.run(graded, setup, new BuildOptions(job), new Work(failing, problem -> {}, 1)));
        assertEquals(before, Jobs.finished(job));
    }
}
