package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Cli;

/** {@code ombre probe --points} on a box of 50.8 x 10 x 10 mm whose share of B is x / 50.8. */
class ProbePointsTest {
    @TempDir
    Path folder;

    private Path design;

    @BeforeEach
    void makeTheBox() {
        design = folder.resolve("box.fgm");
        Cli.succeed(
                "new",
                "box:50.8x10x10",
                "-o",
                design,
                "--materials",
                "A,=B",
                "--grade",
                "x",
                "--stop",
                "0=1:0",
                "--stop",
                "50.8=0:1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z\n12.7,2.54,5.08\n-25.4,0,0\n",
                "12.7,2.54,5.08\n-25.4,0,0",
                "12.7 2.54 5.08\n-25.4 0 0\n",
                "\uFEFFGauges\r\n\r\nZ;Y;X;Stress\r\n5,08;2,54;12,7;3\r\n0;0;-25,4;4\r\n",
                "X (m),Y (m),Z (m)\n0.0127,0.00254,0.00508\n-0.0254,0,0\n",
                "x\ty\tz\nin\tin\tin\n0.5\t0.1\t0.2\n-1\t0\t0\n"
            })
    void everyFormOfTableGivesTheSameRows(String table) throws IOException {
        assertEquals(
                "x,y,z,inside,part,A,'=B\n12.7,2.54,5.08,true,box,0.75,0.25\n-25.4,0,0,false,,,\n",
                probe(table).out());
    }

    @Test
    void idsAreKeptAndJsonHasTheKeysOfOnePoint() throws IOException {
        JsonArray points = probe("Gauge,x,y,z\nG1,2.54,0.5,0.5\nG2,9,9,9\n", "--unit", "cm", "--json")
                .json()
                .getAsJsonArray("points");
        JsonObject first = points.get(0).getAsJsonObject();
        assertEquals("G1", first.remove("id").getAsString());
        assertEquals(
                List.of(25.4, 5.0, 5.0),
                Stream.of("x", "y", "z")
                        .map(key -> first.remove(key).getAsDouble())
                        .toList());
        assertEquals(0.5, first.getAsJsonObject("fractions").get("A").getAsDouble(), 1e-9);
        assertEquals(Cli.succeed("probe", design, 25.4, 5, 5, "--json").json(), first);
        assertFalse(points.get(1).getAsJsonObject().get("inside").getAsBoolean());
        assertTrue(probe("left,12.7,1,1\nright,38.1,1,1\n").out().endsWith("right,38.1,1,1,true,box,0.25,0.75\n"));
    }

    @Test
    void manyPointsKeepTheirOrder() throws IOException {
        String table =
                IntStream.range(0, 1000).mapToObj(at -> at / 20.0 + ",1,1\n").collect(Collectors.joining());
        List<String> rows = probe(table).out().lines().skip(1).toList();
        assertEquals(1000, rows.size());
        for (int at = 0; at < rows.size(); at++) {
            assertEquals(at / 20.0 / 50.8, Double.parseDouble(rows.get(at).split(",")[6]), 1e-6); // Six decimals.
        }
    }

    @Test
    void doubtsAreWarnedOfAndFaultsNamed() throws IOException {
        assertTrue(probe("x,y,z\n500,500,500\n").err().contains("no point is inside"));
        assertTrue(probe("1.5,2,3,99\n").err().contains("the first three of the four columns"));
        probe("x,y,z\n1,2,3\n1,oops,3\n").assertFailure(2, "points.csv", "line 3", "oops");
        probe("x,y,z\n1,2,3\n1,2\n").assertFailure(2, "line 3");
        probe("1,2\n3,4\n").assertFailure(2, "three columns");
        probe("x,y,stress\n1,2,3\n").assertFailure(2, "name all three");
        probe("1,2,3\n", "1", "2", "3").assertFailure(2, "either a point");
    }

    private Cli probe(String table, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("points.csv"), table);
        return Cli.run(Stream.concat(Stream.of("probe", design, "--points", file), Stream.of(more))
                .toArray());
    }
}
