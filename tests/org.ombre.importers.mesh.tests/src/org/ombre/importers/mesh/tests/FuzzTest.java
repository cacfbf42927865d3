package org.ombre.importers.mesh.tests;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Fuzzer;
import org.ombre.testing.Meshes;

/** Runs only when asked for: see {@link Fuzzer}. */
class FuzzTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"text.stl", "binary.stl", "a.obj", "text.ply", "binary.ply", "a.amf", "a.3mf"})
    void mutatedFilesAreReadOrRefused(String name) throws IOException {
        String components =
                "<object id='2'><components><component objectid='1' transform='1 0 0 0 1 0 0 0 1 5 0 0'/></components></object>";
        byte[] content =
                switch (name) {
                    case "text.stl" -> Samples.utf8(Samples.stl());
                    case "binary.stl" -> Files.readAllBytes(Meshes.writeStl(Meshes.cube(10), folder.resolve(name)));
                    case "a.obj" -> Samples.utf8(Samples.obj());
                    case "text.ply" -> Samples.utf8(Samples.ply());
                    case "binary.ply" -> Samples.ply(ByteOrder.BIG_ENDIAN, "\n");
                    case "a.amf" ->
                        Samples.utf8(
                                "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE amf [<!ENTITY a 'b'>]><amf>"
                                        + Samples.amfBox(1)
                                        + "<constellation id='2'><instance objectid='1'><rz>9</rz></instance></constellation></amf>");
                    default ->
                        Samples.zip(
                                Samples.MODEL,
                                Samples.model("", Samples.threeMfBox(1, "") + components, "<item objectid='2'/>"),
                                "Metadata/Slic3r_PE_model.config",
                                "<config><object id='1'><volume firstid='0' lastid='11'/></object></config>");
                };
        Fuzzer.importer(Files.write(folder.resolve(name), content));
    }
}
