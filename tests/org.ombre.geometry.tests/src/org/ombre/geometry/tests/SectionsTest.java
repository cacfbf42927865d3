package org.ombre.geometry.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.joml.Matrix4x3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Sections;
import org.ombre.geometry.Slicer;
import org.ombre.testing.Meshes;

class SectionsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-10, -4, 0, 2.5, 10, 11})
    void octahedronMatchesClosedForm(double z) {
        double halfDiagonal = Math.max(0, 10 - Math.abs(z));
        // The slicer raises the plane by 3e-6 mm.
        assertEquals(
                2 * halfDiagonal * halfDiagonal,
                section(Meshes.octahedron(10), z).getArea(),
                2e-4);
    }

    @Test
    void cavityIsAHoleAndItsIslandAPolygon() {
        MultiPolygon section = section(
                Meshes.joined(
                        Meshes.cube(10), Meshes.inverted(Meshes.box(1, 1, 1, 9, 9, 9)), Meshes.box(4, 4, 4, 6, 6, 6)),
                5);
        assertEquals(100 - 64 + 4, section.getArea(), 1e-9);
        assertEquals(2, section.getNumGeometries());
        assertEquals(15, section.getNumPoints(), "three squares, without points along their sides");
    }

    @ParameterizedTest
    @CsvSource({"5, 150", "10, 200", "10.000001, 200"})
    void overlappingAndTouchingShellsMerge(double x, double area) {
        MultiPolygon section = section(Meshes.joined(Meshes.cube(10), Meshes.box(x, 0, 0, x + 10, 10, 10)), 3);
        assertEquals(area, section.getArea(), 1e-4);
        assertEquals(1, section.getNumGeometries());
    }

    @Test
    void turnedBoxesOnAGridCoverTheirCells() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            GridBoxes boxes = new GridBoxes(random, 1 + random.nextInt(8));
            Matrix4x3d turn = new Matrix4x3d().rotateZ(trial % 2 * random.nextDouble());
            int level = random.nextInt(GridBoxes.SIZE);
            Mesh mesh = GridBoxes.rounded(boxes.mesh().transformed(turn));
            assertEquals(boxes.area(level), section(mesh, level + 0.4).getArea(), 1e-3, "trial " + trial);
        }
    }

    private static MultiPolygon section(Mesh mesh, double z) {
        MultiPolygon section = Sections.at(new Slicer(mesh), z);
        assertTrue(section.isValid(), section::toText);
        for (int at = 0; at < section.getNumGeometries(); at++) {
            Polygon polygon = (Polygon) section.getGeometryN(at);
            assertTrue(Orientation.isCCW(polygon.getExteriorRing().getCoordinates()));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                assertFalse(Orientation.isCCW(polygon.getInteriorRingN(hole).getCoordinates()));
            }
        }
        return section;
    }
}
