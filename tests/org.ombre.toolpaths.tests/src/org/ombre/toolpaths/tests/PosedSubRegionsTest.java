package org.ombre.toolpaths.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.job.JobSetup;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;

class PosedSubRegionsTest {
    @Test
    void aTurnedCopyKeepsTheSubRegionsOfItsRepresentation(@TempDir Path folder) {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 16, 10, 0.8), folder.resolve("pad.stl"));
        Path pad = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "0=1:0", "--stop", "8=0:1");
        Cli.succeed("place", pad, "--turn", "0,0,33", "--move", "50,0,7");
        GradedDesign tray = GradedDesign.of(DesignFiles.load(pad), Work.silent());
        Map<String, String> settings = Map.of("representation", "contours", "representation.count", "2");
        GradedPart copy = JobSetup.of(tray.source(), "mixing-extruder", settings)
                .represent(tray, Work.silent())
                .parts()
                .get(0);
        List<SubRegion> own = regions(copy.original(), 0.3);
        List<SubRegion> posed = regions(copy, 7.3);

        assertEquals(2, posed.size());
        for (int band = 0; band < 2; band++) {
            Point from = own.get(band).area().getCentroid();
            Point to = posed.get(band).area().getCentroid();
            Vector3d expected = new Vector3d(from.getX() - 8, from.getY() - 5, 0)
                    .rotateZ(Math.toRadians(33))
                    .add(58, 5, 0);
            // A border is traced to a small part of the nozzle's width.
            assertEquals(0, expected.distance(to.getX(), to.getY(), 0), 0.05);
            assertArrayEquals(own.get(band).mix(), posed.get(band).mix(), 0.005);
        }
    }

    /** As a machine asks that would make nine. */
    private static List<SubRegion> regions(GradedPart part, double z) {
        return new Subdivision(Subdivision.Method.LEVEL, 9, 0.4, 0)
                .divide((Polygon) part.shape().section(z).getGeometryN(0), part.field(), z);
    }
}
