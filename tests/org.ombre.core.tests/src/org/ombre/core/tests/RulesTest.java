package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.job.JobReport;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class RulesTest {
    @TempDir
    Path scratch;

    /** Each design measures exactly what its comment says, and the limit is set just to either side of that. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                // Two materials; void does not count.
                "materials; --mix 1:1:1; 2; 1; 1",
                // The design is 11 mm in x.
                "build-volume; --mix 1:1:0; 11,10,10; 10.9,10,10; 1",
                // The plate is 0.6 mm thick, and 0.4 mm from the cube.
                "thinnest-wall; --mix 1:1:0; 0.59; 0.61; 0",
                "thinnest-gap; --mix 1:1:0; 0.39; 0.41; 0",
                // A band 0.5 mm wide, and a ridge 1 mm wide at half its height.
                "smallest-feature; --formula A=1-(abs(z-4)<0.25) --formula void=0; 0.49; 0.51; 0",
                "smallest-feature; --grade z --stop 3=1:0:0 --stop 4=0:1:0 --stop 5=1:0:0; 0.98; 1.02; 0",
                // 0.5 a millimetre, along no axis.
                "steepest-gradient; --formula A=clamp(0.3*x+0.4*y-3,0,1); 0.51; 0.49; 0",
                "smallest-fraction; --grade surface --stop 0=1:0:0 --stop 2=2:98:0; 0.019; 0.021; 0",
                "saturation; --grade z --stop 0=2:2:6 --stop 10=4:4:2; 0.81; 0.79; 0",
                "surface-concentration; --grade surface --stop 0=3:3:4 --stop 2=1:0:9; 0.59; 0.61; 0"
            })
    void eachRuleHasADesignJustInsideAndJustOutside(
            String rule, String grading, String met, String broken, int exitCode) {
        Path design = design(grading.split(" "));
        assertEquals(
                List.of(), findings(Cli.succeed("check", design, "--json", "--set", "rule." + rule + "=" + met), rule));

        Cli outside = Cli.run("check", design, "--json", "--set", "rule." + rule + "=" + broken);
        assertEquals(exitCode, outside.exitCode());
        JsonObject finding = findings(outside, rule).get(0);
        assertEquals(
                exitCode == 1 ? "error" : "warning", finding.get("severity").getAsString());
        assertEquals(Double.parseDouble(met.split(",")[0]), finding.get("value").getAsDouble(), 0.021);
    }

    @Test
    void aGradientThroughAForbiddenRangeIsMeasuredAndPlaced() {
        Path design = design("--grade", "z", "--stop", "0=1:0:0", "--stop", "10=0:1:0", "--forbid", "B=0.4:0.6");
        JsonObject finding =
                findings(Cli.run("check", design, "--json"), "forbidden-range").get(0);
        assertEquals(2 * 106, finding.get("value").getAsDouble(), 15);
        assertEquals(4, finding.getAsJsonArray("bounds").get(2).getAsDouble(), 0.1);
        assertEquals(6, finding.getAsJsonArray("bounds").get(5).getAsDouble(), 0.1);

        Object[] build = {"build", design, "-o", scratch.resolve("job"), "--set", "layer=1", "--force"};
        Cli.run(Arrays.copyOf(build, build.length - 1)).assertFailure(1, "forbidden range", "'B' from 0.4 to 0.6");
        assertTrue(Cli.succeed(build).err().contains("forced"));
    }

    @ParameterizedTest
    @CsvSource({
        "5=61:39:0, 6=61:39:0, 0",
        "5=59:41:0, 6=59:41:0, 1",
        "5=1:0:0, 5=0:1:0, 0",
        "5=1:0:0, 5.01=0:1:0, 1",
        "5=1:0:0, 6=0:0:1, 0"
    })
    void onlyPassingThroughTheRangeIsForbidden(String first, String second, int exitCode) {
        Path design = design("--grade", "z", "--stop", first, "--stop", second);
        assertEquals(exitCode, Cli.run("check", design, "--forbid", "B=0.4:0.6").exitCode());
    }

    @Test
    void aShopsProfileCarriesItsSettingsAndRules() {
        Path profile = scratch.resolve("shop/binder.json");
        Cli.succeed(
                "profile",
                "-o",
                profile,
                "--machine",
                "bitplanes",
                "--set",
                "layer=2",
                "--set",
                "rule.build-volume=10.5");
        Path design = design("--mix", "1:1:0");
        Cli.run("build", design, "-o", scratch.resolve("job"), "--profile", profile)
                .assertFailure(1, "10.5 mm");
        Cli.succeed("build", design, "-o", scratch.resolve("job"), "--profile", profile, "--set", "rule.build-volume=");
        assertEquals(5, JobReport.read(scratch.resolve("job")).layerCount());
        Cli.run("check", design, "--profile", design).assertFailure(2, "part.fgm: line 1", "JSON");
    }

    private Path design(String... grading) {
        Mesh part = Meshes.joined(Meshes.cube(10), Meshes.box(10.4, 0, 0, 11, 10, 10));
        return Cli.newDesign(scratch, Meshes.writeStl(part, scratch.resolve("part.stl")), "A,B,void", grading);
    }

    private static List<JsonObject> findings(Cli result, String rule) {
        return result.json().getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> finding.get("rule").getAsString().equals(rule))
                .toList();
    }
}
