package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;

/** Grading a box after it was turned over and moved to between x = 100 and 160. */
class TrayCoordinatesTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void turnABoxOver() {
        file = folder.resolve("box.fgm");
        Cli.succeed("new", "box:60x20x10", "-o", file, "--materials", "A,B", "--mix", "1:0");
        run("place --turn 180,0,0 --move 100,0,0");
    }

    @Test
    void aFaceIsChosenWhereItLiesOnTheTray() {
        assertEquals(
                "",
                run("edit --grade faces --face-at 130,10,10 --stop 0=1:0 --stop 10=0:1")
                        .err());
        assertEquals(0.9, fractionAt("130 10 9"), 1e-9);
    }

    @Test
    void aFaceIsChosenOnTheNearestCopy() {
        run("edit --add /parts/box/poses --set ./x=300");
        run("edit --grade faces --face-at 330,10,10 --stop 0=1:0 --stop 10=0:1");
        assertEquals(0.9, fractionAt("330 10 9"), 1e-9);
        assertEquals(0.1, fractionAt("130 10 9"), 1e-9);
    }

    @Test
    void aContourIsChosenWhereItLiesOnTheTray() {
        run("edit --grade contours --stop 0=0:1 --assign Side@160,5,8=1:0");
        assertEquals(
                "15",
                run("edit --get /parts/box/composition/attachments/Side/y")
                        .out()
                        .strip());
        assertEquals(1, fractionAt("130 10 5"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--grade z --stop 0=1:0 --stop 10=0:1",
                "--formula A=x/60",
                "--scalar s=x+y",
                "--grade point --set origin=1,2,3 --stop 0=1:0 --stop 10=0:1"
            })
    void storedCoordinatesAreWarnedOfOnce(String grading) {
        String warning = run("edit " + grading).err();
        assertTrue(warning.contains("where it was modelled: (0, 0, 0) to (60, 20, 10)"), warning);
        assertEquals("", run("edit --density A=2").err());
        assertEquals("", run("place --move 5,0,0").err());
    }

    @Test
    void checkCountsTheWarningsOfTheDesignItself() {
        Path pads = Examples.root().resolve("tests/cases/designs/ten_pads.fgm");
        String summary = Cli.succeed("check", pads, "--rules-only").out();
        assertTrue(summary.contains("0 errors, 8 warnings"), summary);
        assertEquals(
                8,
                Cli.succeed("check", pads, "--rules-only", "--json")
                        .json()
                        .getAsJsonArray("design_warnings")
                        .size());
    }

    private double fractionAt(String point) {
        return run("probe " + point + " --json")
                .json()
                .getAsJsonObject("fractions")
                .get("A")
                .getAsDouble();
    }

    /** The design's file follows the command's name. */
    private Cli run(String line) {
        String[] words = line.split(" ");
        return Cli.succeed(
                Stream.concat(Stream.of(words[0], file), Stream.of(words).skip(1))
                        .toArray());
    }
}
