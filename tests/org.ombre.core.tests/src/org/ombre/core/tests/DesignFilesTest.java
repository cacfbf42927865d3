package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.MachineProfile;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class DesignFilesTest {
    private static final Path SAMPLES = Examples.root().resolve("tests/org.ombre.core.tests/formats");

    @TempDir
    Path scratch;

    @Test
    void formatOneOpensWholeAndSavesUnchanged() throws IOException {
        Path copy = Files.copy(SAMPLES.resolve("design-1.fgm"), scratch.resolve("design-1.fgm"));
        Meshes.writeStl(Meshes.cube(1), scratch.resolve("parts/unit cube.stl"));
        Design design = DesignFiles.load(copy);
        GradedDesign graded = GradedDesign.of(design, Work.silent());

        assertEquals(Map.of("modulus", 210.0), graded.materials().get(0).properties());
        assertEquals(2 * 25.4, graded.bounds().size(0), 1e-9);
        assertArrayEquals(
                new double[] {0.75, 0.25}, graded.fractionsAt(-10, 10, 15).orElseThrow(), 1e-9);
        assertEquals(0.1, JobSetup.of(design.getJobs().get(0)).settings().number("layer"));
        DesignFiles.save(design, copy);
        assertEquals(Files.readString(SAMPLES.resolve("design-1.fgm")), Files.readString(copy));
    }

    @Test
    void formatOneOfJobsAndProfilesOpens() {
        JobReport report = JobReport.read(SAMPLES.resolve("job-1"));
        assertEquals(
                List.of("polyjet", 2, 4, List.of(1200.0, 3600.0)),
                List.of(
                        report.machine(),
                        report.layerCount(),
                        report.grid().columns(),
                        report.layers().get(0).volumes()));
        assertEquals(
                Map.of("layer", "0.014", "rule.thinnest-wall", "0.5"),
                MachineProfile.read(SAMPLES.resolve("profile-1.json")).settings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anEditorsEncodingAndLineEndsChangeNothing(String encoding) throws IOException {
        String text = Files.readString(SAMPLES.resolve("design-1.fgm")).replace("\n", "\r\n");
        Path file = Files.writeString(
                scratch.resolve("d.fgm"), encoding.equals("UTF-8") ? "\uFEFF" + text : text, Charset.forName(encoding));
        assertTrue(EcoreUtil.equals(DesignFiles.load(SAMPLES.resolve("design-1.fgm")), DesignFiles.load(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's \"x\" <&>", "a/b#c%20d", "钢 [1]", "a,b=c]"})
    void anyNameSurvives(String name) {
        Design design = Designs.create(scratch.resolve("a #1%/d.fgm"), List.of("first", name));
        Composition composition = Grading.named(Grading.MIX).newComposition();
        composition.getStops().add(Mixes.stop(design, 0, 1, 3));
        design.getParts()
                .add(Designs.newPart(design, Meshes.writeStl(Meshes.cube(1), scratch.resolve("p.stl")), composition));
        DesignFiles.save(design, scratch.resolve("a #1%/d.fgm"));

        GradedDesign graded = GradedDesign.of(DesignFiles.load(scratch.resolve("a #1%/d.fgm")), Work.silent());
        assertEquals(name, graded.materials().get(1).name());
        assertArrayEquals(
                new double[] {0.25, 0.75}, graded.fractionsAt(0.5, 0.5, 0.5).orElseThrow());
    }

    @Test
    void savingElsewhereKeepsThePartsInReach() {
        Design design = DesignFiles.load(
                Cli.newDesign(scratch, Meshes.writeStl(Meshes.cube(10), scratch.resolve("p.stl")), "A", "--mix", "1"));
        DesignFiles.save(design, scratch.resolve("deep/er/d.fgm"));
        assertEquals(
                "../../p.stl",
                DesignFiles.load(scratch.resolve("deep/er/d.fgm"))
                        .getParts()
                        .get(0)
                        .getFile());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "</ombre:Design> | `` | line",
                "formatVersion=\"1\" | formatVersion=\"3\" | newer Ombre",
                "density=\"7.85\" | density=\"heavy\" | line 3",
                "<ombre:Design | <!DOCTYPE d [<!ENTITY e SYSTEM 'p.stl'>]><ombre:Design | DOCTYPE",
                "color=\"#808080\" | color=\"grey\" | #rrggbb",
                "designer=\"axis\" | designer=\"gone\" | no designer 'gone'",
                "unit cube.stl | none.stl | no such file"
            })
    void damageIsNamed(String before, String after, String cause) throws IOException {
        Path file = Files.writeString(
                scratch.resolve("d.fgm"),
                Files.readString(SAMPLES.resolve("design-1.fgm")).replace(before, after));
        Cli.run("info", file).assertFailure(2, "d.fgm", cause);
    }
}
