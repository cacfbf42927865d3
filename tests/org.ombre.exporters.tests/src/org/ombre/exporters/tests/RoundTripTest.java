package org.ombre.exporters.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.testing.Cli;
import org.ombre.testing.Fuzzer;
import org.ombre.testing.Meshes;

class RoundTripTest {
    private static final String ODD = "<b>&'é";

    @TempDir
    Path folder;

    private Path part;
    private Path design;

    static double probe(Path design, String material, double x, double y, double z) {
        return Cli.succeed("probe", design, x, y, z, "--json")
                .json()
                .getAsJsonObject("fractions")
                .get(material)
                .getAsDouble();
    }

    private static double volume(Path file) {
        return Cli.succeed("info", file, "--json").json().get("volume_mm3").getAsDouble();
    }

    /** A changes along all three axes at different rates, so that no mirrored or swapped axis goes unnoticed. */
    @BeforeEach
    void makeABlock() {
        part = Meshes.writeStl(Meshes.box(10, 20, 30, 22, 29, 36), folder.resolve("block.stl"));
        design = Cli.newDesign(
                folder,
                part,
                "A," + ODD + ",void",
                "--formula",
                "A=(x-10)/60+(y-20)/30+(z-30)/15",
                "--formula",
                ODD + "=0.1",
                "--color",
                "A=#123456");
    }

    private Path export(String extension) {
        Path file = folder.resolve("out." + extension);
        Cli.succeed("export", design, "-o", file, "--set", extension.equals("3mf") ? "pitch=0.5" : "size=3");
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "msh", "3mf"})
    void anExportComesBackWithItsComposition(String extension) {
        Path file = export(extension);
        Path again = folder.resolve("again.fgm");

        assertEquals("", Cli.succeed("new", file, "-o", again).err());

        List<Material> materials = DesignFiles.load(again).getMaterials();
        assertEquals(
                List.of("A", ODD, "void"),
                materials.stream().map(Material::getName).toList());
        assertTrue(extension.equals("msh") || materials.get(0).getColor().equals("#123456"));
        assertEquals(648, volume(again), 1e-6);
        assertEquals(1 / 60.0 + 2 / 30.0 + 5.9 / 15, probe(again, "A", 11, 22, 35.9), 0.004);
        assertEquals(0.1, probe(again, ODD, 11, 22, 35.9), 0.004);

        Cli.succeed("new", file, "-o", again, "--materials", "void,Other,A", "--unit", "cm");
        assertEquals(0.1, probe(again, "Other", 110, 220, 350), 0.004);
        assertEquals(1 / 60.0 + 2 / 30.0 + 5 / 15.0, probe(again, "A", 110, 220, 350), 0.004);

        Cli.succeed("new", file, "-o", again, "--mix", "1:0:3");
        assertEquals(0.25, probe(again, "A", 11, 22, 35));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "3mf"})
    void whereTwoPartsOverlapTheLaterWins(String extension) {
        Design model = DesignFiles.load(design);
        Composition plain = Grading.named(Grading.MIX).newComposition();
        plain.getStops().add(Mixes.stop(model, 0, 0, 1, 0));
        model.getParts()
                .add(Designs.newPart(
                        model,
                        Meshes.writeStl(Meshes.box(19, 20, 30, 31, 29, 36), folder.resolve("second.stl")),
                        plain));
        DesignFiles.save(model, design);
        Path again = folder.resolve("again.fgm");

        Cli.succeed("new", export(extension), "-o", again);

        assertEquals(21 * 9 * 6, volume(again), 0.01);
        assertEquals(0.1, probe(again, ODD, 15, 25, 33), 0.004);
        assertEquals(1, probe(again, ODD, 21, 25, 33), 0.004);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtu", "3mf"})
    void aDamagedExportIsReadOrRefused(String extension) throws IOException {
        Fuzzer.importer(export(extension));
    }

    @Test
    void amfCompositesKeepTheAmountOfEachMaterial() throws IOException, InterruptedException {
        Path file = export("amf");

        String amount = Programs.python(folder, """
                import xml.etree.ElementTree as xml
                root = xml.parse('out.amf').getroot()
                points = np.array([[float(axis.text) for axis in each] for each in root.iter('coordinates')])
                def volume(element):
                    return np.linalg.det(points[[[int(v.text) for v in t] for t in element.iter('triangle')]]).sum() / 6
                def share(element):
                    return float(root.find(f"material[@id='{element.get('materialid')}']/composite[@materialid='1']").text)
                print(sum(volume(each) * share(each) for each in root.iter('volume')))
                """);

        assertEquals(648 * (0.1 + 0.15 + 0.2), Double.parseDouble(amount), 0.01);
        assertEquals(648, volume(file), 0.01);
        Cli.succeed("export", design, "-o", file, "--set", "size=3", "--set", "zip=true");
        assertEquals(648, volume(file), 0.01);
    }

    @Test
    void aDeckWithoutModuliIsStillAMesh() {
        Path file = folder.resolve("out.inp");

        assertTrue(Cli.succeed("export", design, "-o", file, "--set", "size=3")
                .err()
                .contains("no property 'modulus'"));

        assertEquals(648, volume(file), 1e-6);
    }

    @Test
    void aFailedExportLeavesEverythingAsItWas() throws IOException {
        Path file = export("vtu");
        byte[] before = Files.readAllBytes(file);
        Path again = folder.resolve("again.fgm");
        Cli.succeed("new", file, "-o", again);

        Cli.run("export", design, "-o", file, "--set", "size=0.001").assertFailure(2, "memory", "larger size");
        Cli.run("export", design, "-o", file, "--set", "pitch=1").assertFailure(2, "no setting 'pitch'");
        Cli.run("export", again, "-o", file).assertFailure(2, "the design reads this file");
        Cli.run("export", design, "-o", part).assertFailure(2, ".vtu");

        assertArrayEquals(before, Files.readAllBytes(file));
    }
}
