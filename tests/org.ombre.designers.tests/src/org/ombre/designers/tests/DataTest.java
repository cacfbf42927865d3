package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Placement;

class DataTest extends OnBench {
    private static final String OPTIONS = "--grade data --stop 0=0:1 --stop 200=1:0";

    private static double stress(double x, double y, double z) {
        return 2 * x + y + 3 * z;
    }

    private static String scattered(int count, double scale, Bench.ClosedForm value) {
        Random random = new Random(3);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            double x = i < 8 ? 40 * (i & 1) : random.nextDouble(40);
            double y = i < 8 ? 15 * (i & 2) : random.nextDouble(30);
            double z = i < 8 ? 5 * (i & 4) : random.nextDouble(20);
            text.append(i + "\t" + x * scale + "\t" + y * scale + "\t" + z * scale + "\t" + value.at(x, y, z) + "\n");
        }
        return text.toString();
    }

    @Test
    void scatteredPointsGiveALinearFieldExactly() {
        Path file = bench.write(
                "nodes.txt",
                "Node Number\tX Location (m)\tY Location (m)\tZ Location (m)\tEquivalent Stress (MPa)\n"
                        + scattered(300, 0.001, DataTest::stress));
        Bench.assertFollows(bench.onBlock(OPTIONS, "--set", "file=" + file), EXACT, (x, y, z) -> stress(x, y, z) / 200);
    }

    @Test
    void scatteredPointsFollowACurvedField() {
        Bench.ClosedForm heat = (x, y, z) -> 100 + 80 * Math.sin(x / 10) * Math.cos(y / 15);
        Path file = bench.write("heat.tsv", "id\tx\ty\tz\tT\n" + scattered(3000, 1, heat));
        // Planes 2 mm from their points miss a curvature of 0.8 / mm² by about 1.6, of the 200 between the stops.
        Bench.assertFollows(bench.onBlock(OPTIONS, "--set", "file=" + file), 0.01, (x, y, z) -> heat.at(x, y, z) / 200);
    }

    @Test
    void aGridIsTrilinearAndFollowsThePlacement() {
        StringBuilder text = new StringBuilder("Thermal analysis\n\nZ;Y;X;Flux;Temperature\n");
        for (double x : new double[] {40, 0, 12.5}) {
            for (int corner = 0; corner < 4; corner++) {
                int y = 30 * (corner & 1);
                int z = 10 * (corner & 2);
                text.append((z + ";" + y + ";" + x + ";7;" + x * y * z / 120 + "\n").replace('.', ','));
            }
        }
        String file = "file=" + bench.write("grid.csv", text.toString());
        bench.run(bench.block(), OPTIONS, "--set", file)
                .assertFailure(2, "grid.csv", "set 'column'", "one of Flux, Temperature");
        Design design = bench.onBlock(OPTIONS + " --set column=temperature", "--set", file)
                .source();
        Placement placement = ModelFactory.eINSTANCE.createPlacement();
        placement.setRotateZ(90);
        design.getParts().get(0).setPlacement(placement);
        Bench.assertFollows(GradedDesign.of(design, Work.silent()), EXACT, (x, y, z) -> y * -x * z / 24_000);
    }

    @Test
    void pointsInAnotherUnitAreNoticed() {
        String file = "file=" + bench.write("metres.txt", "id\tx\ty\tz\ts\n" + scattered(20, 0.001, DataTest::stress));
        assertTrue(bench.run(bench.block(), OPTIONS, "--set", file).err().contains("do not span the part"));
        assertEquals(
                "",
                bench.run(bench.block(), OPTIONS + " --set data-unit=m", "--set", file)
                        .err());
    }

    @Test
    void badFilesAreExplained() {
        bench.run(bench.block(), OPTIONS).assertFailure(2, "no file is chosen");
        bench.run(
                        bench.block(),
                        OPTIONS,
                        "--set",
                        "file=" + bench.write("bad.csv", "x,y,z,v\n0,0,0,1\n1,1,1,n/a\n2,2,2,3\n"))
                .assertFailure(2, "bad.csv: line 3, column 'v'", "'n/a' is not a number");
        bench.run(bench.block(), OPTIONS, "--set", "file=" + bench.write("bare.csv", "1,0,0,0,1\n2,1,1,1,2\n"))
                .assertFailure(2, "which columns are x, y and z");
    }

    @Test
    void aColumnOfRemarksIsNotTakenForTheValue() {
        StringBuilder text = new StringBuilder("x,y,z,Remarks,Stress\n");
        for (int corner = 0; corner < 8; corner++) {
            text.append(40 * (corner & 1) + "," + 15 * (corner & 2) + "," + 5 * (corner & 4) + ",see note 2,"
                    + (corner & 1) + "\n");
        }
        Bench.assertFollows(
                bench.onBlock(
                        "--grade data --stop 0=0:1 --stop 1=1:0",
                        "--set",
                        "file=" + bench.write("noted.csv", text.toString())),
                EXACT,
                (x, y, z) -> x / 40);
    }
}
