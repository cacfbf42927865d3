package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Property;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class CommandsTest {
    @TempDir
    Path scratch;

    private Path part;

    @BeforeEach
    void writePart() {
        part = Meshes.writeStl(Meshes.box(-10, -10, -10, 10, 10, 10), scratch.resolve("pièce 1.stl"));
    }

    @Test
    void infoDescribesAPartInItsUnit() {
        JsonObject info = Cli.succeed("info", part, "--json", "--unit", "cm").json();
        assertEquals(8e6, info.get("volume_mm3").getAsDouble(), 1e-6);
        assertEquals(
                "[-100.0,-100.0,-100.0,100.0,100.0,100.0] 1 12 []",
                info.get("bounds") + " " + info.get("bodies") + " " + info.get("triangles") + " "
                        + info.get("warnings"));
    }

    @Test
    void aTinyUnitlessPartGetsAHint() {
        Cli info = Cli.succeed("info", Meshes.writeStl(Meshes.cube(1.5), part), "--json");
        assertTrue(info.json().getAsJsonArray("warnings").get(0).getAsString().contains("--unit inch"));
    }

    @Test
    void probeTakesNegativeCoordinatesAndStopsInAnyOrder() {
        Path design = Cli.newDesign(scratch, part, "A,B", "--grade", "x", "--stop", "5=0:1", "--stop", "-5=1:0");
        assertEquals(
                "{\"A\":0.75,\"B\":0.25}",
                Cli.succeed("probe", design, -2.5, "-.5", "-1e0", "--json")
                        .json()
                        .get("fractions")
                        .toString());
        assertFalse(Cli.succeed("probe", design, 0, 0, 10.01, "--json")
                .json()
                .get("inside")
                .getAsBoolean());
    }

    @Test
    void listGivesEachSettingsDeclaration() {
        JsonObject polyjet =
                Cli.succeed("list", "machines", "--json").json().getAsJsonArray("machines").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(machine -> machine.get("id").getAsString().equals("polyjet"))
                        .findFirst()
                        .orElseThrow();
        JsonObject layer = polyjet.getAsJsonArray("settings").get(0).getAsJsonObject();
        assertEquals(
                "\"layer\" \"mm\" \"0.027\"", layer.get("key") + " " + layer.get("unit") + " " + layer.get("default"));
    }

    @Test
    void everyContributionLoadsAndItsDefaultsAreValid() {
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            for (Contribution<?> contribution : point.all()) {
                assertNotNull(contribution.instance());
                assertEquals(
                        contribution.settingSpecs(Map.of()).size(),
                        contribution.settings(Map.of()).asMap().size(),
                        contribution + " has a key twice");
                assertTrue(
                        contribution.settingSpecs().stream()
                                .noneMatch(spec -> spec.help().isBlank()),
                        contribution + " lacks help");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--mix 1:2:3 | one for each of the 2 materials",
                "--mix 25,75 | with colons between them",
                "--mix 1:1 C | 'C' is one argument too many",
                "--grade axis --stop 0=1:0 | use one of x, y, z",
                "--mix 1:1 --property A:modulus=GPa | 'GPa' is not a number",
                "--mix 0:0 | all shares are 0",
                "--mix 1,5:1 | decimal point",
                "--mix 2:-1 | negative",
                "--grade z | at least one --stop",
                "--grade up --stop 0=1:0 | no grading 'up'",
                "--grade z --stop 1:0 | POSITION=MIX",
                "--mix 1:1 --grade z | give one of",
                "--formula A=x+*2 | column 3",
                "--formula C=1 | no material 'C'",
                "--formula A=sqrt(x) | not a number",
                "--mix 1:1 --unit ell | not a unit",
                "--mix 1:1 --bogus | --bogus"
            })
    void aWrongGradingIsNamedAndWritesNothing(String options, String cause) {
        Path design = scratch.resolve("d.fgm");
        Cli.run(Stream.concat(Stream.of("new", part, "-o", design, "--materials", "A,B"), Stream.of(options.split(" ")))
                        .toArray())
                .assertFailure(2, cause);
        assertFalse(Files.exists(design));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--set layer=0 | at least",
                "--set layer=NaN | not a number",
                "--set lair=1 | no setting 'lair'",
                "--set layer | KEY=VALUE",
                "--set ditherer=best | not one of",
                "--job Fine | it has 'PolyJet'",
                "--machine lathe | no machine 'lathe'",
                "--layers 9-3 | ends before",
                "--layers 900-901 | no layer 900",
                "--threads 0 | at least 1",
                "--set pitch-x=0.00001 --set pitch-y=0.00001 | past the limit"
            })
    void aWrongSettingIsNamedAndWritesNothing(String options, String cause) {
        Path job = scratch.resolve("job");
        Path design = Cli.newDesign(scratch, part, "A", "--mix", "1");
        Cli.run(Stream.concat(Stream.of("build", design, "-o", job), Stream.of(options.split(" ")))
                        .toArray())
                .assertFailure(2, cause);
        assertFalse(Files.exists(job));
    }

    @Test
    void aSlipOnTheCommandLineIsNamedInPlainWords() {
        Path design = Cli.newDesign(scratch, part, "A", "--mix", "1");
        Cli.run("biuld", design).assertFailure(2, "there is no command 'biuld'");
        Cli.run("probe", design, "1,2,3").assertFailure(2, "X: '1,2,3' is not a number");
        Cli.run("verify", design, scratch, "--tolerance", "mean=1%").assertFailure(2, "--tolerance: '1%' is not");
        Cli.run("verify", scratch, design).assertFailure(2, "give the design first");
        Cli.run("verify", design, design).assertFailure(2, "give the job's folder");
        Cli.run("verify", design, scratch.resolve("jbo")).assertFailure(2, "jbo: no such folder");
    }

    @Test
    void anInvisibleCharacterIsNamedAndTheDesignKept() throws IOException {
        Path design = Cli.newDesign(scratch, part, "A", "--mix", "1");
        String before = Files.readString(design);
        Cli.run("new", part, "-o", design, "--materials", "Pasted\u001bname", "--mix", "1")
                .assertFailure(2, "the name 'Pasted name'", "U+001B");
        assertEquals(before, Files.readString(design));
        Cli.run("check", design, "--set", "lay\ner=1").assertFailure(2, "no setting 'lay er'");
    }

    @Test
    void listTakesAnId() {
        JsonObject found = Cli.succeed("list", "CLI", "--json").json();
        assertEquals(Set.of("importers", "machines"), found.keySet());
        assertEquals(1, found.getAsJsonArray("machines").size());
        Cli.run("list", "lathe").assertFailure(2, "use an id, or one of importers");
    }

    @Test
    void aDesignersIdServesAsItsGrading() throws IOException {
        assertEquals(
                Files.readString(Cli.newDesign(scratch, part, "A,B", "--grade", "surface", "--stop", "0=1:0")),
                Files.readString(Cli.newDesign(scratch, part, "A,B", "--grade", "depth", "--stop", "0=1:0")));
    }

    @Test
    void newWarnsOfADensityInKilogramsAndOfAnotherFormatsName() {
        String said = Cli.succeed(
                        "new",
                        part,
                        "-o",
                        scratch.resolve("d.3mf"),
                        "--materials",
                        "Steel,Gold",
                        "--mix",
                        "1:1",
                        "--density",
                        "Steel=7850",
                        "--density",
                        "Gold=19.3")
                .err();
        assertTrue(said.contains("give 7.85") && !said.contains("Gold") && said.contains("should end in .fgm"), said);
    }

    @ParameterizedTest
    @CsvSource({"210GPa, 210, GPa", "2.1e5 N/mm2, 210000, N/mm2", "2.1E+5, 210000, ''", "3eV, 3, eV"})
    void aPropertyMayHaveAUnit(String typed, double value, String unit) {
        Path design = Cli.newDesign(scratch, part, "A", "--mix", "1", "--property", "A:modulus=" + typed);
        Property property =
                DesignFiles.load(design).getMaterials().get(0).getProperties().get(0);
        assertEquals(value + unit, property.getValue() + property.getUnit());
    }

    @Test
    void aBuildsSummaryIsOneTableInWords() {
        Path design = Cli.newDesign(scratch, part, "Polyethylene terephthalate", "--mix", "1");
        String summary = Cli.succeed(
                        "build", design, "-o", scratch.resolve("job"), "--machine", "cli", "--set", "layer=5")
                .out();
        for (String row :
                List.of("Layers {22}4", "Polyethylene terephthalate {2}8000 mm³", "Time {24}\\d.* s", "Files .* kB")) {
            assertTrue(summary.lines().anyMatch(line -> line.matches(row)), row + " in " + summary);
        }
    }

    @Test
    void newNeverOverwritesWhatIsNotADesign() {
        Cli.run("new", part, "-o", part, "--materials", "A", "--mix", "1").assertFailure(2, "not overwritten");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void noResultDependsOnTheLocale(String tag) throws IOException {
        String expected = designAndJobs();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertEquals(expected, designAndJobs());
        } finally {
            Locale.setDefault(usual);
        }
    }

    private String designAndJobs() throws IOException {
        Path design = Cli.newDesign(scratch, part, "INK,VOID", "--formula", "INK=0.5+0.25*SIN(x)", "--unit", "MM");
        StringBuilder results = new StringBuilder(Files.readString(design))
                .append(Cli.succeed("probe", design, 1.5, 0, 0).out());
        for (String machine : List.of("polyjet", "BITPLANES")) {
            Cli.succeed("build", design, "-o", scratch.resolve("job"), "--machine", machine, "--set", "layer=2.5");
            results.append(Files.readString(scratch.resolve("job/job.json")));
        }
        return results.toString();
    }
}
