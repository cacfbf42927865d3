package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.LayerRange;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** A copy of a job's folder, taken between two of a build's last steps, is what a kill at that moment leaves. */
class KilledBuildTest {
    private static final String LAST_STAGE = "Moving the files into place";

    @TempDir
    Path scratch;

    private Path design;
    private Path job;

    @BeforeEach
    void makeDesign() {
        design = Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(2), scratch.resolve("cube.stl")), "A,B", "--mix", "1:1");
        job = scratch.resolve("job");
    }

    @ParameterizedTest
    @CsvSource({
        "polyjet, 0.5, polyjet, 1",
        "polyjet, 1, polyjet, 0.5",
        "bitplanes, 1, polyjet, 1",
        "polyjet, 1, bitplanes, 1",
        "cli, 1, cli, 0.5"
    })
    void everyStopLeavesTheEarlierJobOrTheNew(String oldMachine, String oldLayer, String machine, String layer)
            throws IOException {
        build(job, oldMachine, oldLayer);
        Files.writeString(job.resolve("notes.txt"), "mine");
        Map<String, String> earlier = Jobs.finished(job);
        List<Path> stops = stops(machine, layer, null);
        Map<String, String> next = Jobs.finished(job);
        assertNotEquals(earlier, next);

        assertTrue(stops.size() > JobReport.read(job).files().size() + 3, "a stop for each file and each record");
        for (Path stop : stops) {
            // The first two are before any step, and with the new record staged.
            Map<String, String> expected = stops.indexOf(stop) < 2 ? earlier : next;
            if (Files.exists(stop.resolve("job.json"))) {
                assertEquals(expected, Jobs.finished(stop), "a record with other files at " + stop);
            }
            JobReport.read(stop);
            assertEquals(expected, Jobs.finished(stop), "after reading " + stop);
        }
    }

    @Test
    void aFirstBuildIsWholeOnceItsRecordIsStaged() throws IOException {
        List<Path> stops = stops("polyjet", "1", null);
        assertFalse(JobReport.isIn(stops.get(0)));
        for (Path stop : stops.subList(1, stops.size())) {
            assertTrue(JobReport.isIn(stop));
            JobReport.read(stop);
            assertEquals(Jobs.finished(job), Jobs.finished(stop));
        }
    }

    @Test
    void buildingAgainAfterAnyStopLeavesNothingOfEitherJob() throws IOException {
        build(job, "bitplanes", "1");
        Map<String, String> third = Jobs.checksums(build(scratch.resolve("third"), "polyjet", "2"));
        for (Path stop : stops("polyjet", "1", null)) {
            assertEquals(third, Jobs.checksums(build(stop, "polyjet", "2")), "" + stop);
        }
    }

    @Test
    void verifyingAndMergingFinishTheJob() throws IOException {
        build(job, "polyjet", "1");
        List<Path> stops = stops("polyjet", "0.5", null);
        Cli.succeed("verify", design, stops.get(3));
        assertEquals(Jobs.checksums(job), Jobs.checksums(stops.get(3)));
        Cli.succeed("merge", stops.get(4), "-o", scratch.resolve("merged"));
        assertEquals(Jobs.checksums(job), Jobs.checksums(scratch.resolve("merged")));
    }

    @Test
    void aRangeThatIsAddedKeepsTheEarlierLayers() throws IOException {
        Cli.succeed("build", design, "-o", job, "--machine", "polyjet", "--set", "layer=0.5", "--layers", "0-1");
        List<Path> stops = stops("polyjet", "0.5", new LayerRange(2, 3));
        Map<String, String> whole = Jobs.checksums(build(scratch.resolve("whole"), "polyjet", "0.5"));
        for (Path stop : stops.subList(2, stops.size())) {
            JobReport.read(stop);
            assertEquals(whole, Jobs.finished(stop));
        }
    }

    @Test
    void aFileThatTheUserHasPutInTheWayIsKeptAndSoIsTheJob() throws IOException {
        build(job, "polyjet", "1");
        Path stop = stops("polyjet", "0.5", null).get(2);
        Path own = Files.writeString(stop.resolve("slice_0003.png"), "mine");
        Map<String, String> before = Jobs.checksums(stop);
        Cli.run("verify", design, stop).assertFailure(2, "slice_0003.png", "would be overwritten");
        assertEquals(before, Jobs.checksums(stop));

        Files.delete(own);
        Cli.succeed("verify", design, stop);
    }

    @Test
    void aFailureAmongTheRenamesLosesNothing() throws IOException {
        build(job, "polyjet", "1");
        Path obstacle = job.resolve("slice_0002.png");
        InputException failure = assertThrows(
                InputException.class,
                () -> run(
                        "polyjet",
                        "0.5",
                        null,
                        monitor -> assertDoesNotThrow(() -> Files.createDirectories(obstacle))));
        assertTrue(failure.getMessage().contains("cannot be written"), failure.getMessage());
        assertFalse(Files.exists(job.resolve("job.json")));

        Files.delete(obstacle);
        JobReport.read(job);
        assertEquals(Jobs.checksums(build(scratch.resolve("whole"), "polyjet", "0.5")), Jobs.checksums(job));
    }

    @Test
    void aCancelAmongTheRenamesComesTooLate() throws IOException {
        build(job, "polyjet", "1");
        run("polyjet", "0.5", null, monitor -> monitor.setCanceled(true));
        assertEquals(Jobs.checksums(build(scratch.resolve("whole"), "polyjet", "0.5")), Jobs.checksums(job));
    }

    /** Builds into the job's folder, and returns a copy of it from before the first step and after each. */
    private List<Path> stops(String machine, String layer, @Nullable LayerRange range) {
        List<Path> stops = new ArrayList<>();
        run(
                machine,
                layer,
                range,
                monitor -> stops.add(assertDoesNotThrow(() -> copy(scratch.resolve("stop" + stops.size())))));
        return stops;
    }

    private void run(
            String machine, String layer, @Nullable LayerRange range, Consumer<IProgressMonitor> betweenSteps) {
        NullProgressMonitor monitor = new NullProgressMonitor() {
            private boolean isLastStage;

            @Override
            public void beginTask(@Nullable String name, int steps) {
                isLastStage = LAST_STAGE.equals(name);
                worked(0);
            }

            @Override
            public void worked(int steps) {
                if (isLastStage) {
                    betweenSteps.accept(this);
                }
            }
        };
        Design model = DesignFiles.load(design);
        Builds.run(
                GradedDesign.of(model, Work.silent()),
                JobSetup.of(model, machine, Map.of("layer", layer)),
                new BuildOptions(job, range, false),
                new Work(monitor, problem -> {}));
    }

    private Path build(Path folder, String machine, String layer) {
        Cli.succeed("build", design, "-o", folder, "--machine", machine, "--set", "layer=" + layer);
        return folder;
    }

    private Path copy(Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(job)) {
            for (Path path : paths.toList()) {
                Files.copy(path, target.resolve(job.relativize(path)));
            }
        }
        return target;
    }
}
