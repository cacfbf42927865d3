package org.ombre.machines.laser.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.verify.Verification;
import org.ombre.testing.Jobs;
import org.ombre.testing.Mutants;
import org.ombre.testing.ReferenceMachine;

/** Verification follows the state of laser, wire and table, although the checksums are renewed. */
class WireMutationTest {

    @TempDir
    Path folder;

    private Built build(String... settings) {
        return Built.of(Built.PLATE, folder, "wire-laser", settings);
    }

    private Mutants mutants() throws IOException {
        build("layer=0.5");
        return new Mutants(
                Built.PLATE,
                folder,
                new ReferenceMachine.Model(ReferenceMachine.Kind.WIRE, false, 0.8, 0.5, 0, 0, Math.PI * 0.09 / 60));
    }

    @Test
    void everyEditThatChangesTheDepositFails() throws IOException {
        mutants().assertCaught(1993, 100);
    }

    @Test
    void harmlessEditsPass() throws IOException {
        mutants().assertRespellingsPass();
    }

    /** Each edit is made once, in the second layer. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M3 S400|M3 S0|laser-power",
                "M3 S400|M3 S300|laser-power",
                "M3 S400|''|wire-feed",
                "M62 P0|M62 P1|unknown-command",
                "M65 P0|''|wire-feed",
                "M5|''|laser-power",
                "M65 P0|G4 P1~M65 P0|blob",
                "F480.0|F500|speed",
                "G0 Z3.0|G0 Z1.0|clearance",
                "G0 Z1.0|G0 Z0.1|collision",
                "G0 Z1.0|G0 Z-1|bed",
                "G0 Z1.0|G0 Z1.1|plan",
                "M62 P0|M101~M62 P0|unknown-command",
                "M67 E1 Q|M67 E1 Q-|wire-feed",
                "M5|M5~G20|plan",
                "M5|M5~G91|plan",
                "M5|M5~G92 X0 Y0|plan"
            })
    void eachFaultIsNamed(String from, String to, String rule) throws IOException {
        Built job = build("layer=0.5");
        String[] halves = Files.readString(job.file()).split("(?=\\(LAYER:1)");
        Files.writeString(job.file(), halves[0] + halves[1].replaceFirst(from, to.replace('~', '\n')));
        Jobs.reseal(folder);

        Verification result = job.verify();

        assertFalse(result.passes());
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.rule().equals(rule)),
                result.findings().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "laser-on-code=M68 E3 Q{power}\\nM64 P1|laser-off-code=M65 P1",
                "wire-on-code=M64 P0\\nG4 P0.1|wire-off-code=M65 P0\\nG4 P0.2",
                "wire-on-code=|wire-off-code=",
                "feed-code=M101 P{wire} Q{feed}|wire-off-code=M63 P0",
                "layer-code=G0 Z50\\nG0 X40 Y40\\nM102|end-code=G0 X0 Y100\\nM30",
                "clearance=0|contours=1"
            })
    void aShopsOwnWaysPass(String one, String other) {
        assertEquals(List.of(), build("layer=0.5", one, other).verify().findings());
    }
}
