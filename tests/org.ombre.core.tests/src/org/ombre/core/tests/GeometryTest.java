package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.core.Work;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.shape.Face;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Geometry;
import org.ombre.core.shape.Overlaps;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.core.shape.Surface;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Solid;
import org.ombre.geometry.ThinPlaces;
import org.ombre.testing.Meshes;
import org.ombre.testing.Torus;

/** Primitives, the defaults of a geometry and posed triangles, against closed forms. */
class GeometryTest {
    private static final double PI = Math.PI;
    private static final Matrix4x3dc TILT = new Matrix4x3d().translate(3, -7, 2).rotateXYZ(0.4, 0.9, 0.2);
    private static final Matrix4x3dc LYING = new Matrix4x3d().rotateY(PI / 2).scale(0.5);

    private static final List<Case> CASES = newCases().toList();

    /** A box with a corner cut out along z, whose depth is exact inside the box's faces and only a bound elsewhere. */
    private record Bracket() implements Geometry {
        @Override
        public Box bounds() {
            return new Box(0, 0, 0, 10, 8, 4);
        }

        @Override
        public double depth(double x, double y, double z) {
            double inBox = Math.min(Math.min(5 - Math.abs(x - 5), 4 - Math.abs(y - 4)), 2 - Math.abs(z - 2));
            return Math.min(inBox, Math.max(3 - x, 3 - y));
        }
    }

    /** @param slack the share by which the volume may be off */
    record Case(String name, Shape shape, double volume, double area, double slack) {
        Case transformed(String how, Matrix4x3dc transform) {
            double scale = Math.cbrt(Math.abs(transform.determinant()));
            return new Case(
                    name + " " + how,
                    shape.transformed(transform),
                    volume * Math.pow(scale, 3),
                    area * scale * scale,
                    slack);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() {
        return CASES;
    }

    private static Stream<Case> newCases() {
        Mesh box = Meshes.box(0, 0, 0, 12, 8, 5);
        return Stream.of(
                        new Case("box", primitive("box:12x8x5"), 480, 392, 1e-12),
                        new Case("cylinder", primitive("cylinder:10x7"), 175 * PI, 120 * PI, 1e-12),
                        new Case("sphere", primitive("sphere:12"), 288 * PI, 144 * PI, 1e-12),
                        new Case("triangles", Shape.of(new Solid(box, box, 1)), 480, 392, 1e-12),
                        new Case("torus", Shape.of(new Torus(6, 2)), 48 * PI * PI, 48 * PI * PI, 1e-3),
                        new Case("bracket", Shape.of(new Bracket()), 180, 234, 1e-3))
                .flatMap(each -> Stream.of(
                        each,
                        each.transformed("tilted", TILT),
                        each.transformed("lying", LYING),
                        each.transformed("moved", new Matrix4x3d().translation(-40.1, 7.3, 5))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void volumeAndAreaAreTheClosedForms(Case given) {
        assertEquals(given.volume, given.shape.volume(), given.slack * given.volume);
        assertEquals(given.area, given.shape.surface().area(), 0.01 * given.area);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void sectionsLieOnTheSurfaceAndAddUpToTheVolume(Case given) {
        Box box = given.shape.bounds();
        int count = 40;
        double volume = 0;
        for (int at = 0; at < count; at++) {
            double z = box.minZ() + (at + 0.5) / count * box.size(2);
            MultiPolygon section = given.shape.section(z);
            assertTrue(section.isValid());
            volume += section.getArea() * box.size(2) / count;
            given.shape
                    .geometry()
                    .outline(
                            z,
                            (fromX, fromY, toX, toY) -> assertEquals(
                                    0, given.shape.geometry().depth((fromX + toX) / 2, (fromY + toY) / 2, z), 0.005));
        }
        // The error is that of the midpoint rule.
        assertEquals(given.volume, volume, 0.005 * given.volume);
        assertTrue(given.shape.section(box.maxZ()).isEmpty());
        assertTrue(given.shape.section(box.minZ() - 1e-3).isEmpty());
        assertFalse(given.shape.section(box.minZ() + 0.05).isEmpty(), "the bounds are tight");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void runsAndRowsOfDepthAgreeWithEveryVoxel(Case given) {
        Geometry geometry = given.shape.geometry();
        Grid grid = Grid.covering(given.shape.bounds().grown(0.3), 0.07, 0.19, 0.83);
        double tolerance = 0.02;
        RowSampler depths = given.shape.depth().rows(grid, range -> tolerance);
        Spans spans = new Spans(1);
        for (int layer = 0; layer < grid.layers(); layer++) {
            int[][] steps = new int[grid.rows()][grid.columns() + 1];
            geometry.runs(grid, layer, (row, column, isStart) -> steps[row][column] += isStart ? 1 : -1);
            for (int row = 0; row < grid.rows(); row++) {
                Arrays.parallelPrefix(steps[row], Integer::sum);
                spans.clear();
                depths.sample(row, layer, 0, grid.columns(), spans);
                for (int column = 0, span = 0; column < grid.columns(); column++) {
                    span += column == spans.to(span) ? 1 : 0;
                    double depth = geometry.depth(grid.x(column), grid.y(row), grid.z(layer));
                    assertTrue(depth > 0 == steps[row][column] > 0 || Math.abs(depth) < 1e-4);
                    // Triangles are fitted to an estimated tolerance, which their own tests measure.
                    assertEquals(
                            depth, spans.valueAt(span, 0, column), given.shape.isMesh() ? 2 * tolerance : tolerance);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMeshOnDemandIsClosedAndHasTheVolume(Case given) {
        Mesh mesh = given.shape.solid().shells();
        Set<Long> edges = new HashSet<>();
        for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
            long from = mesh.vertex(at / 3, at % 3);
            assertTrue(
                    edges.add(from * mesh.vertexCount() + mesh.vertex(at / 3, (at + 1) % 3)), "an edge is used twice");
        }
        int count = mesh.vertexCount();
        assertTrue(edges.stream().allMatch(edge -> edges.contains(edge % count * count + edge / count)));
        assertEquals(given.volume, given.shape.solid().volume(), 0.003 * given.volume);
        assertEquals(0, given.shape.centroid().distance(given.shape.solid().centroid()), 0.01);
    }

    @Test
    void depthsOfPrimitivesAreExactInsideAndOut() {
        assertEquals(2, primitive("box:60x20x10").depth().valueAt(30, 18, 5), 1e-12);
        assertEquals(13, primitive("box:60x20x10").clearance().valueAt(63, -4, 22), 1e-12);
        assertEquals(5, primitive("cylinder:20x30").depth().valueAt(13, 14, 15), 1e-12);
        assertEquals(-13, primitive("cylinder:20x30").depth().valueAt(25, 10, 42), 1e-12);
        assertEquals(7, primitive("sphere:20").depth().valueAt(11, 12, 12), 1e-12);
    }

    @Test
    void aTurnedTorusHasTightBounds() {
        Box box = Shape.of(new Torus(6, 2))
                .transformed(new Matrix4x3d().rotationX(0.5))
                .bounds();
        assertEquals(6 * Math.sin(0.5) + 2, box.maxZ(), 1e-6);
        assertEquals(-6 * Math.cos(0.5) - 2, box.minY(), 1e-6);
    }

    @Test
    void aStretchedSphereIsAnEllipsoid() {
        Shape shape = primitive("sphere:2").transformed(new Matrix4x3d().scaling(5, 3, 2));
        assertEquals(40 * PI, shape.volume(), 1e-9);
        assertEquals(15 * PI, shape.section(2).getArea(), 0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-5, 0.3, 0.6})
    void aSlantingCutThroughACylinderIsAnExactEllipse(double angle) {
        Shape shape = primitive("cylinder:20x30").transformed(new Matrix4x3d().rotationX(angle));
        assertEquals(
                100 * PI / Math.cos(angle),
                shape.geometry().curves(shape.centroid().z()).orElseThrow().area(),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-6, 1e-4})
    void aCylinderOnItsSideIsCutInRectangles(double lean) {
        Shape shape = primitive("cylinder:20x30").transformed(new Matrix4x3d().rotationX(PI / 2 + lean));
        assertEquals(
                16 * 30,
                shape.geometry().curves(shape.centroid().z() + 6).orElseThrow().area(),
                1e-3);
    }

    @Test
    void boxesThatTouchShareNoPointAndLeaveNoneOut() {
        Shape low = primitive("box:4x4x4");
        Shape high = low.transformed(new Matrix4x3d().translation(4, 0, 0));
        assertTrue(low.contains(0, 0, 0) && !low.contains(4, 1, 1) && high.contains(4, 1, 1));
        assertEquals(16, low.section(0).getArea(), 1e-12);
    }

    @Test
    void facesOfACylinderAreExactAndOutliveAChangeOfSize() {
        Faces faces = Faces.of(primitive("cylinder:20x30"), Faces.DEFAULT_ANGLE);
        assertArrayEquals(
                new double[] {600 * PI, 100 * PI, 100 * PI},
                faces.all().stream().mapToDouble(Face::area).toArray(),
                1e-9);
        String side = faces.signature(faces.all().get(0));
        Shape wider = primitive("cylinder:40x5");
        assertEquals(
                15, Faces.distance(wider, Faces.find(wider, side).orElseThrow()).valueAt(23, 24, 1), 1e-12);
        assertEquals(Optional.empty(), Faces.find(primitive("box:20x20x30"), side));
    }

    @Test
    void thinWallsAndGapsAreFoundWithoutAMesh() {
        Work work = Work.silent();
        ThinPlaces wall = primitive("box:30x20x0.2")
                .transformed(TILT)
                .surface()
                .thinWalls(normal -> 0.5, work)
                .orElseThrow();
        assertEquals(0.2, wall.thickness(), 1e-6);
        assertEquals(1200, wall.area(), 24);
        assertEquals(Optional.empty(), primitive("box:30x20x0.5").surface().thinWalls(normal -> 0.5, work));
        Surface ring = Shape.of(new Torus(2.2, 2)).surface();
        assertEquals(0.4, ring.thinGaps(normal -> 1, work).orElseThrow().thickness(), 0.01);
        assertEquals(Optional.empty(), ring.thinGaps(normal -> 0.3, work));
        assertEquals(0.2, ring.gapFromAbove(0, 0, 5), 1e-6);
        assertEquals(0, ring.gapFromAbove(2, 1, 5));
    }

    @Test
    void aPosedMeshAnswersInItsNewPlace() {
        Mesh plate = Meshes.box(0, 0, 0, 30, 20, 0.2);
        Surface upright = Shape.of(new Solid(plate, plate, 1))
                .transformed(new Matrix4x3d().translate(50, 0, 0).rotateX(PI / 2))
                .surface();
        assertEquals(Optional.empty(), upright.thinWalls(normal -> Math.abs(normal.z()), Work.silent()));
        ThinPlaces wall =
                upright.thinWalls(normal -> Math.abs(normal.y()), Work.silent()).orElseThrow();
        assertEquals(80, wall.bounds().maxX(), 1e-9);
        assertEquals(20, wall.bounds().maxZ(), 1e-9);
        assertEquals(3, upright.gapFromAbove(60, 3, 10), 1e-9);
    }

    @Test
    void overlapsAreCountedOnce() {
        Mesh cube = Meshes.box(10, -5, -5, 30, 25, 25);
        List<Overlaps.Visible> visible = Overlaps.visible(
                List.of(
                        primitive("sphere:4").transformed(new Matrix4x3d().translation(8, 8, 8)),
                        primitive("sphere:20"),
                        Shape.of(new Solid(cube, cube, 1))),
                Work.silent());
        assertEquals(0, visible.get(0).volume());
        assertEquals(2000 * PI / 3, visible.get(1).volume(), 1);
        assertEquals(10 - 3.75, visible.get(1).centroid().x(), 0.01);
        assertEquals(18_000, visible.get(2).volume(), 1e-9);
    }

    private static Shape primitive(String text) {
        return Shapes.read(ShapeSource.typed(text), Work.silent());
    }
}
