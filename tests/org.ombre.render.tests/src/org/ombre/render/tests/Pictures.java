package org.ombre.render.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Field;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Solid;
import org.ombre.render.Camera;
import org.ombre.render.Direction;
import org.ombre.render.Hit;
import org.ombre.render.Picture;
import org.ombre.render.Quality;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.Viewport;
import org.ombre.testing.Meshes;

/** Small designs, and ways to read pictures of them. */
final class Pictures {
    static final int RED = 0xff0000;
    static final int BLUE = 0x0000ff;
    static final int WHITE = 0xffffff;
    /** A 10 mm cube's first material, falling from 1 at x = 0 to 0 at x = 10. */
    static final Field ALONG_X = field(point -> 1 - point.x / 10);

    private Pictures() {}

    static Field field(ToDoubleFunction<Vector3d> first) {
        return new Field() {
            @Override
            public int materialCount() {
                return 2;
            }

            @Override
            public void fractionsAt(double x, double y, double z, double[] fractions) {
                fractions[0] = Math.max(0, Math.min(1, first.applyAsDouble(new Vector3d(x, y, z))));
                fractions[1] = 1 - fractions[0];
            }
        };
    }

    static GradedPart part(Mesh mesh, Field field) {
        return new GradedPart(
                "part", Shape.of(new Solid(mesh, mesh, 1)), field, org.ombre.model.ModelFactory.eINSTANCE.createPart());
    }

    /** Of a red material and a blue one with this name. */
    static GradedDesign design(String second, GradedPart... parts) {
        List<BaseMaterial> materials =
                List.of(new BaseMaterial("red", RED, 0, Map.of()), new BaseMaterial(second, BLUE, 0, Map.of()));
        return new GradedDesign(
                "design", materials, List.of(parts), org.ombre.model.ModelFactory.eINSTANCE.createDesign());
    }

    static Renderer cube(Field field) {
        return new Renderer(design("blue", part(Meshes.cube(10), field)));
    }

    /** 160 pixels square, at 8 pixels a millimetre, around (5, 5, 5). */
    static Picture draw(Renderer renderer, Scene scene, Direction from, Quality quality) {
        Camera camera = new Camera(from.camera().azimuth(), from.camera().elevation(), 5, 5, 5, 20);
        return renderer.draw(scene.withLegend(false), new Viewport(camera, 160, 160), quality, Work.silent());
    }

    static int colorAt(Picture picture, double x, double y, double z) {
        Vector3d place = picture.viewport().toPicture(new Vector3d(x, y, z));
        return picture.pixels()[(int) place.y * picture.viewport().width() + (int) place.x];
    }

    static Optional<Hit> hitAt(Picture picture, double x, double y, double z) {
        Vector3d place = picture.viewport().toPicture(new Vector3d(x, y, z));
        return picture.hitAt((int) place.x, (int) place.y);
    }

    static long covered(Picture picture) {
        return IntStream.range(0, 160 * 160)
                .filter(at -> picture.hitAt(at % 160, at / 160).isPresent())
                .count();
    }

    /** Lighting scales red and blue alike, and gloss adds to all three channels. */
    static double redShare(int color) {
        int gloss = color >> 8 & 0xff;
        return ((color >> 16) - gloss) / (double) ((color >> 16) + (color & 0xff) - 2 * gloss);
    }
}
