package org.ombre.machines.deposition.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.verify.Verification;
import org.ombre.geometry.Mesh;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** What holds for all four machines, on a small block that is graded along x. */
class JobsTest {
    private static final String LAYER_START = "(?m)^(?=;LAYER_CHANGE|\\(LAYER:|\\$\\$LAYER/)";

    @TempDir
    Path folder;

    static Stream<String> machines() {
        return Stream.of("cli", "mixing-extruder", "tool-changer", "powder-ded");
    }

    @ParameterizedTest
    @MethodSource("machines")
    void aRangeOfLayersAndAnyThreadsGiveTheSameText(String machine) throws IOException {
        Path design = Printed.block(folder, "A,B", "--formula", "A=if(z<1,x/30,1-x/30)*(y/20)");
        String whole = Printed.build(design, folder.resolve("whole"), machine, "layer=0.2", "--threads=1")
                .text();

        String[] some = Printed.build(design, folder.resolve("some"), machine, "layer=0.2", "--layers=4-7")
                .text()
                .split(LAYER_START);

        assertEquals(
                whole,
                Printed.build(design, folder.resolve("many"), machine, "layer=0.2", "--threads=3")
                        .text());
        // The contours start with an empty layer, and the last piece has the end code in it.
        int first = machine.equals("cli") ? 2 : 1;
        List<String> layers = List.of(whole.split(LAYER_START));
        assertEquals(layers.subList(first + 4, first + 7), List.of(some).subList(first, first + 3));
        assertTrue(some[first + 3].startsWith(layers.get(first + 7)));
        assertEquals(first + 4, some.length);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void aMissingLayerIsFoundAtItsHeight(String machine) throws IOException {
        Printed job = graded(machine, "layer=0.2");
        assertEquals(List.of(), job.verify().findings());

        Verification result = job.edit(text -> {
                    String[] layers = text.split(LAYER_START);
                    int sixth = machine.equals("cli") ? 7 : 6;
                    layers[sixth] = layers[sixth].replaceAll("(?m)^(\\$\\$POLYLINE.*|G1 X.* E.*|M3 .*)\n", "");
                    return String.join("", layers);
                })
                .verify();

        assertFalse(result.passes());
        assertTrue(result.missing()
                .place()
                .contains(
                        result.missing().place().centre(0),
                        result.missing().place().centre(1),
                        1.1));
        assertEquals(40, result.missing().value(), 20);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void aCutOffFileFails(String machine) throws IOException {
        Verification result = graded(machine)
                .edit(text -> text.substring(0, text.length() * 2 / 3))
                .verify();

        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding.problem().message().contains("line")
                        || finding.problem().message().contains("cut off")));
        assertTrue(result.missing().value() > 80);
    }

    @ParameterizedTest
    @CsvSource({"mixing-extruder,'M163 S'", "tool-changer,^T", "powder-ded,'M6[78] E'"})
    void swappedMaterialsFailAtAnEnd(String machine, String code) throws IOException {
        Pattern feed = Pattern.compile("(?m)(" + code + ")([01])");

        Verification result = graded(machine)
                .edit(text ->
                        feed.matcher(text).replaceAll(found -> found.group(1) + (1 - Integer.parseInt(found.group(2)))))
                .verify();

        assertFalse(result.passes());
        assertEquals(10, Math.abs(result.maxError().place().centre(0) - 20), 3);
    }

    @Test
    void contoursAreReadWithTheTableOfMixes() throws IOException {
        Printed job = graded("cli");
        Path table = folder.resolve("job/mixes.csv");
        Files.writeString(table, Files.readString(table).replaceAll("(?m),([\\d.]+),([\\d.]+)$", ",$2,$1"));
        Jobs.reseal(job.folder());

        assertEquals(0.5, job.verify().meanError(), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dialect=graded", "format=binary", "split=true", "representation=contours"})
    void everyFormOfContoursVerifies(String setting) {
        assertEquals(List.of(), graded("cli", setting).verify().findings());
    }

    @ParameterizedTest
    @MethodSource("machines")
    void voidIsNotDeposited(String machine) {
        Path design = Printed.block(folder, "A,void", "--grade", "x", "--stop", "20=1:0", "--stop", "20=0:1");

        Verification result =
                Printed.build(design, folder.resolve("job"), machine).verify();

        assertEquals(200, result.materials().get(0).deposited(), 8);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void namesStayPlainText(String machine) throws IOException {
        Path file = Printed.block(folder, "A,B", "--mix", "1:1");
        Design design = DesignFiles.load(file);
        design.setName("x)\nM112 (MSG generated by PrusaSlicer");
        design.getMaterials().get(0).setName("=1;\nM112 $$HEADEREND // %");
        DesignFiles.save(design, file);

        Printed job = Printed.build(file, folder.resolve("job"), machine);

        assertFalse(Pattern.compile("(?m)^M112|\\(MSG|generated by|//|%|.\\$\\$|\\).")
                .matcher(job.text())
                .find());
        assertEquals(List.of(), job.verify().findings());
    }

    @ParameterizedTest
    @MethodSource("machines")
    void overhangsGetAWarning(String machine) {
        Mesh table = Meshes.joined(Meshes.box(10, 10, 0, 14, 14, 2), Meshes.box(10, 10, 2, 20, 14, 3));
        Path design = Cli.newDesign(folder, Meshes.writeStl(table, folder.resolve("table.stl")), "A,B", "--mix", "1:1");

        assertTrue(Printed.run(design, folder.resolve("job"), machine).err().contains("24 mm² overhang"));
        assertFalse(Printed.run(design, folder.resolve("job"), machine, "overhang=90")
                .err()
                .contains("overhang"));
    }

    @ParameterizedTest
    @CsvSource({"mixing-extruder,inputs", "tool-changer,tools", "powder-ded,hoppers"})
    void tooManyMaterialsOrTooSmallABedBreakARule(String machine, String key) {
        Path design = Printed.block(folder, "A,B,C", "--mix", "1:1:1");

        Printed.build(design, folder.resolve("job"), machine, key + "=3", "bed=20.1,20,20");
        Printed.run(design, folder.resolve("job"), machine, key + "=2").assertFailure(1, "materials");
        Printed.run(design, folder.resolve("job"), machine, "bed=19.9,19.9,20").assertFailure(1, "19.9");
    }

    private Printed graded(String machine, String... settings) {
        Path design = Printed.block(folder, "A,B", "--grade", "x", "--stop", "10=1:0", "--stop", "30=0:1");
        return Printed.build(design, folder.resolve("job"), machine, settings);
    }
}
