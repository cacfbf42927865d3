package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Poses;
import org.ombre.core.design.Resolution;
import org.ombre.core.job.JobSetup;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class PlaceTest {
    private static final Mesh PAD = Meshes.box(0, 0, 0, 60, 40, 12);

    @TempDir
    Path folder;

    @Test
    void aTurnIsAboutTheCentreAndAMoveFollows() {
        Path file = design(PAD);
        place(file, "--move -5,0,1 --turn 90,0,90");
        // About x, the sides are 60, 12 and 40; then about z, 12, 60 and 40. The centre was (30, 20, 6).
        assertBox(new Box(19, -10, -13, 31, 50, 27), tray(file).bounds());
        place(file, "--turn 0,0,-90");
        assertBox(new Box(-5, 14, -13, 55, 26, 27), tray(file).bounds());
    }

    @ParameterizedTest
    @CsvSource({"10,20,30", "0,90,0", "25,90,70", "25,-90,70", "180,0,180", "-170,135,400", "1,89.9999999,2"})
    void anyTurnIsStoredAsItIs(double x, double y, double z) {
        Matrix4x3d turn = new Matrix4x3d().rotateZYX(Math.toRadians(z), Math.toRadians(y), Math.toRadians(x));
        assertTrue(Poses.matrix(Poses.of(turn)).equals(turn, 1e-9));
    }

    @Test
    void undoingAllPosesGivesBackTheFile() throws IOException {
        Path file = design(PAD);
        String before = Files.readString(file);
        place(file, "--turn 0,0,37");
        place(file, "--turn 0,0,-37");
        assertEquals(before, Files.readString(file));
        place(file, "--copies 3 --arrange");
        place(file, "--reset");
        assertEquals(before, Files.readString(file));
    }

    @Test
    void copiesCountInAllAndLieWholeVoxelsApart() {
        Path file = design(PAD, Meshes.box(70, 0, 0, 100, 90, 5));
        place(file, "--part p1 --copies 4");
        place(file, "--part p1 --copies 7");
        GradedDesign tray = tray(file);
        assertEquals(8, tray.parts().size());
        assertApart(tray, 5);
        assertBox(PAD.bounds(), tray.parts().get(0).shape().bounds());
        Resolution piece = JobSetup.of(tray.source(), null, Map.of()).resolution();
        for (GradedPart copy : tray.parts().subList(1, 7)) {
            Vector3dc offset = copy.offsetFrom(tray.parts().get(0)).orElseThrow();
            assertEquals(0, Math.IEEEremainder(offset.x(), piece.x()), 1e-8);
            assertEquals(0, Math.IEEEremainder(offset.y(), piece.y()), 1e-8);
        }
        place(file, "--copies 2");
        assertEquals(
                List.of("p1 #1", "p1 #2", "p2 #1", "p2 #2"),
                tray(file).parts().stream().map(GradedPart::name).toList());
        assertApart(tray(file), 5);
    }

    @Test
    void copiesThatAreTurnedIntoEachOtherMoveApart() {
        Path file = design(PAD);
        place(file, "--copies 6");
        assertTrue(place(file, "--turn 0,0,90").err().contains("moved apart"));
        assertApart(tray(file), 5);
    }

    @Test
    void oneCopyCanBePlacedAndIsWarnedOfACollision() {
        Path file = design(PAD);
        place(file, "--copies 2");
        Cli.succeed("place", file, "--part", "p1 #2", "--move", "0,0,3");
        assertEquals(
                List.of(0.0, 3.0),
                tray(file).parts().stream()
                        .map(copy -> copy.shape().bounds().minZ())
                        .toList());
        assertTrue(place(file, "--copy 1 --move 30,30,0").err().contains("'p1 #1' and 'p1 #2' touch or overlap"));
        place(file, "--arrange");
        assertApart(tray(file), 5);
    }

    @Test
    void anInsertStaysInItsBodyUnlessItIsNamed() {
        // The insert stands out of the body, the lid lies on it, and the last part is apart.
        Path file = design(
                PAD,
                Meshes.box(50, 10, 2, 65, 20, 8),
                Meshes.box(0, 0, 12, 20, 45, 14),
                Meshes.box(62, 25, 0, 90, 50, 4));
        place(file, "--turn 15,25,35 --lay-flat --copies 3 --arrange");
        List<GradedPart> copies = tray(file).parts();
        for (int copy = 0; copy < 3; copy++) {
            assertTrue(copies.get(copy).pose().equals(copies.get(3 + copy).pose(), 1e-8));
            assertTrue(copies.get(copy).pose().equals(copies.get(6 + copy).pose(), 1e-8));
            assertFalse(copies.get(copy).pose().equals(copies.get(9 + copy).pose(), 1));
        }
        place(file, "--reset");
        place(file, "--part p2 --move 0,0,50");
        assertEquals(
                List.of(0, 1, 0, 0),
                DesignFiles.load(file).getParts().stream()
                        .map(part -> part.getPoses().size())
                        .toList());
    }

    @Test
    void partsThatWereDrawnOnEachOtherAreToldOfAndCanBeSeparated() {
        Path file = design(PAD, Meshes.cube(20), Meshes.cube(30));
        assertTrue(place(file, "--arrange").err().contains("'p1' and 'p2' and 'p3' touch or overlap"));
        assertEquals("", place(file, "--arrange --separate").err());
        assertApart(tray(file), 5);
    }

    @Test
    void aTurnThatLeavesTheOthersInTheAirIsWarnedOf() {
        Path file = design(PAD);
        place(file, "--copies 2");
        assertEquals("", place(file, "--copy 2 --turn 90,0,0 --drop").err());
        assertTrue(place(file, "--copy 1 --turn 90,0,0").err().contains("in the air"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"17,-52,111", "90,0,0", "0,180,0", "0,0.2,0"})
    void aBracketIsLaidOnItsLongLegAndSquared(String turn) {
        // The largest face of its hull is the one across the tips of its legs.
        Path file = design(Meshes.joined(Meshes.box(0, 0, 0, 50, 20, 3), Meshes.box(0, 0, 3, 3, 20, 40)));
        place(file, "--turn " + turn + " --move 0,0,30");
        place(file, "--lay-flat");
        Box box = tray(file).bounds();
        assertEquals(0, box.minZ(), 1e-8);
        assertEquals(40, box.size(2), 1e-6);
        assertEquals(1000, box.size(0) * box.size(1), 1e-4);
    }

    @Test
    void aFaceOnWhichThePartWouldTipIsPassedOver() {
        // A wide thin foot, with a far heavier beam that reaches out beside it.
        Path file = design(Meshes.joined(Meshes.box(0, 0, 0, 40, 40, 1), Meshes.box(30, 15, 1, 170, 25, 11)));
        place(file, "--lay-flat");
        GradedPart part = tray(file).parts().get(0);
        // The beam's top has 1400 mm² to the foot's 1600, and holds the centre of mass.
        assertEquals(-1, part.pose().m22(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "mixing-extruder, bed=200;150;100, 200, 150",
        "tool-changer, bed=200;150;100, 200, 150",
        "powder-ded, bed=200;150;100, 200, 150",
        "bitplanes, rule.build-volume=200;150;100, 200, 150"
    })
    void arrangingFillsTheBed(String machine, String bed, double width, double depth) {
        Path file = design(Meshes.box(-500, -7, 9, -440, 33, 11));
        String job = "--machine " + machine + " --set " + bed.replace(';', ',');
        place(file, "--copies 8 --arrange " + job);
        GradedDesign tray = tray(file);
        assertApart(tray, 5);
        assertEquals(new Box(0, 0, 0, width, depth, 2), tray.bounds().union(new Box(0, 0, 0, width, depth, 2)));
    }

    @Test
    void roomIsLeftForThePurgeWhereverItIs() {
        Path file = design(Meshes.box(0, 0, 0, 20, 20, 1));
        String job =
                " --machine mixing-extruder --set bed=110,110,50 --set purge-x=50 --set purge-y=60 --set shift=10,-20,0";
        place(file, "--copies 10 --arrange" + job);
        for (GradedPart copy : tray(file).parts()) {
            assertFalse(copy.shape().bounds().grown(15).contains(40, 80, 0), copy.name());
            assertEquals(
                    new Box(-10, 20, 0, 100, 130, 1), copy.shape().bounds().union(new Box(-10, 20, 0, 100, 130, 1)));
        }
    }

    @Test
    void aPartIsTurnedOnlyIfThatMakesItFit() {
        Path file = design(Meshes.box(0, 0, 0, 30, 450, 5));
        assertTrue(place(file, "--arrange").err().contains("turned by 90°"));
        assertBox(new Box(20, 180, 0, 470, 210, 5), tray(file).bounds());
    }

    @Test
    void aMachineWithoutABedSaysSoAndPacksFromTheOrigin() {
        Path file = design(Meshes.box(-9, -9, -9, 1, 1, 1));
        assertTrue(place(file, "--copies 4 --arrange --machine bitplanes").err().contains("states no bed"));
        assertApart(tray(file), 5);
        Box box = tray(file).bounds();
        assertArrayEquals(new double[3], new double[] {box.minX(), box.minY(), box.minZ()}, 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--copies 30 --arrange --machine mixing-extruder --set bed=145,100,50 | there is room for 4 of 30",
                "--arrange --set rule.build-volume=100,100,10 | 'p1' is 60 × 40 × 12 mm, and does not fit",
                "--copies 0 | --copies: the number of copies must be from 1",
                "--turn 90 | --turn: '90' is not three numbers",
                "--move 1,2,NaN | --move: 'NaN' is not a number",
                "--move 1e300,0,0 | a move must be at most",
                "--copies 2 --gap -1 | --gap: the gap must be more than 0",
                "--part lid --lay-flat | there is no part 'lid'",
                "--copy 2 --lay-flat | there is no copy 2",
                "--gap 3 | say what to do"
            })
    void aRefusalChangesNothing(String options, String message) throws IOException {
        Path file = design(PAD);
        String before = Files.readString(file);
        run(file, options).assertFailure(2, message);
        assertEquals(before, Files.readString(file));
    }

    /** Parts p1, p2 and so on, of one mix. */
    private Path design(Mesh... meshes) {
        Path file = Cli.newDesign(folder, Meshes.writeStl(meshes[0], folder.resolve("p1.stl")), "A", "--mix", "1");
        Design design = DesignFiles.load(file);
        for (int index = 1; index < meshes.length; index++) {
            Part part = ModelFactory.eINSTANCE.createPart();
            part.setName("p" + (index + 1));
            part.setFile(Meshes.writeStl(meshes[index], folder.resolve(part.getName() + ".stl"))
                    .toString());
            part.setComposition(DesignFiles.load(file).getParts().get(0).getComposition());
            part.getComposition()
                    .getStops()
                    .get(0)
                    .getShares()
                    .get(0)
                    .setMaterial(design.getMaterials().get(0));
            design.getParts().add(part);
        }
        DesignFiles.save(design, file);
        return file;
    }

    private static Cli run(Path file, String options) {
        return Cli.run(Stream.concat(Stream.of("place", file), Stream.of(options.split(" ")))
                .toArray());
    }

    private static Cli place(Path file, String options) {
        Cli result = run(file, options);
        assertEquals(0, result.exitCode(), result.err());
        return result;
    }

    private static GradedDesign tray(Path file) {
        return GradedDesign.of(DesignFiles.load(file), Work.silent());
    }

    private static void assertBox(Box expected, Box actual) {
        IntStream.range(0, 3).forEach(axis -> {
            assertEquals(expected.min(axis), actual.min(axis), 1e-8, actual.toString());
            assertEquals(expected.max(axis), actual.max(axis), 1e-8, actual.toString());
        });
    }

    private static void assertApart(GradedDesign tray, double gap) {
        for (GradedPart one : tray.parts()) {
            for (GradedPart other : tray.parts()) {
                assertTrue(
                        one == other
                                || !one.shape()
                                        .bounds()
                                        .grown(gap - 1e-6)
                                        .intersects(other.shape().bounds()),
                        one.name() + " and " + other.name());
            }
        }
    }
}
