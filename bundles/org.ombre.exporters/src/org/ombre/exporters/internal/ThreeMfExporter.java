package org.ombre.exporters.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;

/**
 * Writes each part as an object with volume data, and each of its copies as a build item. Fractions are given as a composite, and again as properties, since
 * lib3mf reads only those. The extension is not marked as required, so any slicer opens the shapes. An object
 * has no property of its own, since that would ask for a skin of one material over the volume data.
 */
public final class ThreeMfExporter implements Exporter {
    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";
    private static final String MODEL = "3D/3dmodel.model";
    private static final int MATERIALS_ID = 1;

    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        List<GradedPart> originals = design.originals();
        List<Grid> grids = originals.stream()
                .map(part -> grown(Sampling.grid(part.shape().bounds(), settings, 1)))
                .toList();
        try (Archive archive = new Archive(out)) {
            archive.add(
                    "[Content_Types].xml",
                    (HEAD + "<Types xmlns=\"" + PACKAGE + "content-types\">\n"
                                    + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\n"
                                    + "<Default Extension=\"model\" ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/>\n"
                                    + "<Default Extension=\"png\" ContentType=\"image/png\"/>\n</Types>\n")
                            .getBytes(StandardCharsets.UTF_8));
            writeRelationships(archive.text("_rels/.rels"), "3dmodel", List.of(MODEL));
            writeModel(design, grids, archive.text(MODEL));
            List<String> sheets = new ArrayList<>();
            for (int index = 0; index < grids.size(); index++) {
                int part = index;
                Grid grid = grids.get(part);
                work.begin("Writing images", grid.layers());
                Parallel.inOrder(
                        0,
                        grid.layers(),
                        work,
                        () -> new ImageSheets(originals.get(part).field(), grid),
                        (layer, files) -> {
                            for (int material = 0; material < files.size(); material++) {
                                sheets.add(sheet(part, material, layer));
                                archive.add(sheet(part, material, layer), files.get(material));
                            }
                        });
            }
            writeRelationships(archive.text("3D/_rels/3dmodel.model.rels"), "3dtexture", sheets);
        }
        return Map.of("voxels", grids.stream().mapToDouble(Sampling::voxels).sum());
    }

    /** With a voxel more on every side, so that the part lies between the centres. */
    private static Grid grown(Grid grid) {
        return new Grid(
                grid.originX() - grid.pitchX(),
                grid.originY() - grid.pitchY(),
                grid.originZ() - grid.pitchZ(),
                grid.pitchX(),
                grid.pitchY(),
                grid.pitchZ(),
                grid.columns() + 2,
                grid.rows() + 2,
                grid.layers() + 2);
    }

    private static String sheet(int part, int material, int layer) {
        return String.format(
                Locale.ROOT, "3D/volumetric/part%d-material%d/sheet%04d.png", part + 1, material + 1, layer);
    }

    private static void writeRelationships(Writer text, String type, List<String> targets) throws IOException {
        text.write(HEAD + "<Relationships xmlns=\"" + PACKAGE + "relationships\">\n");
        for (int index = 0; index < targets.size(); index++) {
            text.write("<Relationship Id=\"r" + (index + 1) + "\" Type=\"" + SCHEMAS + "2013/01/" + type
                    + "\" Target=\"/" + targets.get(index) + "\"/>\n");
        }
        text.write("</Relationships>\n");
        text.flush();
    }

    private static void writeModel(GradedDesign design, List<Grid> grids, Writer text) throws IOException {
        text.write(
                HEAD + "<model unit=\"millimeter\" xmlns=\"" + SCHEMAS
                        + "core/2015/02\" xmlns:v=\"http://schemas.3mf.io/3dmanufacturing/volumetric/2022/01\" xmlns:ombre=\"urn:ombre:3mf\">\n");
        text.write("<metadata name=\"Title\">" + PlainText.markup(design.name())
                + "</metadata>\n<metadata name=\"Application\">Ombre</metadata>\n<resources>\n<basematerials id=\""
                + MATERIALS_ID + "\">\n");
        for (BaseMaterial material : design.materials()) {
            text.write("<base name=\"" + PlainText.markup(material.name()) + "\" displaycolor=\""
                    + Colors.format(material.color()).toUpperCase(Locale.ROOT) + "\"/>\n");
        }
        text.write("</basematerials>\n");
        List<GradedPart> originals = design.originals();
        Map<GradedPart, Integer> objects = new IdentityHashMap<>();
        int id = MATERIALS_ID;
        for (int part = 0; part < grids.size(); part++) {
            int volume = writeVolume(design.materials(), part, grids.get(part), id + 1, text);
            id = volume + 1;
            text.write("<object id=\"" + id + "\" type=\"model\" name=\""
                    + PlainText.markup(originals.get(part).name()) + "\">\n<mesh v:volumeid=\"" + volume
                    + "\">\n");
            writeMesh(ManifoldMesh.of(originals.get(part).shape().solid().shells()), text);
            text.write("</mesh>\n</object>\n");
            objects.put(originals.get(part), id);
        }
        text.write("</resources>\n<build>\n");
        for (GradedPart copy : design.parts()) {
            text.write("<item objectid=\"" + objects.get(copy.original()) + "\"" + transform(copy) + "/>\n");
        }
        text.write("</build>\n</model>\n");
        text.flush();
    }

    private static String transform(GradedPart copy) {
        return copy.posing() == null
                ? ""
                : Arrays.stream(copy.pose().get(new double[12]))
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining(" ", " transform=\"", "\""));
    }

    /** Returns the id of the volume data, which is the last that it uses. */
    private static int writeVolume(List<BaseMaterial> materials, int part, Grid grid, int firstId, Writer text)
            throws IOException {
        Box box = grid.bounds();
        String transform = 1 / box.size(0) + " 0 0 0 " + 1 / box.size(1) + " 0 0 0 " + 1 / box.size(2) + " "
                + -box.minX() / box.size(0) + " " + -box.minY() / box.size(1) + " " + -box.minZ() / box.size(2);
        StringBuilder mappings = new StringBuilder();
        StringBuilder properties = new StringBuilder();
        int id = firstId;
        for (int material = 0; material < materials.size(); material++, id += 2) {
            text.write("<v:image3d id=\"" + id + "\" name=\""
                    + PlainText.markup(materials.get(material).name()) + "\"><v:imagestack rowcount=\"" + grid.rows()
                    + "\" columncount=\"" + grid.columns() + "\" sheetcount=\"" + grid.layers() + "\">\n");
            for (int layer = 0; layer < grid.layers(); layer++) {
                text.write("<v:imagesheet path=\"/" + sheet(part, material, layer) + "\"/>\n");
            }
            text.write("</v:imagestack></v:image3d>\n<v:functionfromimage3d id=\"" + (id + 1) + "\" image3did=\"" + id
                    + "\" filter=\"linear\" tilestyleu=\"clamp\" tilestylev=\"clamp\" tilestylew=\"clamp\"/>\n");
            String source = " functionid=\"" + (id + 1) + "\" channel=\"red\" transform=\"" + transform + "\"/>\n";
            mappings.append("<v:materialmapping").append(source);
            properties
                    .append("<v:property name=\"ombre:fraction")
                    .append(material + 1)
                    .append("\" required=\"false\"")
                    .append(source);
        }
        text.write("<v:volumedata id=\"" + id + "\">\n<v:composite basematerialid=\"" + MATERIALS_ID + "\">\n"
                + mappings + "</v:composite>\n" + properties + "</v:volumedata>\n");
        return id;
    }

    private static void writeMesh(Mesh mesh, Writer text) throws IOException {
        text.write("<vertices>\n");
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            text.write("<vertex x=\"" + mesh.coordinate(vertex, 0) + "\" y=\"" + mesh.coordinate(vertex, 1) + "\" z=\""
                    + mesh.coordinate(vertex, 2) + "\"/>\n");
        }
        text.write("</vertices>\n<triangles>\n");
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            text.write("<triangle v1=\"" + mesh.vertex(triangle, 0) + "\" v2=\""
                    + mesh.vertex(triangle, 1) + "\" v3=\"" + mesh.vertex(triangle, 2)
                    + "\"/>\n");
        }
        text.write("</triangles>\n");
    }
}
