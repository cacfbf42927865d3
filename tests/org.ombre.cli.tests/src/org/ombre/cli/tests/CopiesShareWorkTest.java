package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Poses;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Patch;
import org.ombre.core.field.Spans;
import org.ombre.core.job.Machine;
import org.ombre.core.path.PathMachine;
import org.ombre.core.path.Toolpath;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.RasterMachine;
import org.ombre.model.Design;
import org.ombre.testing.Cli;

/** Copies of a pad of 8 x 4 x 1 mm cost no second evaluation of its field, and come out as it does. */
class CopiesShareWorkTest {
    /** Whole voxels of all the raster machines, as they are set here. */
    private static final double STEP = 9;

    private final AtomicLong evaluations = new AtomicLong();

    @TempDir
    Path folder;

    /** Curved, so that a lattice has work to do. */
    private final class Counted implements Field {
        @Override
        public int materialCount() {
            return 2;
        }

        @Override
        public void fractionsAt(double x, double y, double z, double[] fractions) {
            evaluations.incrementAndGet();
            fractions[0] = 0.5 + 0.4 * Math.sin(x / 2 + y / 3);
            fractions[1] = 1 - fractions[0];
        }

        /** A whole wave could hide between the samples of a larger patch. */
        @Override
        public boolean isResolved(Patch patch, double tolerance) {
            return Math.max(patch.box().size(0), patch.box().size(1)) < 4;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polyjet",
                "bitplanes",
                "alpha",
                "cli",
                "mixing-extruder",
                "tool-changer",
                "powder-ded",
                "laser-hatch",
                "wire-laser"
            })
    void tenCopiesTakeTheEvaluationsOfOne(String machine) {
        double[] one = layer(machine, tray(inRows(1)));
        long forOne = evaluations.getAndSet(0);

        double[] ten = layer(machine, tray(inRows(10)));

        assertTrue(forOne > 0 && one[0] > 0);
        assertEquals(forOne, evaluations.get());
        // A ditherer's pattern does not move with the copy.
        assertArrayEquals(Arrays.stream(one).map(amount -> 10 * amount).toArray(), ten, 0.01 * ten[0]);
    }

    @Test
    void hundredsOfCopiesTakeNoMoreWithSkins() {
        layer("laser-hatch", tray(inRows(1)), Map.of("skin-layers", "1", "hatch", "1"));
        long forOne = evaluations.getAndSet(0);

        layer("laser-hatch", tray(inRows(400)), Map.of("skin-layers", "1", "hatch", "1"));

        assertEquals(forOne, evaluations.get());
    }

    @Test
    void everyVoxelOfAMixedTrayHasTheFractionsOfItsPoint() {
        GradedDesign design = tray(awkwardPoses());
        Grid whole = Grid.covering(design.bounds(), 0.1, 0.1, 0.25);
        Grid zoomedIn = new Grid(3.3, 1.2, 0, 0.1, 0.1, 0.25, 150, 110, 4);
        for (Grid grid : List.of(whole, zoomedIn)) {
            FieldLayer field = new FieldLayer(design, grid);
            Spans spans = new Spans(2);
            for (int line = 0; line < grid.rows() * grid.layers(); line++) {
                int row = line % grid.rows();
                field.moveTo(line / grid.rows());
                field.row(row, spans);
                for (int column = 0, span = 0; column < grid.columns(); column++) {
                    span += span < spans.count() && column == spans.to(span) ? 1 : 0;
                    boolean isInside = span < spans.count() && column >= spans.from(span);
                    assertEquals(
                            design.fractionsAt(grid.x(column), grid.y(row), grid.z(field.layer()))
                                    .map(mix -> mix[0])
                                    .orElse(-1.0),
                            isInside ? spans.valueAt(span, 0, column) : -1,
                            Field.TOLERANCE);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixing-extruder", "laser-hatch"})
    void everyPathOfAMixedTrayHasTheMixOfItsPlace(String id) {
        GradedDesign design = tray(awkwardPoses());
        Contribution<Machine> machine = ExtensionPoint.MACHINES.get(id);
        Settings settings = machine.settings(Map.of("layer", "0.25"));
        double area = 0;
        double error = 0;
        for (Toolpath path : ((PathMachine) machine.instance())
                .plan(design, settings, Work.silent())
                .paths(0)) {
            boolean meltsAgain = id.equals("laser-hatch") && path.role() == Toolpath.Role.PERIMETER;
            for (int at = 1; at < path.pointCount() && !meltsAgain; at++) {
                double x = (path.x(at - 1) + path.x(at)) / 2;
                double y = (path.y(at - 1) + path.y(at)) / 2;
                double own = path.lengthTo(at) * path.width();
                area += own;
                error += own
                        * Math.abs(
                                path.mix()[0] - design.fractionsAt(x, y, 0.125).orElseThrow()[0]);
            }
        }

        // Six pads reach this layer, and two overlap by 3 x 2 mm. A band is 0.05 wide.
        assertEquals(6 * 32 - 6, area, 0.02 * area);
        assertTrue(error / area < 0.025, "mean error " + error / area);
    }

    @Test
    void copiesThatAreHiddenDifferentlyDoNotShare() {
        GradedDesign design = tray(awkwardPoses());
        AtomicLong made = new AtomicLong();

        List<Double> areas = new LayerPlan(design, Heights.even(design.bounds(), 0.25))
                .regions(0)
                .each(
                        region -> {
                            made.incrementAndGet();
                            return region.printed().getArea();
                        },
                        (area, copy, dx, dy) -> area);

        assertArrayEquals(
                new double[] {32, 32, 32, 26, 32, 32},
                areas.stream().mapToDouble(Double::doubleValue).toArray(),
                1e-9);
        assertEquals(3, made.get(), "the plain pad, the hidden one and the turned one");
    }

    /** Whole voxels apart and not, partly hidden, turned, and raised. */
    private static List<Matrix4x3dc> awkwardPoses() {
        return List.of(
                new Matrix4x3d(),
                new Matrix4x3d().translation(9, 0, 0),
                new Matrix4x3d().translation(18.033, 0.471, 0),
                new Matrix4x3d().translation(0, 6, 0),
                new Matrix4x3d().translation(5, 8, 0),
                Poses.turn(0, 0, 90).setTranslation(20, 6, 0),
                new Matrix4x3d().translation(21, 6, 0.5));
    }

    private static List<Matrix4x3dc> inRows(int count) {
        return IntStream.range(0, count)
                .<Matrix4x3dc>mapToObj(at -> new Matrix4x3d().translation(at % 4 * STEP, at / 4 * STEP, 0))
                .toList();
    }

    private GradedDesign tray(List<Matrix4x3dc> poses) {
        Path file = folder.resolve("pad" + poses.size() + ".fgm");
        Cli.succeed("new", "box:8x4x1", "-o", file, "--materials", "A,B", "--mix", "1:1");
        Design design = DesignFiles.load(file);
        poses.forEach(pose -> design.getParts().get(0).getPoses().add(Poses.of(pose)));
        return GradedDesign.of(design, Work.silent()).withFields(field -> new Counted());
    }

    private static double[] layer(String id, GradedDesign design) {
        boolean isRaster = ExtensionPoint.MACHINES.get(id).instance() instanceof RasterMachine;
        return layer(id, design, isRaster ? Map.of("pitch-x", "0.025", "pitch-y", "0.05") : Map.of());
    }

    /** Each material's drops or area in the first layer. */
    private static double[] layer(String id, GradedDesign design, Map<String, String> values) {
        Contribution<Machine> machine = ExtensionPoint.MACHINES.get(id);
        Settings settings = machine.settings(values);
        if (machine.instance() instanceof RasterMachine raster) {
            return Arrays.stream(raster.raster(design, settings, Work.silent())
                            .cursor()
                            .layer(0)
                            .counts(2))
                    .asDoubleStream()
                    .toArray();
        }
        double[] areas = new double[2];
        for (Toolpath path : ((PathMachine) machine.instance())
                .plan(design, settings, Work.silent())
                .paths(0)) {
            Arrays.setAll(areas, material -> areas[material] + path.length() * path.width() * path.mix()[material]);
        }
        return areas;
    }
}
