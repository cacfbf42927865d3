package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.ExtensionFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Validation;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class ExtensionsTest {
    private static final Path ECORE = Examples.root().resolve("examples/heat-treatment.ecore");

    @TempDir
    Path scratch;

    private Path extension(String before, String after) throws IOException {
        String text = Files.readString(ECORE);
        assertTrue(text.contains(before), before);
        return Files.writeString(scratch.resolve("e.ecore"), text.replace(before, after));
    }

    private Path design(String options) throws IOException {
        Path cube = Meshes.writeStl(Meshes.cube(10), scratch.resolve("cube.stl"));
        Stream<String> words = Stream.concat(
                Stream.of("--extension", extension("", "").toString()),
                Stream.of(("--kind A=Alloy --attribute A:hardness=400 --kind B=Alloy --attribute B:hardness=200 "
                                + options)
                        .split(" ")));
        return Cli.newDesign(scratch, cube, "A,B", words.toArray(String[]::new));
    }

    private Path diffused() throws IOException {
        return design(
                "--grade DiffusedCase --set caseDepth=2 --stop 0=100:0 --stop 1=0:100 --part-kind TrackedPart --set finish=ground");
    }

    private static double firstFraction(Path file, double x, double y, double z) {
        return GradedDesign.of(DesignFiles.load(file), Work.silent())
                .fractionsAt(x, y, z)
                .orElseThrow()[0];
    }

    @Test
    void aKindOfCompositionFollowsItsFormulaAndShowsInInfo() throws IOException {
        Path file = diffused();
        assertEquals(Math.exp(-1.5), firstFraction(file, 3, 5, 5), 1e-9);
        Cli info = Cli.succeed("info", file);
        assertEquals("", info.err());
        for (String piece : List.of("DiffusedCase, caseDepth 2 mm", "hardness 400 HV", "TrackedPart, finish ground")) {
            assertTrue(info.out().contains(piece), info.out());
        }
        assertTrue(Files.readString(file).contains("<materials xsi:type=\"treatment:Alloy\" name=\"A\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--stop 0=100:0 --stop 1=0:100",
                "--stop 0.5=100:0 --stop 0.5=90:10 --stop 0.52=0:100 --stop 0.54=90:10"
            })
    void rowsKeepToTheExactField(String stops) throws IOException {
        GradedDesign graded = GradedDesign.of(DesignFiles.load(design("--grade Helix " + stops)), Work.silent());
        Field field = graded.parts().get(0).field();
        Grid grid = Grid.covering(graded.bounds(), 0.11, 0.13, 1.7);
        RowSampler rows = field.rows(grid);
        Spans spans = new Spans(2);
        double[] exact = new double[2];
        for (int line = 0; line < grid.rows() * grid.layers(); line++) {
            int row = line % grid.rows();
            int layer = line / grid.rows();
            spans.clear();
            rows.sample(row, layer, 0, grid.columns(), spans);
            assertEquals(grid.columns(), spans.to(spans.count() - 1));
            for (int span = 0; span < spans.count(); span++) {
                for (int column = spans.from(span); column < spans.to(span); column++) {
                    field.fractionsAt(grid.x(column), grid.y(row), grid.z(layer), exact);
                    assertEquals(exact[0], spans.valueAt(span, 0, column), Field.TOLERANCE);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"polyjet --set layer=0.5 --set pitch-x=0.2 --set pitch-y=0.2", "mixing-extruder"})
    void aKindBuildsAndVerifies(String machine) throws IOException {
        Path file = design("--grade DiffusedCase --set caseDepth=4 --stop 0=100:0 --stop 1=0:100 --machine " + machine);
        Cli.succeed("build", file, "-o", scratch.resolve("job"));
        Cli.succeed("verify", file, scratch.resolve("job"));
        extension("1 - exp(", "exp(");
        assertEquals(1, Cli.run("verify", file, scratch.resolve("job")).exitCode());
    }

    @Test
    void numericAttributesAreProperties() throws IOException {
        Path file =
                design("--grade property --set property=hardness --set by=surface --set at=0,4 --set values=400,200");
        assertEquals(0.75, firstFraction(file, 1, 5, 5), 1e-3);
        extension("\"hardness\"", "\"vickers\"");
        Cli.run("build", file, "-o", scratch.resolve("job")).assertFailure(2, "hardness");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "caseDepth | reach | 2 | has no such attribute",
                "DiffusedCase | Case | 2 | 'treatment:DiffusedCase'",
                "urn:extension:treatment | urn:extension:other | 2 | is in no extension",
                "value=\"0.01\" | value=\"3\" | 2 | out of range",
                "exp(-d | exp(-q | 2 | unknown name 'q'",
                "</ecore:EPackage> | <oops | 2 | the extension is damaged",
                "<ecore:EPackage | <!DOCTYPE d [<!ENTITY e SYSTEM 'cube.stl'>]><ecore:EPackage | 2 | DOCTYPE",
                "eType=\"#//Finish\" | eType=\"ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EInt\" | 0 | 'ground' is not a number",
                "\"hardness\" | \"vickers\" | 0 | '400' of 'hardness' is kept",
                "\"lot\" | \"color\" | 0 | the name is taken",
                "urn:ombre:design#//Material | other.ecore#//Metal | 0 | it may extend only",
                "urn:ombre:design#//Part | #//TrackedPart | 0 | inherits from itself"
            })
    void aChangedExtensionIsToldOfAndLosesNothing(String before, String after, int exitCode, String message)
            throws IOException {
        Path file = diffused();
        String saved = Files.readString(file);
        extension(before, after);
        Cli.run("probe", file, 3, 5, 5).assertFailure(exitCode, message);
        DesignFiles.save(DesignFiles.load(file), file);
        assertEquals(saved, Files.readString(file));
    }

    @Test
    void aLostExtensionStopsTheBuildAndAChangedDefaultChangesNothing() throws IOException {
        Path file = design("--grade DiffusedCase --stop 0=100:0 --stop 1=0:100");
        Path changed = extension("defaultValueLiteral=\"1\"", "defaultValueLiteral=\"4\"");
        assertEquals(Math.exp(-3), firstFraction(file, 3, 5, 5), 1e-9);
        Files.delete(changed);
        Cli.run("build", file, "-o", scratch.resolve("job")).assertFailure(2, "e.ecore", "no such file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void anExtensionFromAnotherEditorWorks(String encoding) throws IOException {
        Path file = diffused();
        String text = Files.readString(ECORE)
                .replace("urn:ombre:design#", "platform:/plugin/org.ombre.model/model/design.ecore#")
                .replace("\n", "\r\n");
        Files.writeString(scratch.resolve("e.ecore"), text, Charset.forName(encoding));
        assertEquals(Math.exp(-1.5), firstFraction(file, 3, 5, 5), 1e-9);
    }

    @Test
    void theExampleSavesUnchangedAndTakesItsExtensionAlong() throws IOException {
        ExtensionFiles.save(ExtensionFiles.load(ECORE), scratch.resolve("e.ecore"));
        assertEquals(Files.readString(ECORE), Files.readString(scratch.resolve("e.ecore")));
        DesignFiles.save(DesignFiles.load(Examples.design("case-hardened-bush")), scratch.resolve("d.fgm"));
        Design design = DesignFiles.load(scratch.resolve("d.fgm"));
        assertEquals(List.of(), Validation.of(design));
        assertEquals(Math.exp(-2), firstFraction(scratch.resolve("d.fgm"), 13, 0, 6), 0.005);
    }
}
