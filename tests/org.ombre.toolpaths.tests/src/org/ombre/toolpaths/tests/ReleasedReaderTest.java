package org.ombre.toolpaths.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.job.Machine;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.testing.ThirdParty;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.ProgramReader;

/** A machine that was written against release 1.1 has codes and settings of its own, and still verifies. */
public class ReleasedReaderTest {
    private static final String DECLARATION = """
            <plugin><extension point="org.ombre.core.machines">
              <machine id="syringe" name="Syringe" description="Paste." class="org.ombre.toolpaths.tests.ReleasedReaderTest$Syringe">
                <setting key="layer" type="number" default="1" help="Of a layer."/>
                <setting key="bed" type="text" default="glass" help="What it is made of."/>
                <setting key="end-code" type="lines" default="M99" help="Closes the job."/>
              </machine>
            </extension></plugin>
            """;

    @TempDir
    Path folder;

    /** Fills 4 by 2 by 1 mm with two beads, under an offset. M700 X sets the bead's section. */
    public static final class Syringe implements Machine {
        @Override
        public Resolution resolution(Settings settings) {
            return new Resolution(1, 1, 1);
        }

        @Override
        public void build(Build build) throws IOException {
            build.begin(1);
            build.write("paste.nc", "G0 X50 Y50 Z9\nG92 X0 Y0.5 Z1\nM700 X1\nG1 X4\nG0 Y1.5\nG1 X0\nM99\n");
        }

        @Override
        public void read(ReadBack job) throws IOException {
            new ProgramReader(job, job.beads(1, new Resolution(2, 2, 1), Tolerance.BEADS), 1) {
                private double section;

                @Override
                protected void control(GcodeLine line) {
                    section = line.is('M', 700) ? line.value('X', 0) : section;
                }

                @Override
                protected void moved(GcodeLine line, double length) {
                    if (line.is('G', 1)) {
                        deposit(length, share -> new double[] {share * length * section});
                    }
                }
            }.read();
        }
    }

    @Test
    void itsOwnCodesAreNoFindings() {
        ThirdParty.contribute(getClass(), DECLARATION);
        try {
            Path design = Cli.newDesign(
                    folder,
                    Meshes.writeStl(Meshes.box(0, 0, 0, 4, 2, 1), folder.resolve("bar.stl")),
                    "A",
                    "--mix",
                    "1");
            Cli.succeed("build", design, "-o", folder.resolve("job"), "--machine", "syringe");

            Cli result = Cli.succeed("verify", design, folder.resolve("job"), "--json");

            assertEquals(
                    8,
                    result.json()
                            .getAsJsonArray("materials")
                            .get(0)
                            .getAsJsonObject()
                            .get("volume_mm3")
                            .getAsDouble(),
                    1e-4);
        } finally {
            ThirdParty.withdraw(getClass());
        }
    }
}
