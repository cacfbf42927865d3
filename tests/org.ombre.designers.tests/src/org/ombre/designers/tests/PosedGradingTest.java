package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

/** A part that {@code place} turns keeps the mix at each of its material points, whichever designer gave it. */
class PosedGradingTest extends OnBench {
    private static final String RAMP = Bench.RAMP;
    private static final String TWO = "|" + Bench.A + "|--grade y" + RAMP;

    /** No option of {@code new} gives this designer. */
    private static final String ON_CONTROL_MESH = "";

    /** By designer: the options of {@code new}, and after each bar those of a child. */
    private static final Map<String, String> GRADINGS = new TreeMap<>(Map.ofEntries(
            Map.entry("uniform", "--mix 1:3"),
            Map.entry("depth", "--grade surface" + RAMP),
            Map.entry("axis", "--grade x" + RAMP),
            Map.entry("formula", "--formula A=0.5+0.3*sin(x/4)*cos(y/5)+d/100"),
            Map.entry("extension", "--grade DiffusedCase --stop 0=1:0 --stop 1=0:1 --extension EXTENSION"),
            Map.entry("faces", "--grade faces --face-at 20,15,20" + RAMP),
            Map.entry("point", "--grade point --set origin=12,9,8" + RAMP + "|--grade z" + RAMP),
            Map.entry("line", "--grade line --set direction=1,2,3" + RAMP),
            Map.entry("plane", "--grade plane --set direction=1,2,3" + RAMP),
            Map.entry("body", "--grade body --body BODY" + RAMP),
            Map.entry("radial", "--grade radial" + RAMP),
            Map.entry("angular", "--grade angular --stop 0=1:0 --stop 180=0:1 --stop 360=1:0"),
            Map.entry(
                    "nearest-face",
                    "--grade nearest-face --stop 0=0:1 --set blend=3|--grade faces --face-at 20,15,20" + RAMP),
            Map.entry("transition", "--grade transition|--mix 1:0 --face-at 0,15,10|--mix 0:1 --face-at 40,15,10"),
            Map.entry("region", "--grade region --set radius=9 --set edge=4" + TWO),
            Map.entry("data", "--grade data --set file=DATA" + RAMP),
            Map.entry(
                    "property",
                    "--property A:e=1 --property B:e=3 --grade property --set property=e --set by=x --set at=0,40 --set values=1,3"),
            Map.entry("scalar", "--grade scalar --set by=y" + RAMP),
            Map.entry("mask", "--grade mask --set by=x --set level=20 --set edge=6" + TWO),
            Map.entry("contours", "--grade contours --set layer=2 --stop 0=1:0 --stop 1=0:1"),
            Map.entry("control-mesh", ON_CONTROL_MESH),
            Map.entry("embedded", "MESH --grade embedded"),
            Map.entry("nodal-fractions", "MESH --grade nodal-fractions"),
            Map.entry("nodal", "MESH --grade nodal --set array=A --stop 0=0:1 --stop 1=1:0")));

    static Stream<String> designers() {
        return GRADINGS.keySet().stream();
    }

    @Test
    void everyDesignerIsTried() {
        assertEquals(
                ExtensionPoint.DESIGNERS.all().stream().map(Contribution::id).collect(Collectors.toSet()),
                GRADINGS.keySet());
    }

    @ParameterizedTest
    @MethodSource("designers")
    void aTurnedPartHasTheSameMixAtTheSameMaterialPoints(String designer) {
        GradedDesign before = make(GRADINGS.get(designer));
        GradedDesign after = placed("23,-41,67");
        Random random = new Random(1);
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (int count = 0; count < 100; count++) {
            Vector3d own = new Vector3d(random.nextDouble(40), random.nextDouble(30), random.nextDouble(20));
            Vector3d moved = new Vector3d(own)
                    .sub(20, 15, 10)
                    .rotateX(Math.toRadians(23))
                    .rotateY(Math.toRadians(-41))
                    .rotateZ(Math.toRadians(67))
                    .add(120, 8, 13);
            double[] mix = before.fractionsAt(own.x, own.y, own.z).orElseThrow();
            assertArrayEquals(mix, after.fractionsAt(moved.x, moved.y, moved.z).orElseThrow(), 1e-7);
            seen.accept(mix[0]);
        }
        assertTrue(designer.equals("uniform") || seen.getMax() - seen.getMin() > 0.2, "it is graded");
        Bench.assertRowsAgree(after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"depth", "formula", "data", "region"})
    void rowsAgreeWithPointsAfterQuarterTurns(String designer) {
        make(GRADINGS.get(designer));
        Bench.assertRowsAgree(placed("90,180,270"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"voxels:pitch=1", "tetrahedra:size=10"})
    void rowsOfATurnedRepresentationAgreeWithItsPoints(String representation) {
        make(GRADINGS.get("depth"));
        GradedDesign posed = placed("23,-41,67");
        String[] words = representation.split("[:=]");
        Map<String, String> settings = Map.of("representation", words[0], "representation." + words[1], words[2]);
        Bench.assertRowsAgree(JobSetup.of(posed.source(), null, settings).represent(posed, Work.silent()));
    }

    private GradedDesign placed(String turn) {
        Cli.succeed("place", bench.file(), "--turn", turn, "--move", "100,-7,3");
        return GradedDesign.of(DesignFiles.load(bench.file()), Work.silent());
    }

    private GradedDesign onControlMesh() {
        Design design = make(GRADINGS.get("axis")).source();
        Composition mesh = ModelFactory.eINSTANCE.createComposition();
        mesh.setDesigner("control-mesh");
        Elements.putSettings(mesh, Map.of("size", "10"));
        mesh.getChildren().add(design.getParts().get(0).getComposition());
        design.getParts().get(0).setComposition(mesh);
        DesignFiles.save(design, bench.file());
        return GradedDesign.of(design, Work.silent());
    }

    private GradedDesign make(String grading) {
        if (grading.equals(ON_CONTROL_MESH)) {
            return onControlMesh();
        }
        Path part = bench.block();
        if (grading.startsWith("MESH")) {
            bench.onBlock("--grade x --stop 0=1:0 --stop 40=0:1");
            part = bench.folder().resolve("block.vtu");
            Cli.succeed("export", bench.file(), "-o", part, "--set", "size=10");
        }
        Map<String, Path> files = Map.of(
                "EXTENSION", Examples.root().resolve("examples/heat-treatment.ecore"),
                "BODY", bench.stl("insert", Meshes.box(5, 5, 5, 15, 12, 9)),
                "DATA",
                        bench.write(
                                "data.csv",
                                "x,y,z,v\n0,0,0,0\n40,0,0,9\n0,30,0,4\n0,0,20,2\n40,30,20,10\n20,10,5,1\n"));
        String[] pieces = grading.replace("MESH ", "").split("\\|");
        Stream<String> own = Stream.of(pieces[0].split(" ")).map(word -> {
            String key = word.substring(word.indexOf('=') + 1);
            return files.containsKey(key) ? word.replace(key, files.get(key).toString()) : word;
        });
        Stream<String> children = Stream.of(pieces).skip(1).flatMap(child -> Stream.of("--child", child));
        return bench.design(
                part, "--materials A,B", Stream.concat(own, children).toArray());
    }
}
