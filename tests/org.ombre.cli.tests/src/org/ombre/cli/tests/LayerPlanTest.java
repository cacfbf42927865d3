package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.Machine;
import org.ombre.core.path.PathMachine;
import org.ombre.core.path.Toolpath;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRows;
import org.ombre.core.raster.Region;
import org.ombre.core.raster.Runs;
import org.ombre.geometry.nurbs.Hatch;
import org.ombre.geometry.nurbs.Rays;
import org.ombre.testing.Cli;
import org.ombre.testing.OverlappingParts;

/** Every form of a layer, and every kind of machine, gives an overlap to the later part. */
class LayerPlanTest {
    @TempDir
    Path folder;

    private Path file;
    private GradedDesign design;

    @BeforeEach
    void write() throws IOException {
        file = OverlappingParts.write(folder);
        design = GradedDesign.of(DesignFiles.load(file), Work.silent());
    }

    @Test
    void polygonsHaveTheClosedFormAreas() {
        List<Region> regions = new LayerPlan(design, Heights.even(design.bounds(), 0.4))
                .regions(1)
                .all();

        // The disc's edges stay within 0.005 mm of its 50 mm of circle.
        assertArrayEquals(
                OverlappingParts.areas(),
                regions.stream()
                        .mapToDouble(region -> region.printed().getArea())
                        .toArray(),
                0.005 * 50);
        assertEquals(600, regions.get(0).section().getArea(), 1e-9);
    }

    @Test
    void raysEndOnTheExactCurveOfALaterPart() {
        LayerPlan plan = new LayerPlan(
                design, Heights.even(design.bounds(), 0.4), new LayerPlan.Curves(true, 1e-3, 0), Work.silent());
        Region plate = plan.regions(1).all().get(0);

        Hatch hatch = plate.printed(new Rays(0, 1), plate.curves());

        // Ray k lies at y = k + 0.5.
        assertArrayEquals(new double[] {0, 30}, hatch.ends(0), 1e-9);
        assertArrayEquals(new double[] {0, 30 - Math.sqrt(64 - 4.5 * 4.5)}, hatch.ends(5), 1e-9);
        assertArrayEquals(new double[] {0, 20}, hatch.ends(15), 1e-9);
        assertTrue(plan.regions(-1).all().isEmpty() && plan.regions(3).all().isEmpty());
    }

    @Test
    void runsHoldExactlyTheVoxelsOfTheClosedForm() {
        Grid grid = Grid.covering(design.bounds(), 0.13, 0.17, 0.4);
        LayerRows rows = LayerPlan.rows(design, grid);
        for (int row = 0; row < grid.rows(); row++) {
            Runs runs = rows.runs(row, 2);
            for (int column = 0, run = 0; column < grid.columns(); column++) {
                run += run < runs.count() && column == runs.to(run) ? 1 : 0;
                int part = run < runs.count() && column >= runs.from(run) ? runs.part(run) : -1;
                assertEquals(OverlappingParts.materialAt(grid.x(column), grid.y(row)), part, column + ", " + row);
            }
        }
    }

    /** The tolerance is half a voxel or a track along the disc's outline, which shares 50 mm with 150 mm² of B. */
    @ParameterizedTest
    @CsvSource({
        "polyjet, pitch-x=0.1, 0.01",
        "bitplanes, bits=2, 0.01",
        "alpha, pitch-y=0.1, 0.01",
        "cli, format=ascii, 0.002",
        "mixing-extruder, width=0.4, 0.02",
        "laser-hatch, hatch=0.1, 0.01",
        "wire-laser, hatch=0.4, 0.02"
    })
    void everyMachinePrintsTheClosedFormVolumes(String machine, String setting, double share) {
        Path job = folder.resolve("job");
        Cli.succeed("build", file, "-o", job, "--machine", machine, "--set", "layer=0.4", "--set", setting, "--force");

        List<JobReport.MaterialUse> used = JobReport.read(job).materials();
        for (int material = 0; material < 3; material++) {
            double volume = OverlappingParts.areas()[material] * OverlappingParts.HEIGHT;
            assertEquals(volume, used.get(material).volume(), share * volume);
        }
        Cli.succeed("verify", file, job);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixing-extruder", "laser-hatch", "wire-laser"})
    void theFillOfEachMaterialLiesInItsOwnRegion(String id) {
        Contribution<Machine> machine = ExtensionPoint.MACHINES.get(id);
        List<Toolpath> fill = new ArrayList<>(((PathMachine) machine.instance())
                .plan(design, machine.settings(Map.of()), Work.silent())
                .paths(1));
        fill.removeIf(path -> path.role() != Toolpath.Role.FILL);

        assertTrue(fill.size() >= 3);
        for (Toolpath path : fill) {
            for (int point = 1; point < path.pointCount(); point++) {
                int material = OverlappingParts.materialAt(
                        (path.x(point - 1) + path.x(point)) / 2, (path.y(point - 1) + path.y(point)) / 2);
                assertEquals(1, path.mix()[material], 1e-9);
            }
        }
    }

    @Test
    void aMachineTellsTheHeightsThatItBuilds() {
        Contribution<Machine> laser = ExtensionPoint.MACHINES.get("laser-hatch");

        Heights heights =
                laser.instance().heights(design, laser.settings(Map.of("layer", "0.4", "layers-from", "0.8,0.1")));

        assertArrayEquals(new double[] {0.2, 0.6, 0.85, 0.95, 1.05, 1.15}, heights.middles(), 1e-6);
    }
}
