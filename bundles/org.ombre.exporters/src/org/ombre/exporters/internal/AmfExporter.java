package org.ombre.exporters.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Mixes;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.geometry.Mesh;
import org.ombre.tetrahedra.LongIndex;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;

/** Writes one object whose volumes are the bins of a mesh, each of a composite material. */
public final class AmfExporter implements Exporter {
    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        TetField field = Sampling.mesh(design, settings, work);
        MixBins bins = new MixBins(field, settings.integer("bins"));
        if (!settings.flag("zip")) {
            write(design, field.mesh(), bins, Sampling.writer(out));
            return bins.figures();
        }
        try (Archive archive = new Archive(out)) {
            write(design, field.mesh(), bins, archive.text(design.name().replaceAll("[^\\w -]", "_") + ".amf"));
        }
        return bins.figures();
    }

    private static void write(GradedDesign design, TetMesh mesh, MixBins bins, Writer text) throws IOException {
        List<BaseMaterial> materials = design.materials();
        text.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<amf unit=\"millimeter\" version=\"1.1\">\n"
                + name(design.name()) + "\n");
        for (int index = 0; index < materials.size(); index++) {
            text.write("<material id=\"" + (index + 1) + "\">"
                    + name(materials.get(index).name())
                    + color(materials.get(index).color()) + "</material>\n");
        }
        int[] binOfElement = new int[mesh.elementCount()];
        for (int bin = 0; bin < bins.count(); bin++) {
            double[] mix = bins.mix(bin);
            text.write("<material id=\"" + (materials.size() + 1 + bin) + "\">" + name(bins.words(bin, materials))
                    + color(Mixes.color(materials, mix)));
            for (int index = 0; index < mix.length; index++) {
                text.write("<composite materialid=\"" + (index + 1) + "\">" + Numbers.decimals(mix[index], 6)
                        + "</composite>");
            }
            text.write("</material>\n");
            for (int element : bins.elements(bin)) {
                binOfElement[element] = bin;
            }
        }
        text.write("<object id=\"" + (materials.size() + 1 + bins.count()) + "\">" + name(design.name()) + "<mesh>\n");
        writeMesh(mesh.boundary(element -> binOfElement[element]), bins.count(), materials.size() + 1, text);
        text.write("</mesh></object>\n</amf>\n");
        text.flush();
    }

    private static void writeMesh(Mesh mesh, int volumes, int firstMaterial, Writer text) throws IOException {
        LongIndex used = UsedVertices.of(mesh);
        text.write("<vertices>\n");
        for (int number = 0; number < used.size(); number++) {
            int vertex = (int) used.key(number);
            text.write("<vertex><coordinates><x>" + mesh.coordinate(vertex, 0) + "</x><y>" + mesh.coordinate(vertex, 1)
                    + "</y><z>" + mesh.coordinate(vertex, 2) + "</z></coordinates></vertex>\n");
        }
        text.write("</vertices>\n");
        for (int volume = 0; volume < volumes; volume++) {
            text.write("<volume materialid=\"" + (firstMaterial + volume) + "\">\n");
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                if (mesh.body(triangle) == volume) {
                    text.write("<triangle><v1>" + used.find(mesh.vertex(triangle, 0)) + "</v1><v2>"
                            + used.find(mesh.vertex(triangle, 1)) + "</v2><v3>" + used.find(mesh.vertex(triangle, 2))
                            + "</v3></triangle>\n");
                }
            }
            text.write("</volume>\n");
        }
    }

    private static String name(String name) {
        return "<metadata type=\"Name\">" + PlainText.markup(name) + "</metadata>";
    }

    private static String color(int rgb) {
        return "<color><r>" + (rgb >> 16) / 255f + "</r><g>" + (rgb >> 8 & 0xff) / 255f + "</g><b>"
                + (rgb & 0xff) / 255f + "</b></color>";
    }
}
