package org.ombre.importers.mesh.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.Work;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Box;

class XmlFormatsTest extends ImporterTestBase {
    private static final String BOX = Samples.threeMfBox(1, "name='Boîte'");
    private static final String ITEM = "<item objectid='1'/>";

    private static byte[] threeMf(String attributes, String resources, String items) throws IOException {
        return Samples.zip(Samples.MODEL, Samples.model(attributes, resources, items));
    }

    private static String components(int id, int inner, int copies) {
        return "<object id='" + id + "'><components>" + ("<component objectid='" + inner + "'/>").repeat(copies)
                + "</components></object>\n";
    }

    @Test
    void theUnitAppliesToTransformsToo() throws IOException {
        Path file = Files.write(
                folder.resolve("inch.3mf"),
                threeMf("unit='inch'", BOX, "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 2 0 0'/>"));
        Shape shape = Shapes.read(new ShapeSource(file), Work.silent());
        assertEquals(25.4, shape.bounds().minX(), 1e-9);
        assertEquals(50.8, shape.bounds().maxX(), 1e-9);
        assertEquals(List.of("Boîte"), shape.bodyNames());
    }

    @Test
    void aMirroredComponentStaysSolidAndIsPlacedBeforeItsItem() throws IOException {
        String mirrored =
                "<object id='2'><components><component objectid='1' transform='-1 0 0 0 1 0 0 0 1 5 0 0'/></components></object>";
        Imported imported =
                read(threeMf("", BOX + mirrored, "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 10 0 0'/>"));
        assertEquals(6, volume(imported), 1e-9);
        assertEquals(new Box(8, 5, 0, 10, 6, 3), imported.mesh().bounds());
    }

    @Test
    void partsAreFoundByRelationshipAndKeepTheirUnits() throws IOException {
        Imported imported = read(Samples.zip(
                "_rels/.rels",
                        "<Relationships><Relationship Type='x/3dmodel' Target='/The%20Root/Main.model'/></Relationships>",
                "the root/main.model",
                        Samples.model("requiredextensions='p'", BOX, ITEM + "<item objectid='1' p:path='/b.model'/>"),
                "b.model", Samples.model("unit='centimeter'", BOX, ITEM)));
        assertEquals(6 + 6000, volume(imported), 1e-9);
    }

    @Test
    void zip64IsRead() throws IOException {
        Path file = folder.resolve("large.zip");
        try (var zip =
                java.nio.file.FileSystems.newFileSystem(file, Map.of("create", "true", "forceZIP64End", "true"))) {
            Files.writeString(zip.getPath("a.model"), Samples.model("", BOX, ITEM));
        }
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).contains("PK\6\6"));
        assertEquals(6, volume(read(Files.readAllBytes(file))), 1e-9);
    }

    @Test
    void supportsAndModifiersAreLeftOut() throws IOException {
        String model = Samples.model(
                "",
                Samples.threeMfBox(1, "") + Samples.threeMfBox(2, "type='support'") + Samples.threeMfBox(3, ""),
                ITEM + "<item objectid='2'/><item objectid='3'/>");
        String notes =
                "<config><object id='1'><metadata key='name' value='kept'/></object><object id='3'><volume firstid='0' lastid='11'>"
                        + "<metadata key='volume_type' value='SupportBlocker'/></volume></object></config>";
        Imported imported = read(Samples.zip(Samples.MODEL, model, "Metadata/Slic3r_PE_model.config", notes));
        assertEquals(List.of("kept"), imported.bodyNames());
        assertEquals(2, warnings.size());
    }

    @Test
    void componentsWithoutEndAreRefused() throws IOException {
        assertRefused(
                "a.3mf",
                threeMf("", components(1, 2, 1) + components(2, 1, 1), ITEM),
                "line 4",
                "object 1 contains itself");
        String doubling =
                IntStream.range(2, 60).mapToObj(id -> components(id, id - 1, 2)).collect(Collectors.joining());
        assertRefused("b.3mf", threeMf("", BOX + doubling, "<item objectid='59'/>"), "line ", "object ");
        String chain = IntStream.range(2, 9000)
                .mapToObj(id -> components(id, id - 1, 1))
                .collect(Collectors.joining());
        assertRefused("c.3mf", threeMf("", BOX + chain, "<item objectid='8999'/>"), "64 levels");
        assertRefused(
                "a.amf",
                "<amf>" + Samples.amfBox(1) + "<constellation id='2'><instance objectid='2'/></constellation></amf>",
                "contains itself");
    }

    @Test
    void brokenPackagesNameThePartAndTheCause() throws IOException {
        assertRefused("a.3mf", Arrays.copyOf(threeMf("", BOX, ITEM), 300), "cut off");
        assertRefused("b.3mf", threeMf("", BOX, "<item objectid='7'/>"), Samples.MODEL, "object 7 is not defined");
        assertRefused("c.3mf", threeMf("", BOX, "<item objectid='1' p:path='/../x.model'/>"), "x.model", "missing");
        assertRefused(
                "d.3mf", threeMf("xmlns:b='urn:beams' requiredextensions='b'", BOX, ITEM), "requires", "urn:beams");
        assertRefused("e.3mf", threeMf("", BOX.replace("v1='", "v1='99"), ITEM), "line ", "no vertex 99");
        assertRefused("f.3mf", threeMf("", BOX, ""), "no items");
        assertRefused("g.3mf", threeMf("unit='ell'", BOX, ITEM), "line 2", "'ell'");
        assertRefused("a.amf", "<amf>\n" + Samples.amfBox(1).substring(0, 200), "line ", "cut off");
    }

    @Test
    void constellationsNestAndTurnInDegrees() throws IOException {
        String amf = "<amf unit='inch'>" + Samples.amfBox(1)
                + "<constellation id='3'><instance objectid='2'><deltaz>5</deltaz></instance></constellation>"
                + "<constellation id='2'><instance objectid='1'><rx>90</rx><rz>90</rz></instance></constellation></amf>";
        Imported imported = read(Samples.zip("part.amf", amf));
        assertEquals(LengthUnit.INCH, imported.unit());
        assertEquals(6, volume(imported), 1e-9);
        // (x, y, z) becomes (x, -z, y) and then (z, x, y).
        Box bounds = imported.mesh().bounds();
        assertArrayEquals(new double[] {3, -1, 7}, new double[] {bounds.maxX(), bounds.minY(), bounds.maxZ()}, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8", "UTF-16,UTF-16", "UTF-16LE,UTF-8", "UTF-8,utf-16", "ISO-8859-1,ISO-8859-1"})
    void anyEncodingIsRead(String actual, String declared) throws IOException {
        String amf = "\n<?xml version='1.0' encoding='" + declared + "'?><amf>" + Samples.amfBox(1) + "</amf>\0\0";
        assertEquals(List.of("Boîte"), read(amf.getBytes(actual)).bodyNames());
    }

    @Test
    void entitiesAreNeverExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "name");
        String amf = "<!DOCTYPE amf [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><amf>"
                + Samples.amfBox(1).replace("Boîte", "&e;") + "</amf>";
        assertRefused("a.amf", amf, "line 1");
        assertRefused("b.amf", "<amf>" + "<a>".repeat(1000), "nested");
    }
}
