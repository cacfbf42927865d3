package org.ombre.tetrahedra.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Field;
import org.ombre.core.storage.StoredFields;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.model.storage.StorageFactory;
import org.ombre.model.storage.VertexMix;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class StorageTest {
    @TempDir
    Path folder;

    private Path part;
    private Path design;

    @BeforeEach
    void makeAGradedCube() {
        part = Meshes.writeStl(Meshes.cube(10), folder.resolve("cube.stl"));
        design = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "0=100:0", "--stop", "10=0:100");
    }

    private Cli build(String id) {
        return Cli.succeed(
                "build",
                design,
                "-o",
                folder.resolve("job"),
                "--set",
                "representation=" + id,
                "--set",
                "pitch-x=0.25",
                "--set",
                "pitch-y=0.25",
                "--set",
                "layer=0.25");
    }

    private double figure(String key) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("job/job.json")))
                .getAsJsonObject()
                .getAsJsonObject("figures")
                .get("representation_" + key)
                .getAsDouble();
    }

    @ParameterizedTest
    @CsvSource({"tetrahedra, size=5, elements, 48", "voxels, pitch=1, voxels, 1000"})
    void aBuildUsesTheStoredCopyUntilItIsStale(String id, String setting, String key, double count) throws IOException {
        Cli.succeed("store", design, id, "--set", setting);

        assertFalse(build(id).err().contains("not used"));
        assertEquals(count, figure(key));
        Cli.succeed("verify", design, folder.resolve("job"));

        Files.writeString(design, Files.readString(design).replace("position=\"10.0\"", "position=\"9.999999\""));
        assertTrue(build(id).err().contains("has changed since it was saved"));
        Cli.succeed("store", design, id);
        assertFalse(build(id).err().contains("not used"));
        assertEquals(count, figure(key));

        Meshes.writeStl(Meshes.box(0, 0, 0, 10, 10, 11), part);
        assertTrue(build(id).err().contains("has changed since it was saved"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tetrahedra", "voxels"})
    void feedsEveryMachineTheDesignsAmounts(String id) throws IOException {
        Meshes.writeStl(Meshes.box(0, 0, 0, 10, 8, 2), part);
        for (String machine : ExtensionPoint.MACHINES.ids()) {
            Path job = folder.resolve(machine);
            String setting = id.equals("voxels") ? "representation.bits=8" : "representation.size=2";

            Cli.succeed(
                    "build",
                    design,
                    "-o",
                    job,
                    "--machine",
                    machine,
                    "--force",
                    "--set",
                    "representation=" + id,
                    "--set",
                    setting);

            JsonArray materials = JsonParser.parseString(Files.readString(job.resolve("job.json")))
                    .getAsJsonObject()
                    .getAsJsonArray("materials");
            double[] volumes = materials.asList().stream()
                    .mapToDouble(
                            each -> each.getAsJsonObject().get("volume_mm3").getAsDouble())
                    .toArray();
            assertEquals(0.5, volumes[0] / (volumes[0] + volumes[1]), 0.05, machine);
        }
    }

    @Test
    void aDamagedOrMissingFileOnlyCostsTime() throws IOException {
        Cli.succeed("store", design, "tetrahedra", "--set", "size=5");
        Path file = folder.resolve("cube.cube.tetrahedra");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 30] ^= 1;
        Files.write(file, bytes);
        assertTrue(build("tetrahedra").err().contains("damaged"));

        Files.delete(file);
        assertTrue(build("tetrahedra").err().contains("missing"));
        assertEquals(48, figure("elements"));
    }

    @Test
    void theStoredCopyFollowsADesignThatIsSavedElsewhere() throws IOException {
        Cli.succeed("store", design, "voxels", "--set", "pitch=1");
        Design model = DesignFiles.load(design);
        model.getMaterials().get(0).setName("Renamed");
        design = Files.createDirectory(folder.resolve("elsewhere")).resolve("moved.fgm");
        DesignFiles.save(model, design);

        assertFalse(build("voxels").err().contains("not used"));
    }

    @Test
    void neverOverwritesSomebodyElsesFile() throws IOException {
        Path other = Files.writeString(folder.resolve("cube.cube.voxels"), "notes");

        Cli.succeed("store", design, "voxels", "--set", "pitch=1");

        assertEquals("notes", Files.readString(other));
        Cli.run("store", design, "exact").assertFailure(2, "nothing to store");
    }

    @ParameterizedTest
    @CsvSource({"tetrahedra, 0.7", "voxels, 0.75"})
    void readsTheFirstVersionOfItsFiles(String id, double expected) {
        Path sample = Examples.root().resolve("tests/org.ombre.tetrahedra.tests/samples/stored.fgm");
        List<Problem> problems = new ArrayList<>();
        Work work = new Work(new NullProgressMonitor(), problems::add);
        Contribution<Representation> representation = ExtensionPoint.REPRESENTATIONS.get(id);

        Field field = StoredFields.represent(
                representation,
                GradedDesign.of(DesignFiles.load(sample), work).parts().get(0),
                representation.settings(Map.of()),
                new Resolution(1, 1, 1),
                work);

        assertEquals(List.of(), problems);
        assertEquals(expected, Fixtures.first(field, 3, 1, 1), 0.003);
    }

    @Test
    void aVertexOfAControlMeshTakesItsOwnMix() {
        Design model = DesignFiles.load(design);
        Part owner = model.getParts().get(0);
        Composition mesh = ModelFactory.eINSTANCE.createComposition();
        mesh.setDesigner("control-mesh");
        Elements.putSettings(mesh, Map.of("size", "5"));
        mesh.getChildren().add(owner.getComposition());
        owner.setComposition(mesh);
        VertexMix edit = StorageFactory.eINSTANCE.createVertexMix();
        edit.setVertices("5 5 5");
        edit.setMix(Mixes.stop(model, 0, 1, 0));
        mesh.getAttachments().add(edit);
        DesignFiles.save(model, design);

        assertEquals(1, Fixtures.probe(design, "A", 5, 5, 5), 1e-6);
        assertEquals(0.75, Fixtures.probe(design, "A", 5, 5, 7.5), 1e-6);
        assertEquals(0.8, Fixtures.probe(design, "A", 2, 0, 0), 1e-6);
    }

    @Test
    void comparisonMeasuresStorageAndError() throws IOException {
        Path plot = folder.resolve("plot.svg");

        JsonArray rows = Cli.succeed(
                        "compare", design, "--geometric", "1,0.5", "--material", "0.2", "-o", plot, "--json")
                .json()
                .getAsJsonArray("rows");

        Map<String, List<JsonObject>> byId = rows.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.groupingBy(row -> row.get("representation").getAsString()));
        assertEquals(
                Files.size(design) + Files.size(part),
                byId.get("exact").get(0).get("bytes").getAsLong());
        assertEquals(0, byId.get("tetrahedra").get(0).get("composition_error").getAsDouble(), 1e-6);
        List<JsonObject> voxels = byId.get("voxels");
        // Half a voxel of 2 / √3 mm at a slope of 0.1 for each mm, and at most half a level of 5 bits.
        assertEquals(0.0577 + 0.008, voxels.get(0).get("composition_error").getAsDouble(), 0.009);
        assertTrue(voxels.get(1).get("bytes").getAsLong()
                > voxels.get(0).get("bytes").getAsLong());
        assertTrue(byId.get("contours").get(1).get("bytes").getAsLong()
                > byId.get("contours").get(0).get("bytes").getAsLong());
        assertTrue(Files.readString(plot).contains(">voxels, 0.2<"));
    }
}
