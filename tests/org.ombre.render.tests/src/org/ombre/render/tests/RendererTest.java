package org.ombre.render.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.render.tests.Pictures.ALONG_X;
import static org.ombre.render.tests.Pictures.BLUE;
import static org.ombre.render.tests.Pictures.RED;
import static org.ombre.render.tests.Pictures.WHITE;
import static org.ombre.render.tests.Pictures.colorAt;
import static org.ombre.render.tests.Pictures.covered;
import static org.ombre.render.tests.Pictures.cube;
import static org.ombre.render.tests.Pictures.draw;
import static org.ombre.render.tests.Pictures.hitAt;
import static org.ombre.render.tests.Pictures.redShare;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.field.Field;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.render.Cut;
import org.ombre.render.Direction;
import org.ombre.render.Hit;
import org.ombre.render.Overlay;
import org.ombre.render.Picture;
import org.ombre.render.Quality;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.View;
import org.ombre.render.Viewport;
import org.ombre.testing.Meshes;

class RendererTest {
    private static final Scene CUTAWAY = new Scene(View.CUTAWAY);
    private static final int GREEN = 0x00ff00;

    @ParameterizedTest
    @EnumSource(names = {"CUTAWAY", "CUBERILLE", "POINTS"})
    void whatIsSeenHasTheMixOfItsPoint(View view) {
        Scene scene = new Scene(view).withCut(new Cut(1, 4, true)).withCell(OptionalDouble.of(2));
        Picture picture = draw(cube(ALONG_X), scene, Direction.ISO, Quality.FINE);
        double[] errors = IntStream.range(0, 160 * 160)
                .boxed()
                .flatMap(at -> picture.hitAt(at % 160, at / 160).stream()
                        .map(hit -> Math.abs(redShare(picture.pixels()[at])
                                - (1 - hit.point().x() / 10))))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        assertTrue(errors.length > 2000);
        // The rest lie on edges, where colours are blended.
        assertEquals(0, errors[errors.length * 2 / 3], 0.02);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anOctahedronsSectionHasTheClosedFormsAreaFromBothSides(int axis) {
        Mesh mesh = Meshes.octahedron(8).transformed(new Matrix4x3d().translate(5, 5, 5));
        Renderer renderer = new Renderer(Pictures.design("blue", Pictures.part(mesh, ALONG_X)));
        for (double offset : new double[] {0, -3}) {
            Scene scene = new Scene(View.SECTION).withCut(new Cut(axis, 5 + offset, offset < 0));
            double area = 2 * Math.pow(8 - Math.abs(offset), 2);
            // The edges run through the centres of pixels, which may fall either way.
            assertEquals(area, covered(draw(renderer, scene, Direction.facing(axis), Quality.DRAFT)) / 64.0, 2);
        }
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void aCutCubeCastsTheShadowOfItsBox(Direction from) {
        Vector3d eye = from.camera().eye().absolute();
        for (boolean keepsAbove : new boolean[] {false, true}) {
            Picture picture = draw(cube(ALONG_X), CUTAWAY.withCut(new Cut(2, 5, keepsAbove)), from, Quality.DRAFT);
            assertEquals(50 * eye.x + 50 * eye.y + 100 * eye.z, covered(picture) / 64.0, 0.5);
        }
    }

    @Test
    void aCavityIsOpenAndALaterPartWins() {
        Mesh hollow = Meshes.joined(Meshes.cube(10), Meshes.inverted(Meshes.box(1, 1, 1, 4, 4, 9)));
        Renderer renderer = new Renderer(Pictures.design(
                "blue",
                Pictures.part(hollow, Pictures.field(point -> 1)),
                Pictures.part(Meshes.box(6, 6, 0, 12, 12, 10), Pictures.field(point -> 0))));
        Picture section = draw(renderer, new Scene(View.SECTION), Direction.TOP, Quality.FINE);
        assertEquals(WHITE, colorAt(section, 2.5, 2.5, 5));
        assertEquals(RED, colorAt(section, 8, 2, 5));
        assertEquals(BLUE, colorAt(section, 8, 8, 5));
        assertEquals(0, redShare(colorAt(draw(renderer, CUTAWAY, Direction.TOP, Quality.FINE), 8, 8, 10)), 0.01);
    }

    @Test
    void aHitNamesItsPointAndTriangle() {
        Renderer renderer = cube(ALONG_X);
        Picture picture = draw(renderer, CUTAWAY.withCut(new Cut(1, 4, true)), Direction.ISO, Quality.DRAFT);
        Hit top = hitAt(picture, 3, 7, 10).orElseThrow();
        assertEquals(0, top.point().distance(3, 7, 10), 0.2);
        assertEquals(0.7, top.fractions()[0], 0.02);
        for (int corner = 0; corner < 3; corner++) {
            assertEquals(10, top.part().shape().solid().skin().corner(top.triangle(), corner, new Vector3d()).z);
        }
        Hit cap = hitAt(picture, 5, 4, 5).orElseThrow();
        assertEquals(Hit.INSIDE, cap.triangle());
        assertEquals(4, cap.point().y(), 1e-4);
        assertTrue(picture.hitAt(0, 0).isEmpty() && picture.hitAt(-1, 900).isEmpty());
    }

    @Test
    void raysFollowBeerAndLambert() {
        // The optical depth is 5 along the cube's side, so a fifth of it passes 1/e of the white behind.
        Scene slab = new Scene(View.RAYCAST).withCut(new Cut(2, 2, false)).withCell(OptionalDouble.of(0.25));
        int color = colorAt(draw(cube(Pictures.field(point -> 1)), slab, Direction.TOP, Quality.FINE), 5, 5, 2);
        assertEquals(255, color >> 16);
        assertEquals(255 / Math.E, color & 0xff, 3);
    }

    @Test
    void aChosenMaterialIsAllThatIsLeft() {
        Scene blue = new Scene(View.CUBERILLE).withCell(OptionalDouble.of(1)).withMaterial(OptionalInt.of(1));
        Picture picture = draw(cube(ALONG_X), blue, Direction.TOP, Quality.DRAFT);
        assertEquals(50 * 64, covered(picture));
        assertEquals(
                new Vector3d(7.5, 2.5, 9.5),
                hitAt(picture, 7.2, 2.2, 10).orElseThrow().point());
    }

    @Test
    void voidIsHatchedInSectionsAndHasNoCubes() {
        Field half = Pictures.field(point -> point.x < 5 ? 1 : 0);
        Renderer renderer = new Renderer(Pictures.design("void", Pictures.part(Meshes.cube(10), half)));
        Picture section = draw(renderer, new Scene(View.SECTION), Direction.TOP, Quality.FINE);
        assertTrue(IntStream.range(0, 14).allMatch(step -> colorAt(section, 2 + step / 8.0, 5, 5) == RED));
        assertTrue(IntStream.range(0, 14).anyMatch(step -> colorAt(section, 7 + step / 8.0, 5, 5) != BLUE));
        Scene cubes = new Scene(View.CUBERILLE).withCell(OptionalDouble.of(1));
        assertEquals(50 * 64, covered(draw(renderer, cubes, Direction.TOP, Quality.DRAFT)));
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void aDraftFromAKnownSideDoesNotAskTheFieldAgain(View view) {
        AtomicInteger calls = new AtomicInteger();
        Renderer renderer = cube(Pictures.field(point -> Math.min(1, calls.incrementAndGet())));
        Scene scene = new Scene(view).withCut(new Cut(1, 4, true));
        draw(renderer, scene, Direction.ISO, Quality.DRAFT);
        draw(renderer, scene, Direction.FRONT, Quality.DRAFT);
        assertTrue(calls.getAndSet(0) > 0);
        draw(renderer, scene, Direction.ISO, Quality.DRAFT);
        assertEquals(0, calls.get());
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void threadsChangeNothingAndCancellingStops(View view) {
        Viewport viewport =
                new Viewport(Direction.ISO.camera().fitted(Meshes.cube(10).bounds(), 91, 67), 91, 67);
        Scene scene = new Scene(view).withCell(OptionalDouble.of(1));
        NullProgressMonitor monitor = new NullProgressMonitor();
        IntFunction<int[]> pixels = threads -> cube(ALONG_X)
                .draw(scene, viewport, Quality.FINE, new Work(monitor, problem -> {}, threads))
                .pixels();
        assertArrayEquals(pixels.apply(1), pixels.apply(3));
        monitor.setCanceled(true);
        assertThrows(OperationCanceledException.class, () -> pixels.apply(2));
    }

    @Test
    void linesAndPointsAreHiddenByThePartAndCutWithIt() {
        Scene scene = CUTAWAY.withOverlays(List.of(
                new Overlay.Lines(new float[] {-4, 5, 5, 14, 5, 5}, new int[] {GREEN}, 4),
                new Overlay.Points(new float[] {5, 8, 5}, new int[] {GREEN}, 6)));
        Picture solid = draw(cube(ALONG_X), scene, Direction.TOP, Quality.FINE);
        assertEquals(GREEN, colorAt(solid, -2, 5, 5));
        assertFalse(isGreen(colorAt(solid, 5, 5, 5)) || isGreen(colorAt(solid, 5, 8, 5)));
        Picture bare =
                draw(cube(ALONG_X), scene.withParts(false).withCut(new Cut(0, 7, false)), Direction.TOP, Quality.FINE);
        assertTrue(isGreen(colorAt(bare, 5, 5, 5)) && isGreen(colorAt(bare, 5, 8, 5)));
        assertEquals(WHITE, colorAt(bare, 8, 5, 5));
    }

    @Test
    void highlightsLieOnTheirFacesAndMarkersShowThrough() {
        Mesh cube = Meshes.cube(10);
        Mesh top = cube.filtered(triangle ->
                IntStream.range(0, 3).allMatch(corner -> cube.coordinate(cube.vertex(triangle, corner), 2) == 10));
        Scene scene = CUTAWAY.withOverlays(
                List.of(new Overlay.Highlight(top, GREEN), new Overlay.Marker(new Box(2, 2, 2, 6, 6, 4), WHITE)));
        Picture picture = draw(cube(ALONG_X), scene, Direction.ISO, Quality.FINE);
        assertTrue(isGreen(colorAt(picture, 5, 5, 10)));
        assertFalse(isGreen(colorAt(picture, 1, 0, 8)));
        assertEquals(WHITE, colorAt(picture, 4, 2, 2));
    }

    @Test
    void aGhostNeedsNoDesign() {
        Scene scene = CUTAWAY.withOverlays(List.of(new Overlay.Ghost(Meshes.cube(10), 0)));
        Picture picture = draw(Renderer.empty(), scene, Direction.TOP, Quality.DRAFT);
        assertEquals(
                100 * 64,
                Arrays.stream(picture.pixels()).filter(color -> color != WHITE).count());
        assertEquals(0, covered(picture));
    }

    private static boolean isGreen(int color) {
        return (color >> 8 & 0xff) > Math.max(color >> 16, color & 0xff);
    }
}
