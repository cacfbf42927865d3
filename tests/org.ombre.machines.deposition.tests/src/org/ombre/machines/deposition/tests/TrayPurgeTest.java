package org.ombre.machines.deposition.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** Each copy on a tray counts for the purge position, where its pose puts it. */
class TrayPurgeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"mixing-extruder,250", "tool-changer,360"})
    void aCopyNearTheFirstCornerMovesThePurgeToTheNext(String machine, double bedWidth) {
        Path part = Meshes.writeStl(Meshes.box(2, 2, 0, 14, 14, 1.6), folder.resolve("pad.stl"));
        Path design = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "2=3:1", "--stop", "14=1:3");
        Cli.succeed("place", design, "--copies", "2");
        Cli.succeed("place", design, "--copy", "1", "--move", "60,60,0");

        Printed job = Printed.build(design, folder.resolve("job"), machine);

        assertEquals(bedWidth, job.report().figures().get("purge_x_mm"));
        assertEquals(0, job.report().figures().get("purge_y_mm"));
        assertEquals(List.of(), job.verify().findings());
    }
}
