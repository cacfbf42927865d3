package org.ombre.machines.laser.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.joml.Matrix4x3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.section.ShapeSections;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.nurbs.Section;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Fuzzer;

/** Stacks of IGES curves, in and out. None of it needs Gmsh. */
class SectionFilesTest {
    private static final String MM = "2,2HMM";

    @TempDir
    Path folder;

    static Section at(Path file, double z) {
        return new ShapeSections(
                        Shapes.read(new ShapeSource(file), Work.silent()), new double[] {z}, true, Work.silent())
                .exact(0)
                .orElseThrow();
    }

    private double area(Iges iges) throws IOException {
        return at(iges.write(Files.createTempDirectory(folder, "").resolve("part.igs")), 0)
                .area();
    }

    @Test
    void everyKindOfCurveHasItsClosedForm() throws IOException {
        assertEquals(2 * Math.PI, area(new Iges(MM).add("100,0,1,1,3,1,-1,1").add("110,3,1,0,-1,1,0")), 1e-9);
        assertEquals(6 * Math.PI, area(new Iges(MM).add("104,4,0,9,0,0,-3.6D1,0,3,0,3,0", 1, 0)), 1e-9);
        // A quarter of the turned ellipse x² + xy + y² = 3 is cut off by its diameter y = x.
        assertEquals(
                Math.PI * Math.sqrt(3),
                area(new Iges(MM).add("104,1,1,1,0,0,-3,0,1,1,-1,-1").add("110,-1,-1,0,1,1,0")),
                1e-9);
        assertEquals(
                32.0 / 3,
                area(new Iges(MM).add("104,1,0,0,0,-1,0,0,-2,4,2,4", 3, 0).add("110,2,4,0,-2,4,0")),
                1e-9);
        assertEquals(
                15.0 / 16 - Math.log(2),
                area(new Iges(MM)
                        .add("104,1,0,-1,0,0,-1,0,1.25,-.75,1.25,.75", 2, 0)
                        .add("110,1.25,.75,0,1.25,-.75,0")),
                1e-9);
        assertEquals(6, area(new Iges(MM).add("106,1,3,0,0,0,4,0,0,3", 63, 0)), 1e-9);
        assertEquals(
                Math.PI / 4,
                area(new Iges(MM)
                        .add("126,2,2,1,0,0,0,0,0,0,1,1,1,1," + Math.sqrt(0.5) + ",1,1,0,0,1,1,0,0,1,0,0,1")
                        .add("106,2,3,0,1,0,0,0,0,1,0,0", 12, 0)),
                1e-9);
    }

    @Test
    void unitsTransformsAndCompositesApply() throws IOException {
        Path file = new Iges("1,4HINCH")
                .add("124,0,-1,0,0,1,0,0,0,0,0,1,0")
                .add("124,1,0,0,2,0,1,0,0,0,0,1,0", 0, 1)
                .add("100,0,0,0,1,0,-1,0")
                .add("110,-1,0,0,1,0,0")
                .add("102,2,5,7", 0, 3)
                .write(folder.resolve("half.igs"));
        Section half = at(file, 0);
        assertEquals(Math.PI / 2 * 25.4 * 25.4, half.area(), 1e-6);
        assertEquals(0, half.loops().get(0).curves().get(0).start().distance(0, 3 * 25.4, 0), 1e-9);
        assertEquals(100 * Math.PI, area(new Iges("3,2HCM").add("100,0,0,0,1,0,1,0")), 1e-8);
    }

    @Test
    void aFileALayerIsOneStack() throws IOException {
        for (int layer = 9; layer <= 11; layer++) {
            new Iges(MM)
                    .add("100," + layer + ",0,0," + layer + ",0," + layer + ",0")
                    .write(folder.resolve("layer-" + layer + ".igs"));
            new Iges(MM)
                    .add("100,0,0,0," + layer + ",0," + layer + ",0")
                    .write(folder.resolve("flat" + layer + ".igs"));
        }
        assertEquals(121 * Math.PI, at(folder.resolve("layer-10.igs"), 11.4).area(), 1e-8);
        Cli.run("info", folder.resolve("flat9.igs")).assertFailure(2, "one plane", "thickness");
        Shape stacked = Shapes.read(
                new ShapeSource(folder.resolve("flat9.igs"), null, "", Map.of("thickness", "2")), Work.silent());
        assertEquals(2 * Math.PI * (81 + 100 + 121), stacked.solid().volume(), 3);
    }

    @Test
    void sectionsSquareToXStandUpWhenThePartIsTurned() throws IOException {
        Path file = new Iges(MM)
                .add("124,0,0,1,0,1,0,0,0,0,1,0,0")
                .add("100,0,0,0,3,0,3,0", 0, 1)
                .add("100,2,0,0,3,0,3,0", 0, 1)
                .write(folder.resolve("x.igs"));
        Shape turned = Shapes.read(new ShapeSource(file), new Matrix4x3d().rotateY(Math.PI / 2), Work.silent());
        assertEquals(-3, turned.bounds().minZ(), 1e-6);
        assertEquals(
                9 * Math.PI,
                new ShapeSections(turned, new double[] {-2}, true, Work.silent())
                        .exact(0)
                        .orElseThrow()
                        .area(),
                1e-8);
    }

    @Test
    void faultsHaveTheirPlace() throws IOException {
        Cli.run("info", new Iges(MM).add("106,1,4,7,0,0,4,0,0,3,0,.5", 11, 0).write(folder.resolve("gap.igs")))
                .assertFailure(2, "gap.igs", "gap of 0.5000 mm", "(0.000, 0.500, 7.000)");
        Cli.run("info", new Iges(MM).add("126,2000000000,3").write(folder.resolve("count.igs")))
                .assertFailure(2, "entity 126 at directory line 1", "parameters");
        Cli.run("info", new Iges(MM).add("102,1,3").add("102,1,3").write(folder.resolve("loop.igs")))
                .assertFailure(2, "nesting");
        Path cut = Files.writeString(
                folder.resolve("cut.igs"),
                Files.readString(Examples.part("fan-and-shroud.igs")).substring(0, 81 * 50));
        Cli.run("info", cut).assertFailure(2, "line 50", "cut off");
    }

    @Test
    void exportedSectionsImportUnchanged() throws IOException {
        Path first = folder.resolve("first.igs");
        Cli.succeed(
                "export",
                Examples.design("fan-and-shroud"),
                "-o",
                first,
                "--set",
                "layer=4",
                "--set",
                "layers-from=8,3");
        assertEquals(
                at(Examples.part("fan-and-shroud.igs"), 9.6).area(),
                at(first, 9.5).area(),
                1e-9);
        Cli.succeed(
                "export", Cli.newDesign(folder, first, "Steel", "--mix", "100"), "-o", folder.resolve("second.igs"));
        assertEquals(-1, Files.mismatch(first, folder.resolve("second.igs")));
    }

    @Test
    void fuzzed() throws IOException {
        Fuzzer.importer(new Iges(MM)
                .add("124,1,0,0,2,0,1,0,0,0,0,1,0")
                .add("100,0,0,0,1,0,-1,0")
                .add("110,-1,0,0,1,0,0")
                .add("102,2,3,5", 0, 1)
                .add("104,4,0,9,0,0,-36,1,3,0,3,0")
                .add("126,2,2,1,0,0,0,0,0,0,1,1,1,1,.7,1,1,0,2,1,1,2,0,1,2,0,1")
                .add("106,2,3,0,1,2,0,0,2,1,0,2", 12, 0)
                .write(folder.resolve("sample.igs")));
    }
}
