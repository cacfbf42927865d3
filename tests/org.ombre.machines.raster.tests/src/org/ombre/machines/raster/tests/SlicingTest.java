package org.ombre.machines.raster.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.joml.Matrix4x3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Mixes;
import org.ombre.geometry.Mesh;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class SlicingTest {
    @TempDir
    Path scratch;

    @Test
    void facesOnTheGridsBorderGiveExactlyTheCube() throws IOException {
        assertEquals(1000, Stack.solid(scratch, Meshes.cube(10), 1, 1).counts()[0]);
    }

    @Test
    void aNoisyFlatFaceOnTheSlicingPlaneLeavesAWholeLayer() throws IOException {
        // The top is at the centre of layer 77, and its corners differ by a rounding step.
        Mesh block = Meshes.box(0, 0, 0, 20, 20, 15.5)
                .transformed(new Matrix4x3d().m02(1e-7).m32(-1e-6));
        Stack stack = Stack.solid(scratch, block, 0.5, 0.2);
        assertEquals(1600, stack.filled(76));
        assertEquals(0, stack.filled(77) % 1600);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7})
    void scanLinesThroughVerticesAndEdgesLeaveNoStreaks(int radius) throws IOException {
        // The small box moves the grid's corner, so that the octahedron's vertices fall on voxel centres.
        Mesh anchor = Meshes.box(-9.5, -9.5, -9.5, -8.5, -8.5, -8.5);
        Stack stack = Stack.solid(scratch, Meshes.joined(Meshes.octahedron(radius), anchor), 1, 1);
        for (int layer = 1; layer < stack.grid().layers(); layer++) {
            int[][] materials = stack.materials(layer);
            for (int at = 0; at < materials.length * materials[0].length; at++) {
                int row = at / materials[0].length;
                int column = at % materials[0].length;
                int norm = Math.abs(column - 9) + Math.abs(row - 9) + Math.abs(layer - 9);
                assertTrue(
                        norm == radius || materials[row][column] == (norm < radius ? 0 : -1),
                        column + ", " + row + ", " + layer);
            }
        }
    }

    @Test
    void aSealedVoidStaysEmpty() throws IOException {
        Mesh hollow = Meshes.joined(Meshes.box(0, 0, 0, 20, 20, 5), Meshes.inverted(Meshes.box(1, 1, 1, 19, 19, 4)));
        assertEquals(1028, Stack.solid(scratch, hollow, 1, 1).counts()[0]);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10})
    void bodiesThatMeetAreOneSolidWithNoBuriedSkin(int apart) throws IOException {
        Mesh cubes = Meshes.joined(Meshes.cube(10), Meshes.box(apart, 0, 0, apart + 10, 10, 10));
        assertEquals(1000 + 100 * apart, Stack.solid(scratch, cubes, 1, 1).counts()[0]);
        Path design = Cli.newDesign(
                scratch,
                scratch.resolve("part.stl"),
                "A,B",
                "--grade",
                "surface",
                "--stop",
                "0=1:0",
                "--stop",
                "10=0:1");
        assertEquals(
                0.5,
                Cli.succeed("probe", design, 10, 5, 5, "--json")
                        .json()
                        .getAsJsonObject("fractions")
                        .get("B")
                        .getAsDouble(),
                1e-9);
    }

    @Test
    void theLaterPartWins() throws IOException {
        Path file = Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(10), scratch.resolve("cube.stl")), "A,B", "--mix", "1:0");
        Design design = DesignFiles.load(file);
        Part later = EcoreUtil.copy(design.getParts().get(0));
        later.setName("later");
        later.setPlacement(ModelFactory.eINSTANCE.createPlacement());
        later.getPlacement().setX(14);
        later.getPlacement().setRotateZ(90);
        later.getComposition().getStops().set(0, Mixes.stop(design, 0, 0, 1));
        design.getParts().add(later);
        DesignFiles.save(design, file);

        assertArrayEquals(new long[] {400, 1000}, Stack.build(file, 1, 1, 1).counts());
        assertEquals(
                1400,
                Cli.succeed("info", file, "--json").json().get("volume_mm3").getAsDouble(),
                1e-6);
    }

    @Test
    void aFinThinnerThanThePitchGetsAWarningThatSaysWhere() {
        Mesh finned = Meshes.joined(Meshes.box(0, 0, 0, 10, 10, 2), Meshes.box(4.85, 0, 2, 5.15, 10, 8));
        Path design = Cli.newDesign(scratch, Meshes.writeStl(finned, scratch.resolve("fin.stl")), "A", "--mix", "1");
        String warnings = Cli.succeed(
                        "build",
                        design,
                        "-o",
                        scratch.resolve("job"),
                        "--set",
                        "pitch-x=0.5",
                        "--set",
                        "pitch-y=0.5",
                        "--set",
                        "layer=0.5")
                .err();
        assertTrue(warnings.matches("(?s).*wall is thinner.* 0.3 mm at \\((4.85|5.15), .*"), warnings);
    }
}
