package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.ombre.core.Work;
import org.ombre.core.design.Amounts;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class AmountsTest extends OnBench {
    /** Of the whole volume. */
    private static final double ACCURACY = 5e-4;

    private static double[] numbers(JsonObject object, String key) {
        return object.getAsJsonArray(key).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    private static void assertVolume(double expected, GradedDesign design, double accuracy) {
        Amounts amounts = Amounts.of(design, Work.silent());
        assertEquals(expected, amounts.volumes().get(0), accuracy);
        assertEquals(
                amounts.solid().volume(),
                amounts.volumes().get(0) + amounts.volumes().get(1),
                1e-6);
    }

    @Test
    void infoWeighsALinearGradient() {
        bench.onBlock("--grade x --stop 0=1:0 --stop 40=0:1 --density A=8 --density B=2");
        JsonObject info = Cli.succeed("info", bench.file(), "--json").json();
        JsonObject first = info.getAsJsonArray("materials").get(0).getAsJsonObject();
        assertEquals(12_000, first.get("volume_mm3").getAsDouble(), 24_000 * ACCURACY);
        assertEquals(96, first.get("mass_g").getAsDouble(), 0.1);
        assertEquals(120, info.get("mass_g").getAsDouble(), 0.1);
        // The centroid of a trapezium with the sides 8 and 2.
        assertArrayEquals(new double[] {40 * (8 + 2 * 2) / 30.0, 15, 10}, numbers(info, "centre_of_mass"), 0.01);
    }

    @Test
    void aThinSkinIsMeasured() {
        double skin = 40 * 30 * 20 - 39.6 * 29.6 * 19.6;
        assertVolume(
                skin,
                bench.onBlock("--grade surface --stop 0=1:0 --stop 0.2=0:1 --set profile=stepped"),
                24_000 * ACCURACY);
    }

    @Test
    void aSphereIsMeasured() {
        assertVolume(
                4 * Math.PI * 512 / 3,
                bench.onBlock("--grade region --set radius=8 --set edge=0", "--child", Bench.B, "--child", Bench.A),
                24_000 * ACCURACY);
    }

    @Test
    void voidWeighsNothingAndUnknownDensitiesGiveNoMass() {
        String options = "--materials A,void --grade z --stop 0=1:0 --stop 20=0:1";
        Amounts unknown = Amounts.of(bench.onBlock(options), Work.silent());
        assertTrue(unknown.mass().isEmpty());
        assertEquals(20 / 3.0, unknown.centreOfMass().z(), 0.01);
        assertEquals(
                24,
                Amounts.of(bench.onBlock(options + " --density A=2"), Work.silent())
                        .mass()
                        .orElseThrow(),
                0.03);
    }

    @Test
    void splitBodiesOverlapOnceAndKeepTheirOwnFaces() {
        StringBuilder text = new StringBuilder();
        Map<String, Mesh> bodies = new TreeMap<>(Map.of("Base", Meshes.cube(10), "Cap", Meshes.box(2, 2, 6, 8, 8, 16)));
        bodies.forEach((name, mesh) -> {
            text.append("solid " + name + "\n");
            for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
                Vector3d at = mesh.corner(corner / 3, corner % 3, new Vector3d());
                text.append(corner % 3 == 0 ? "facet normal 0 0 0\nouter loop\n" : "")
                        .append("vertex " + at.x + " " + at.y + " " + at.z + "\n")
                        .append(corner % 3 == 2 ? "endloop\nendfacet\n" : "");
            }
            text.append("endsolid\n");
        });
        GradedDesign design = bench.design(
                bench.write("pair.stl", text.toString()), "--split --grade faces --face-at 5,5,16" + Bench.RAMP);
        assertEquals(
                List.of("Base", "Cap"),
                design.parts().stream().map(GradedPart::name).toList());
        assertEquals(
                List.of(0, 1),
                design.source().getParts().stream()
                        .map(part -> part.getComposition().getFaces().size())
                        .toList());
        assertVolume(360 / 2.0, design, 1216 * ACCURACY);
        bench.run(bench.block(), "--split " + Bench.A).assertFailure(2, "single body");
    }

    @Test
    void aDesignCanGoIntoANewFolder() {
        Path design = bench.folder().resolve("new/folder/d.fgm");
        Cli.succeed("new", bench.block(), "-o", design, "--materials", "A,B", "--mix", "1:3");
        assertArrayEquals(
                new double[] {20, 15, 10},
                numbers(Cli.succeed("info", design, "--json").json(), "centre_of_mass"),
                1e-9);
    }
}
