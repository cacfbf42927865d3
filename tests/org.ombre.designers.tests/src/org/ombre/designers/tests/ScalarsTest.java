package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.designers.tests.Bench.RAMP;
import static org.ombre.designers.tests.Bench.assertFollows;
import static org.ombre.designers.tests.Bench.blockDepth;
import static org.ombre.designers.tests.Bench.ramp;
import static org.ombre.designers.tests.Bench.unit;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.storage.Fingerprint;
import org.ombre.testing.Cli;

/** Named scalars: what they drive, how they refer to each other, and how they are edited. */
class ScalarsTest extends OnBench {
    private static final String HOT = "hot=point --set origin=5,5,5";

    private static double hot(double x, double y, double z) {
        return new Vector3d(x, y, z).distance(5, 5, 5);
    }

    private Cli edit(Object... edits) {
        return Cli.run(
                Stream.concat(Stream.of("edit", bench.file()), Stream.of(edits)).toArray());
    }

    private GradedDesign reopened() {
        return GradedDesign.of(DesignFiles.load(bench.file()), Work.silent());
    }

    @Test
    void aNamedScalarDrivesStopsAndAProperty() {
        assertFollows(bench.onBlock("--grade hot" + RAMP, "--scalar", HOT), EXACT, (x, y, z) -> ramp(hot(x, y, z)));
        GradedDesign design = bench.onBlock(
                "--property A:hardness=90 --property B:hardness=30 --grade property --set by=hot --set at=0,10",
                "--scalar",
                HOT);
        assertFollows(design, FITTED, (x, y, z) -> ramp(hot(x, y, z)));
    }

    @Test
    void formulasNameScalarsOfEveryKindInAnyOrder() {
        GradedDesign design = bench.onBlock(
                "--formula A=Sum/100",
                "--scalar",
                "sum=near+top+ball+d",
                "--scalar",
                "near=hot/2",
                "--scalar",
                HOT,
                "--scalar",
                "top=faces --face-at 20,15,20",
                "--scalar",
                "ball=body --body sphere:10");
        assertFollows(design, EXACT, (x, y, z) -> unit((1.5 * hot(x, y, z) - 5 + 20 - z + blockDepth(x, y, z)) / 100));
    }

    @Test
    void aFormulaOfOneScalarOrOfSeveralDrivesAMix() {
        assertFollows(
                bench.onBlock("--formula A=0.5+0.5*cos(hot)", "--scalar", HOT),
                EXACT,
                (x, y, z) -> 0.5 + 0.5 * Math.cos(hot(x, y, z)));
        assertFollows(
                bench.onBlock("--grade mixed" + RAMP, "--scalar", HOT, "--scalar", "mixed=min(hot,2*d)"),
                EXACT,
                (x, y, z) -> ramp(Math.min(hot(x, y, z), 2 * blockDepth(x, y, z))));
    }

    /** A tenth of a voxel is no bound on an error in a strain. */
    @ParameterizedTest
    @ValueSource(strings = {"strain=1e-6*(x*y+z*z)", "strain=1e-6*(x*y+z*z+0*d)", "strain=data --set file=%s"})
    void tinyValuesAreFollowedAsCloselyAsAny(String definition) {
        StringBuilder table = new StringBuilder("x,y,z,strain\n");
        for (int at = 0; at < 4 * 6; at++) {
            int z = at / 4 * 4;
            table.append(
                    at % 2 * 40 + "," + at / 2 % 2 * 30 + "," + z + "," + 1e-6 * (at % 4 / 3 * 1200 + z * z) + "\n");
        }
        Path file = bench.write("strain.csv", table.toString());
        GradedDesign design = bench.onBlock(
                "--grade strain --stop 0=1:0 --stop 0.0005=0:1",
                "--scalar",
                definition.replace("%s", "'" + file + "'"));
        // Between the table's levels, 4 mm apart, the chord of z² is off by up to 4.
        assertFollows(design, 4.01 / 500, (x, y, z) -> unit(1 - (x * y + z * z) / 500));
    }

    @Test
    void nodalResultsMaskAndAFileFollowsItsDesign() throws IOException {
        Path result = bench.write("result.vtk", """
                # vtk DataFile Version 3.0
                One tetrahedron around the block, with the stress x + 2y
                ASCII
                DATASET UNSTRUCTURED_GRID
                POINTS 4 float
                0 0 0 100 0 0 0 100 0 0 0 100
                CELLS 1 5
                4 0 1 2 3
                CELL_TYPES 1
                10
                POINT_DATA 4
                SCALARS stress float 1
                LOOKUP_TABLE default
                0 100 200 0
                """);
        Path table = bench.write(
                "t.csv",
                "x,y,z,t\n0,0,0,0\n40,0,0,0\n0,30,0,0\n40,30,0,0\n0,0,20,20\n40,0,20,20\n0,30,20,20\n40,30,20,20\n");
        bench.onBlock(
                "--grade t" + RAMP + " --mask stress>50 --mask-edge 20",
                "--scalar",
                "stress=nodal --body '" + result + "'",
                "--scalar",
                "t=data --set 'file=" + table + "'");
        Path moved = Files.createDirectory(bench.folder().resolve("below")).resolve("moved.fgm");
        assertEquals(0, edit("-o", moved).exitCode());
        assertFollows(
                GradedDesign.of(DesignFiles.load(moved), Work.silent()),
                EXACT,
                (x, y, z) -> ramp(z) * unit((x + 2 * y - 40) / 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scalar a=a+1                              | a -> a
            --scalar a=b --scalar b=c*2 --scalar c=1+b  | b -> c -> b
            --scalar a=2*wal                            | unknown name 'wal'
            --scalar X=1                                | 'X' is a variable
            --scalar d=1                                | 'd' is a variable
            --scalar sin=1                              | 'sin' is a function
            --scalar clamp=1                            | 'clamp' is a function
            --scalar pi=3                               | 'pi' is a word
            --scalar 2a=1                               | start with a letter
            --scalar point=1                            | kind of scalar
            --scalar a=sqrt(x-20)                       | not a number
            --scalar a=data                             | no file is chosen
            --scalar a=                                 | empty
            """)
    void faultsAreNamed(String options, String message) {
        bench.run(bench.block(), Bench.A + " " + options).assertFailure(2, message);
    }

    @Test
    void anUnknownChoiceListsWhatThereIs() {
        bench.run(bench.block(), "--grade scalar --set by=wal --scalar wall=x" + RAMP)
                .assertFailure(2, "no scalar 'wal'", "has wall");
    }

    @Test
    void namesThatDoubleEachOtherCannotMakeAFormulaEndless() {
        String chain = IntStream.range(0, 40)
                .mapToObj(at -> " --scalar s" + (at + 1) + "=s" + at + "*s" + at)
                .collect(Collectors.joining());
        bench.run(bench.block(), Bench.A + " --scalar s0=x/40" + chain).assertFailure(2, "limit of");
    }

    @Test
    void aRenameFollowsIntoEveryUseAndNothingElse() {
        bench.onBlock(
                "--formula A=e1/1e1 --scalar e1=z --scalar e12=E1*2 --mask e12<20", "--outside", "--grade e1" + RAMP);
        assertEquals(0, edit("--rename-scalar", "e1=height").exitCode());
        String stored = edit().out();
        assertTrue(
                stored.contains("= height/1e1") && stored.contains("= height*2") && stored.contains("by = height"),
                stored);
        assertFollows(reopened(), EXACT, (x, y, z) -> z < 10 ? z / 10 : 0);
        edit("--rename-scalar", "height=E12").assertFailure(2, "taken");
        edit("--rename-scalar", "height=y").assertFailure(2, "variable");
    }

    @Test
    void onlyAnUnusedScalarIsRemovedAndADefinitionReplaces() {
        bench.onBlock("--grade b --scalar a=z --scalar b=a/2" + RAMP);
        edit("--remove-scalar", "a").assertFailure(2, "used by scalar 'b'");
        edit("--remove-scalar", "b").assertFailure(2, "used by the part's composition");
        assertEquals(
                0,
                edit("--scalar", "b=x/4", "--remove-scalar", "a", "--mask", "y<15")
                        .exitCode());
        assertFollows(reopened(), EXACT, (x, y, z) -> y < 15 ? ramp(x / 4) : 0);
    }

    /** The change is too small for the fingerprint's samples to see. */
    @Test
    void aStoredFieldIsOutOfDateOnceAScalarChanges() {
        String before = Fingerprint.of(
                bench.onBlock(Bench.A + " --scalar s=x --mask s>0.01").parts().get(0));
        assertEquals(0, edit("--scalar", "s=x*1.0001").exitCode());
        assertNotEquals(before, Fingerprint.of(reopened().parts().get(0)));
    }

    @Test
    void probeAndInfoShowTheValuesOfAMovedPart() {
        bench.onBlock(Bench.A + " --scalar s=x+2*z", "--scalar", HOT);
        Cli.succeed("place", bench.file(), "--move", "100,0,0");
        JsonObject values =
                Cli.succeed("probe", bench.file(), 108, 9, 5, "--json").json().getAsJsonObject("scalars");
        assertEquals(
                List.of(18.0, 5.0),
                List.of(values.get("s").getAsDouble(), values.get("hot").getAsDouble()));
        assertEquals(
                List.of(
                        "x,y,z,inside,part,A,B,scalar:s,scalar:hot",
                        "108,9,5,true,block,1,0,18,5",
                        "0,0,50,false,,,,,"),
                Cli.succeed("probe", bench.file(), "--points", bench.write("p.csv", "x,y,z\n108,9,5\n0,0,50\n"))
                        .out()
                        .lines()
                        .toList());
        JsonObject range = Cli.succeed("info", bench.file(), "--json")
                .json()
                .getAsJsonArray("scalars")
                .get(0)
                .getAsJsonObject();
        // The extremes lie on edges, which samples only come near.
        assertEquals(0, range.get("min").getAsDouble(), 1);
        assertEquals(80, range.get("max").getAsDouble(), 1);
    }
}
