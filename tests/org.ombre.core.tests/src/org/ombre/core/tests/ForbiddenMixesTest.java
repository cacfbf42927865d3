package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class ForbiddenMixesTest {
    @TempDir
    Path folder;

    @Test
    void theEndsOfARangeAreAllowedUnlessTheyAreOpen() {
        ForbiddenMixes mixes = ForbiddenMixes.of(design("B=0.2:0.4"));

        assertEquals(Optional.of("forbidden range 'B=0.2:0.4'"), mixes.rangeOf(mix(0.201, 0), 0));
        assertFalse(mixes.rangeOf(mix(0.2, 0), 0).isPresent());
        assertFalse(mixes.rangeOf(mix(0.201, 0), 0.005).isPresent());
        assertTrue(
                ForbiddenMixes.of(design("B=0.9:1")).rangeOf(mix(1, 0), 0.005).isPresent());
    }

    @Test
    void aBlendMustMeetAllLimitsAtOnce() {
        ForbiddenMixes mixes = ForbiddenMixes.of(design("B=0.3:0.5,C=0.3:0.5"));

        assertTrue(mixes.rangeBetween(mix(0.8, 0), mix(0, 0.8), 0).isPresent());
        // Each limit is met somewhere along the way, but B + C stays 0.5.
        assertFalse(mixes.rangeBetween(mix(0.5, 0), mix(0, 0.5), 0).isPresent());
    }

    @Test
    void aCalibrationMovesTheRangeToWhatIsCommanded() throws IOException {
        Path table = Files.writeString(folder.resolve("bars.csv"), "material,nominal,measured\nB,0.8,0.4\n");

        // The machine gives half of what it is asked for.
        ForbiddenMixes mixes = ForbiddenMixes.of(
                design("B=0.2:0.3"),
                ExtensionPoint.MACHINES.preferred().settings(Map.of(Machine.CALIBRATION, table.toString())));

        assertTrue(mixes.rangeOf(mix(0.41, 0), 0).isPresent()
                && mixes.rangeOf(mix(0.59, 0), 0).isPresent());
        assertFalse(mixes.rangeBetween(mix(0, 0), mix(0.39, 0), 0).isPresent());
    }

    private static double[] mix(double b, double c) {
        return new double[] {1 - b - c, b, c};
    }

    private GradedDesign design(String range) {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 1, 1, 1), folder.resolve("cube.stl"));
        Path file = Cli.newDesign(folder, part, "A,B,C", "--mix", "1:0:0", "--forbid", range);
        return GradedDesign.of(DesignFiles.load(file), Work.silent());
    }
}
