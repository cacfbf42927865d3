package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

class JobFolderTest {
    @TempDir
    Path scratch;

    private Path design;
    private Path job;

    @BeforeEach
    void buildTenLayers() {
        design = Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(10), scratch.resolve("cube.stl")), "A,B", "--mix", "1:1");
        job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--set", "layer=1");
    }

    @Test
    void theRecordListsEveryFileWithItsChecksum() throws IOException {
        Map<String, String> files = Jobs.finished(job);
        files.remove("job.json");
        assertEquals(
                files,
                JobReport.read(job).files().stream()
                        .collect(Collectors.toMap(JobReport.JobFile::name, JobReport.JobFile::sha256)));
    }

    @Test
    void aNewJobReplacesTheOldAndLeavesOtherFilesAlone() throws IOException {
        Files.writeString(job.resolve("notes.txt"), "mine");
        Cli.succeed("build", design, "-o", job, "--set", "layer=5");
        assertEquals(
                Set.of("job.json", "notes.txt", "resins.txt", "slice_0000.png", "slice_0001.png"),
                Jobs.finished(job).keySet());
    }

    @Test
    void someoneElsesFileOfTheSameNameStopsTheBuild() throws IOException {
        Files.writeString(job.resolve("slice_0012.png"), "mine");
        Map<String, String> before = Jobs.finished(job);
        Cli.run("build", design, "-o", job, "--set", "layer=0.5")
                .assertFailure(2, "slice_0012.png", "would be overwritten");
        assertEquals(before, Jobs.finished(job));
    }

    @Test
    void anEditedRecordDeletesNothingOutsideTheFolder() throws IOException {
        Files.writeString(
                job.resolve("job.json"),
                Files.readString(job.resolve("job.json")).replace("slice_0009.png", "../cube.stl"));
        Cli.succeed("build", design, "-o", job, "--set", "layer=5");
        assertTrue(Files.exists(scratch.resolve("cube.stl")));
    }

    @Test
    void cancellingLeavesTheEarlierJobWhole() throws IOException {
        Map<String, String> before = Jobs.finished(job);
        NullProgressMonitor impatient = new NullProgressMonitor() {
            private int steps;

            @Override
            public void worked(int work) {
                setCanceled(++steps > 20);
            }
        };
        Design model = DesignFiles.load(design);
        GradedDesign graded = GradedDesign.of(model, Work.silent());
        assertThrows(
                OperationCanceledException.class,
                () -> Builds.run(
                        graded,
                        JobSetup.of(model, null, Map.of()),
                        new BuildOptions(job),
                        new Work(impatient, problem -> {})));
        assertEquals(before, Jobs.finished(job));
    }
}
