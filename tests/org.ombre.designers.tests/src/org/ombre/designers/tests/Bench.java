package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.FieldLayer;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** A folder with a block of 40 × 30 × 20 mm from the origin, in which designs are made by {@code ombre new}. */
record Bench(Path folder) {
    /** The first material only, and the second only. */
    static final String A = "--mix 1:0";

    static final String B = "--mix 0:1";
    /** The first material's fraction falls from 1 at 0 to 0 at 10. */
    static final String RAMP = " --stop 0=1:0 --stop 10=0:1";

    /** The first material's fraction at a point. */
    interface ClosedForm {
        double at(double x, double y, double z);
    }

    static double unit(double value) {
        return Math.max(0, Math.min(1, value));
    }

    static double ramp(double position) {
        return unit(1 - position / 10);
    }

    static double blockDepth(double x, double y, double z) {
        return Math.min(Math.min(20 - Math.abs(x - 20), 15 - Math.abs(y - 15)), 10 - Math.abs(z - 10));
    }

    Path block() {
        return stl("block", Meshes.box(0, 0, 0, 40, 30, 20));
    }

    Path stl(String name, Mesh mesh) {
        return Meshes.writeStl(mesh, folder.resolve(name + ".stl"));
    }

    Path write(String name, String text) {
        Path file = folder.resolve(name);
        AtomicFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return file;
    }

    Path file() {
        return folder.resolve("design.fgm");
    }

    /** @param options divided at spaces; the further ones are taken whole */
    Cli run(Path part, String options, Object... further) {
        Stream<Object> start = Stream.of("new", part, "-o", file());
        String all = options.contains("--materials") ? options : "--materials A,B " + options;
        return Cli.run(Stream.concat(start, Stream.concat(Stream.of(all.split(" +")), Stream.of(further)))
                .toArray());
    }

    GradedDesign design(Path part, String options, Object... further) {
        Cli result = run(part, options, further);
        assertEquals(0, result.exitCode(), result.err());
        return GradedDesign.of(DesignFiles.load(file()), Work.silent());
    }

    GradedDesign onBlock(String options, Object... further) {
        return design(block(), options, further);
    }

    /** Checks points against a closed form, and rows against points. */
    static void assertFollows(GradedDesign design, double tolerance, ClosedForm form) {
        Box box = design.bounds();
        Random random = new Random(1);
        for (int count = 0; count < 400; ) {
            double x = random.nextDouble(box.minX(), box.maxX());
            double y = random.nextDouble(box.minY(), box.maxY());
            double z = random.nextDouble(box.minZ(), box.maxZ());
            Optional<double[]> mix = design.fractionsAt(x, y, z);
            if (mix.isPresent()) {
                assertEquals(form.at(x, y, z), mix.get()[0], tolerance, "at " + Numbers.point(x, y, z));
                assertEquals(1, Arrays.stream(mix.get()).sum(), 1e-9);
                count++;
            }
        }
        assertRowsAgree(design);
    }

    /** A step is placed to a tenth of the pitch, so a voxel that close to one may have the mix of either side. */
    static void assertRowsAgree(GradedDesign design) {
        Grid grid = Grid.covering(design.bounds(), 0.11, 0.13, 0.09);
        FieldLayer layers = new FieldLayer(design, grid);
        Field field = design.parts().get(0).field();
        Spans spans = new Spans(field.materialCount());
        for (int layer : new int[] {1, grid.layers() * 5 / 7}) {
            layers.moveTo(layer);
            for (int row = layer % 5; row < grid.rows(); row += 23) {
                layers.row(row, spans);
                for (int span = 0; span < spans.count(); span++) {
                    for (int column = spans.from(span); column < spans.to(span); column++) {
                        assertVoxel(
                                field, new Vector3d(grid.x(column), grid.y(row), grid.z(layer)), spans, span, column);
                    }
                }
            }
        }
    }

    private static void assertVoxel(Field field, Vector3d at, Spans spans, int span, int column) {
        double[] exact = new double[field.materialCount()];
        field.fractionsAt(at.x, at.y, at.z, exact);
        for (int material = 0; material < exact.length; material++) {
            double error = Math.abs(spans.valueAt(span, material, column) - exact[material]);
            if (!(error <= Field.TOLERANCE) && !isAtStep(field, at, material, exact[material])) {
                fail("a row is off by " + error + " at " + Numbers.point(at.x, at.y, at.z));
            }
        }
    }

    private static boolean isAtStep(Field field, Vector3d at, int material, double fraction) {
        double[] beside = new double[field.materialCount()];
        for (int corner = 0; corner < 8; corner++) {
            field.fractionsAt(
                    at.x + 0.018 * (corner & 1) - 0.009,
                    at.y + 0.009 * (corner & 2) - 0.009,
                    at.z + 0.0045 * (corner & 4) - 0.009,
                    beside);
            if (Math.abs(beside[material] - fraction) > 0.1) {
                return true;
            }
        }
        return false;
    }
}
