package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.StoredPaths;
import org.ombre.model.Composition;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

/** {@code ombre edit} on a bar of 20 x 10 x 10 mm that is all A at x = 0 and all B at x = 20. */
class EditTest {
    @TempDir
    Path folder;

    private Path file;
    private Path part;

    @BeforeEach
    void makeTheBar() {
        part = Meshes.writeStl(Meshes.box(0, 0, 0, 20, 10, 10), folder.resolve("bar.stl"));
        file = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "0=1:0", "--stop", "20=0:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mix 1:3                                                     | A | 0.25
            --stop 0=0:1 --part bar --grade z --stop 10=1:0               | A | 0.5
            --stop 20=1:1                                                 | A | 0.875
            --stop 10=0:1                                                 | A | 0.5
            --stop 5=1:0 --stop 5=0:1 --move-stop 5=4                     | A | 0
            --move-stop 20=10                                             | A | 0.5
            --move-stop 0=30                                              | A | 0
            --remove-stop 20                                              | A | 1
            --set axis=y --move-stop 20=10                                | A | 0.5
            --set profile=power --set exponent=2                          | A | 0.9375
            --set profile=power --set exponent=2 --unset profile          | A | 0.75
            --rename-material A=Steel                                     | Steel | 0.75
            --add-material C --stop 0=0:0:1                               | C | 0.75
            --stop 10=0:1 --add-material C                                | A | 0.5
            --remove-material A                                           | B | 1
            --materials B,A                                               | A | 0.75
            --materials X,B,Y                                             | X | 0.75
            --materials P,Q,R --mix 1:1:2                                 | R | 0.5
            --add-part sphere:10                                          | B | 1
            --add-part sphere:10 --mix 1:4 --part bar --stop 0=0:1        | A | 0.2
            --add-part sphere:10 --order-parts sphere,bar                 | A | 0.75
            --add-part sphere:10 --move /parts/sphere=1                   | A | 0.75
            --add-part sphere:10 --placement z=20                         | A | 0.75
            --add-part sphere:10 --helper yes                             | A | 0.75
            --add-helper sphere:10 --helper no                            | A | 1
            --add-part sphere:10 --remove-part bar                        | B | 1
            --grade body --body box:2x10x10 --stop 0=1:0 --stop 4=0:1     | A | 0.25
            --add-helper box:2x10x10 --part bar --grade body --body box --stop 0=1:0 --stop 6=0:1 | A | 0.5
            --grade faces --face-at 0,5,5 --stop 0=1:0 --stop 10=0:1      | A | 0.5
            --grade faces --face-at 20,5,5 --stop 0=1:0 --stop 10=0:1 --job PolyJet --face-at 0,5,5 | A | 0.5
            --grade contours --stop 0=1:0 --assign Wall@0,5,5=0:1         | A | 0
            --grade contours --stop 0=1:0 --assign Wall@0,5,5=0:1 --assign Wall=1:1 | A | 0.5
            --grade contours --stop 0=1:0 --assign 0,5,5=0:1 --remove-assignment Contour | A | 1
            --set /parts/bar/composition/stops/2/shares=1:1               | A | 0.875
            --set /parts/1/composition/stops/1/shares/B/amount=1          | A | 0.375
            --add /parts/bar/poses --set ./x=-5                           | A | 0.5
            """)
    void changesTheMixAtAPoint(String edits, String material, double fraction) {
        edit(edits);
        assertEquals(fraction, fraction(file, material), 1e-4); // A curved profile is tabulated.
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --density A=7.8                                  | /materials/A/density | 7.8
            --color B=#102030                                | /materials/B/color | #102030
            --property A:modulus=200GPa --job PolyJet --property A:modulus=210 | /materials/A/properties/modulus/unit | GPa
            --property A:e=1 --property A:k=2 --remove-property A:e | /materials/A/properties/1/name | k
            --name First --name Second                       | /name | Second
            --description -5                                 | /description | -5
            --rename-part bar=316 --unit cm                  | /parts/316/unit | cm
            --file sphere:8                                  | /parts/bar/file | sphere:8
            --file sphere:8                                  | /formatVersion | 2
            --placement x=2,scale=3 --placement none --placement y=1 | /parts/bar/placement/scale | 1
            --set layer=0.05                                 | /jobs/1/settings/layer | 0.05
            --set layer=0.05 --machine polyjet               | /jobs/1/settings/layer | 0.05
            --machine powder-ded                             | /jobs/1/name | Powder DED
            --remove-job PolyJet --machine cli               | /jobs/1/machine | cli
            --add-job polyjet --set layer=0.1 --rename-job PolyJet=Fine | /jobs/PolyJet 2/settings/layer | 0.1
            --grade contours --stop 0=1:0 --job PolyJet --set layer=0.1 | /jobs/1/settings/layer | 0.1
            --add-part sphere:4 --job PolyJet --set layer=0.1 | /jobs/1/settings/layer | 0.1
            --forbid A=0.1:0.2 --forbid B=0.3:0.4 --remove-forbidden A=0.1:0.2 | /forbidden/1/limits/B/low | 0.3
            --copy /parts/bar --split=false                  | /parts/2/name | bar 2
            --add /materials=C                               | /materials/3/name | C
            """)
    void changesWhatIsStored(String edits, String address, String value) {
        edit(edits);
        assertEquals(value + "\n", Cli.succeed("edit", file, "--get", address).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --stop 5=1:2:3                        | --stop 5=1:2:3: the mix '1:2:3' has 3 shares
            --remove-stop 7                       | the stops are at 0, 20
            --stop 5=1:0 --stop 5=0:1 --remove-stop 5 | /parts/bar/composition/stops/2 or
            --remove-stop 0 --remove-stop 20      | it has no mix
            --mix 1:1 --job PolyJet --stop 3=1:0  | has no stops to change
            --rename-material A=B                 | the name 'B' is taken
            --materials A,A                       | a name is given twice
            --density C=1                         | the materials are A, B
            --density A=-1                        | the density must be 0
            --color A=pinkish                     | pinkish
            --formula A=1+                        | column
            --part lid --mix 1:1                  | the parts are bar
            --remove-part bar                     | it has no part to print
            --remove /materials                   | it has no materials
            --split                               | a single body
            --file none.stl                       | none.stl
            --set /parts/bar/file=none.stl        | none.stl
            --add-helper sphere:2 --set ./file=none.stl | none.stl
            --add-helper sphere:2 --mix 1:1       | is a helper
            --add-part box:1x2                    | a box is written
            --grade body --body sphere:2 --stop 0=1:0 --remove-part sphere | would be invalid
            --set bogus=1                         | has a setting 'bogus'
            --set layer=-1                        | out of range
            --set /jobs/1/settings/bogus=1        | has no setting 'bogus'
            --unset layer                         | 'layer' is not set
            --assign 0,5,5=1:0                    | is not graded by contours
            --set /parts/bar/colour=red           | it has name, file, unit
            --set /parts/lid/unit=cm              | /parts has no 'lid'; it has bar
            --set /parts/bar/helper=perhaps       | neither true nor false
            --set /materials/A/density=           | is not a number
            --set /materials=A                    | is a list
            --set /formatVersion=3                | follows from
            --set ./x=1                           | added or chosen last
            --add /parts/bar/attachments          | VoxelStore
            --move /materials/A=3                 | the places 1 to 2
            --move /materials/A=/jobs             | does not belong
            --move /parts/1/composition=/parts/1/composition/children | into itself
            --remove /                            | the design itself
            --add /materials/A/extra --add ./values=a<b | could not be saved and opened again
            """)
    void aBadEditGivesOneErrorAndChangesNothing(String edits, String message) throws IOException {
        String before = Files.readString(file);
        Cli result = run("--name Changed " + edits);
        result.assertFailure(2, message);
        assertEquals(
                1,
                result.err().lines().filter(line -> line.startsWith("ombre: ")).count(),
                result.err());
        assertFalse(result.err().contains("warning"), result.err());
        assertEquals(before, Files.readString(file));
    }

    @Test
    void aGradingGivesWhatNewGives() throws IOException {
        String[] grading = {
            "--grade",
            "region",
            "--body",
            "sphere:6",
            "--set",
            "shape=body",
            "--label",
            "Whole",
            "--child",
            "--mix 1:0 --label 'The core'",
            "--child",
            "--grade faces --face 1,2 --stop 0=1:1 --stop 2=0:1 --set profile=smooth",
            "--set",
            "layer=0.1"
        };
        for (int time = 0; time < 2; time++) {
            Cli.succeed(
                    Stream.concat(Stream.of("edit", file), Stream.of(grading)).toArray());
        }
        String edited = Files.readString(file);
        assertEquals(Files.readString(Cli.newDesign(folder, part, "A,B", grading)), edited);
    }

    @Test
    void nestedCompositionsAndFacesAreChosenChangedAndRemoved() {
        Cli.succeed(
                "edit",
                file,
                "--grade",
                "region",
                "--set",
                "origin=5,5,5",
                "--set",
                "radius=2",
                "--child",
                "--mix 1:0 --label Core",
                "--child",
                "--mix 1:1");
        double before = fraction(file, "A");
        edit("--move /parts/bar/composition/children/Core=2");
        assertEquals(1.5, before + fraction(file, "A"), 1e-6, "the two have changed places");
        edit("--composition Core --mix 1:3 --composition 1 --grade faces --face 1,2 --stop 0=1:3 --remove-face 1");
        assertEquals(0.25, fraction(file, "A"), 1e-6);
        Composition first = DesignFiles.load(file)
                .getParts()
                .get(0)
                .getComposition()
                .getChildren()
                .get(0);
        assertEquals(1, first.getFaces().size());
        run("--composition 1 --remove-face 1").assertFailure(2, "has not chosen");
        run("--composition 3").assertFailure(2, "the nested ones are 1, 2");
        edit("--move /parts/bar/composition/children/2=/parts/bar/composition");
        assertEquals("uniform\n", edit("--get /parts/bar/composition/designer").out());
    }

    @Test
    void likelySlipsAreWarnedOf() {
        assertTrue(edit("--grade faces --face-at 245,5,5 --stop 0=1:0").err().contains("225 mm from part 'bar'"));
        assertEquals("", edit("--face-at 21,5,5").err());
        assertTrue(edit("--density A=7800").err().contains("kg/m³"));
        assertTrue(edit("--add-material C --stop 1=1:1:1 --remove-material C")
                .err()
                .contains("the others fill its share"));
        assertTrue(edit("--add-part sphere:4").err().contains("reaches into the bounds of 'bar'"));
        assertEquals("", edit("--add-part sphere:4 --placement x=8").err());
    }

    @Test
    void severalPartsNeedAChoice() {
        edit("--add-part sphere:2 --placement z=30");
        run("--mix 1:1").assertFailure(2, "--part", "bar, sphere");
        run("--set axis=y").assertFailure(2, "--part");
        edit("--set layer=0.1 --mix 1:1 --part bar");
        assertEquals(0.5, fraction(file, "A"), 1e-6);
        assertTrue(edit("--part sphere").out().lines().allMatch(line -> line.startsWith("/parts/sphere/")));
    }

    @Test
    void readingWritesNothingAndAwkwardNamesAreNumbered() throws IOException {
        Cli.succeed("edit", file, "--materials", "a/b,1", "--description", "two\nlines");
        Files.writeString(file, Files.readString(file) + "<!-- kept -->");
        String listing = Cli.succeed("edit", file).out();
        assertTrue(
                listing.contains("/materials/#1/name = a/b\n/") && listing.contains("/description = two\\nlines\n"),
                listing);
        assertEquals("1\n", edit("--get /materials/1/name").out());
        assertEquals("two\nlines\n", edit("--get /description").out());
        assertEquals(
                20,
                edit("--get /parts --json")
                        .json()
                        .getAsJsonObject("values")
                        .get("/parts/bar/composition/stops/2/position")
                        .getAsDouble());
        assertTrue(Files.readString(file).endsWith("<!-- kept -->"));
    }

    @Test
    void aBrokenDesignIsRepairedStepByStepButGainsNoError() throws IOException {
        edit("--copy /parts/bar --rename-part bar=first");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("machine=\"polyjet\"", "machine=\"gone\"")
                        .replaceFirst("\"axis\"", "\"helix\""));
        Path moved = Files.move(part, folder.resolve("moved.stl"));
        assertTrue(edit("--rename-part first=left --density A=2").err().contains("still to repair"));
        run("--density A=-2").assertFailure(2, "density");
        run("--set /parts/2/file=elsewhere.stl").assertFailure(2, "elsewhere.stl");
        Cli.succeed("edit", file, "--part", "bar 2", "--file", moved);
        Cli.run("edit", file, "--part", "bar 2", "--formula", "A=(").assertFailure(2, "column");
        edit("--part left --mix 1:1 --machine polyjet");
        assertFalse(Cli.succeed("edit", file, "--part", "left", "--file", moved)
                .err()
                .contains("repair"));
        assertEquals(0.75, fraction(file, "A"), 1e-6);
    }

    @Test
    void whatAMissingExtensionOrPluginStoredSurvives() throws IOException {
        Path extension =
                Files.copy(Examples.root().resolve("examples/heat-treatment.ecore"), folder.resolve("h.ecore"));
        Cli.succeed("edit", file, "--extension", extension, "--kind", "A=Alloy", "--attribute", "A:hardness=420");
        run("--set /materials/A/poisson=0.9").assertFailure(2, "out of range");
        Files.delete(extension);
        String text = Files.readString(file)
                .replace(
                        "</parts>",
                        "  <attachments xmlns:lab=\"urn:lab\" xsi:type=\"lab:Scan\" dose=\"3\"><slice>7</slice></attachments></parts>")
                .replace("key=\"axis\"", "xmlns:lab=\"urn:lab\" key=\"axis\"");
        Files.writeString(file, text);
        edit("--rename-material A=Steel --stop 10=1:1 --set /materials/Steel/hardness=500 --remove-extension h.ecore");
        String saved = Files.readString(file);
        for (String kept : List.of(
                "treatment:Alloy",
                "hardness=\"500\"",
                "poisson=\"0.3\"",
                "lab:Scan",
                "dose=\"3\"",
                "<slice>7</slice>")) {
            assertTrue(saved.contains(kept), kept + " in " + saved);
        }
    }

    @Test
    void anotherFolderKeepsEveryPathWorkingAndTheOriginal() throws IOException {
        Path data = Files.writeString(
                folder.resolve("s.csv"), "x,y,z,value\n0,0,0,7\n20,10,10,7\n20,0,0,7\n0,10,0,7\n0,0,10,7\n");
        Cli.succeed("edit", file, "--grade", "data", "--set", "file=" + data, "--stop", "0=1:0", "--stop", "10=0:1");
        Cli.succeed("store", file, "voxels", "--set", "pitch=5");
        String before = Files.readString(file);
        Path other = folder.resolve("a/b/other.fgm");
        Cli.succeed("edit", file, "--add-helper", part, "-o", other);
        assertEquals(before, Files.readString(file));
        assertEquals(0.3, fraction(other, "A"), 1e-6);
        List<String> paths = StoredPaths.of(DesignFiles.load(other));
        assertEquals(
                4,
                paths.stream()
                        .filter(path -> Files.exists(other.resolveSibling(path)))
                        .count(),
                paths.toString());
        Cli.succeed("edit", other, "--remove-stored", "voxels");
        assertEquals(3, StoredPaths.of(DesignFiles.load(other)).size());
    }

    @Test
    void everyDesignThatIsReplacedIsKept() throws IOException {
        List<String> versions = new ArrayList<>();
        for (String name : List.of("bar.fgm.bak", "bar.fgm.bak2")) {
            versions.add(Files.readString(file));
            String said = Cli.succeed("new", part, "-o", file, "--materials", "A,B", "--mix", "1:" + versions.size())
                    .out();
            assertTrue(said.contains("Kept the design that was there as " + folder.resolve(name) + "\n"), said);
        }
        versions.add(Files.readString(file));
        Cli.run("new", part, "-o", file, "--materials", "A,B", "--mix", "1").assertFailure(2, "1 share");
        assertFalse(Files.exists(folder.resolve("bar.fgm.bak3")), "a failure replaces nothing");
        Cli.succeed("edit", folder.resolve("bar.fgm.bak"), "-o", file);
        assertEquals(versions.get(0), Files.readString(file));
        for (int at = 0; at < 3; at++) {
            assertEquals(versions.get(at), Files.readString(folder.resolve("bar.fgm.bak" + (at == 0 ? "" : at + 1))));
        }
        Cli.run("edit", file, "-o", part).assertFailure(2, "is not a design");
    }

    private Cli run(String edits) {
        return Cli.run(Stream.concat(Stream.of("edit", file), Stream.of(edits.split(" ")))
                .toArray());
    }

    private Cli edit(String edits) {
        Cli result = run(edits);
        assertEquals(0, result.exitCode(), result.err());
        return result;
    }

    private static double fraction(Path design, String material) {
        return Cli.succeed("probe", design, 5, 5, 5, "--json")
                .json()
                .getAsJsonObject("fractions")
                .get(material)
                .getAsDouble();
    }
}
