package org.ombre.machines.deposition.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.Verification;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.testing.Respellings;

/** One printed digit is found in a large layer, and is traced to it. The part is three layers of a plate 90 mm long. */
class ExactPlanTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mixing-extruder | firmware=marlin | G1 X                    | 0.001
            mixing-extruder | firmware=marlin | G1 X\\S+ Y\\S+ E      | 0.00001
            mixing-extruder | firmware=reprap | M567 P0 E               | 0.0001
            mixing-extruder | temperature=200,230 | M104 S              | 1
            tool-changer    | firmware=reprap | M109 S                  | 1
            tool-changer    | firmware=marlin | G1 X\\S+ Y             | 0.001
            powder-ded      | delay=10        | M67 E0 Q                | 0.0001
            powder-ded      | delay=10        | M3 S                    | 0.0001
            powder-ded      | delay=10        | G1 X\\S+ Y\\S+ F      | 0.1
            """)
    void oneDigitIsFoundInItsLayer(String machine, String setting, String before, BigDecimal digit) throws IOException {
        List<Finding> findings = build(machine, setting)
                .edit(text -> nudged(text, before, digit))
                .verify()
                .findings();

        assertEquals("plan", findings.get(0).rule());
        assertTrue(findings.get(0).problem().message().startsWith("layer 1 "), findings.toString());
    }

    @Test
    void movesThatAreSplitExactlyHideNothing() throws IOException {
        Printed job = build("mixing-extruder", "firmware=marlin");
        String original = job.text();

        Verification split = job.edit(text -> Respellings.split(text, 2, 9, 9)).verify();
        assertEquals(List.of(), split.findings());
        assertEquals(List.of(), split.warnings());

        String edited = Respellings.split(nudged(original, "G1 X", new BigDecimal("0.001")), 2, 9, 9);
        assertFalse(job.edit(text -> edited).verify().passes());
    }

    @Test
    void movesThatAreSplitAndRoundedPassWithAWarning() throws IOException {
        Verification split = build("mixing-extruder", "firmware=marlin")
                .edit(text -> Respellings.split(text, 3, 3, 5))
                .verify();

        assertEquals(List.of(), split.findings());
        assertEquals(
                List.of("plan"), split.warnings().stream().map(Finding::rule).toList());
    }

    @Test
    void aLongerWaitFailsOnlyWhileAChangeIsOnItsWay() throws IOException {
        UnaryOperator<String> wait = text -> text.replace("(LAYER:1)\n", "(LAYER:1)\nG4 P0.0001\n");

        assertFalse(gradedUpwards("delay=10").edit(wait).verify().passes());
        assertEquals(List.of(), gradedUpwards("delay=0").edit(wait).verify().findings());
    }

    /** Adds to the first number after a pattern, in the second layer. */
    private static String nudged(String program, String before, BigDecimal digit) {
        int layer = program.indexOf("LAYER:1");
        return program.substring(0, layer)
                + Pattern.compile("(?m)^(" + before + ")([\\d.]+)")
                        .matcher(program.substring(layer))
                        .replaceFirst(found -> found.group(1) + new BigDecimal(found.group(2)).add(digit));
    }

    /** The mix changes from each layer to the next. */
    private Printed gradedUpwards(String setting) {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 20, 20, 1.5), folder.resolve("block.stl"));
        Path design = Cli.newDesign(folder, part, "A,B", "--grade", "z", "--stop", "0=3:2", "--stop", "1.5=2:3");
        return Printed.build(design, folder.resolve("job"), "powder-ded", setting);
    }

    private Printed build(String machine, String setting) {
        double top = machine.equals("powder-ded") ? 1.5 : 0.6;
        Path part = Meshes.writeStl(Meshes.box(40, 40, 0, 130, 90, top), folder.resolve("plate.stl"));
        Path design = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "40=3:1", "--stop", "130=1:3");
        return Printed.build(design, folder.resolve("job"), machine, setting);
    }
}
