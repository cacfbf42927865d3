package org.ombre.machines.deposition.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.testing.Mutants;
import org.ombre.testing.ReferenceMachine;
import org.ombre.testing.ReferenceMachine.Kind;

/** Verification fails the edits of a program that change its deposit, and passes those that only change its text. */
class MutationTest {

    /** The mm³/s that 1 g/min deposits, of a powder of 7.9 g/cm³ of which 60% is caught. */
    private static final double POWDER_FLOW = 1000 / 7.9 / 60 * 0.6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"MIXER,marlin", "MIXER,reprap", "TOOLS,marlin", "TOOLS,reprap", "POWDER,"})
    void everyEditThatChangesTheDepositFails(Kind kind, String firmware) throws IOException {
        mutants(kind, firmware).assertCaught(16, 40);
    }

    @ParameterizedTest
    @CsvSource({"MIXER,marlin", "MIXER,reprap", "TOOLS,marlin", "TOOLS,reprap", "POWDER,"})
    void harmlessEditsPass(Kind kind, String firmware) throws IOException {
        mutants(kind, firmware).assertRespellingsPass();
    }

    /** Four layers of a block that is graded along x, with the machine's default settings. */
    private Mutants mutants(Kind kind, String firmware) throws IOException {
        boolean isPowder = kind == Kind.POWDER;
        Path part = Meshes.writeStl(Meshes.box(10, 10, 0, 30, 20, isPowder ? 2 : 0.8), folder.resolve("block.stl"));
        Path design = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "10=1:0", "--stop", "30=0:1");
        Path job = folder.resolve("job");
        if (isPowder) {
            Printed.build(design, job, "powder-ded");
            return new Mutants(design, job, new ReferenceMachine.Model(kind, false, 1, 0.5, 10, 0.8, POWDER_FLOW));
        }
        boolean isMixer = kind == Kind.MIXER;
        Printed.build(design, job, isMixer ? "mixing-extruder" : "tool-changer", "firmware=" + firmware);
        return new Mutants(
                design,
                job,
                new ReferenceMachine.Model(
                        kind, firmware.equals("marlin"), 0.45, 0.2, isMixer ? 30 : 0, isMixer ? 2 : 0, 0));
    }
}
