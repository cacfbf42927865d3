package org.ombre.exporters.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.PlainText;
import org.ombre.tetrahedra.TetField;

/** Writes tetrahedra of 4 nodes, or of 10 for degree 2, with the fractions as point data. */
public final class VtuExporter implements Exporter {
    private static final byte TETRAHEDRON = 10;
    private static final byte QUADRATIC_TETRAHEDRON = 24;

    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        TetField field = Sampling.mesh(design, settings, work);
        Writer text = Sampling.writer(out);
        text.write(VtkArray.head("UnstructuredGrid") + "<UnstructuredGrid>\n<Piece NumberOfPoints=\""
                + field.nodeCount() + "\" NumberOfCells=\"" + field.mesh().elementCount() + "\">\n");
        text.write("<PointData Scalars=\""
                + PlainText.markup(design.materials().get(0).name()) + "\">\n");
        for (int material = 0; material < field.materialCount(); material++) {
            VtkArray fractions = VtkArray.of(design.materials().get(material));
            for (int node = 0; node < field.nodeCount(); node++) {
                fractions.next().putFloat((float) field.nodeValue(node, material));
            }
            fractions.writeTo(text);
        }
        text.write("</PointData>\n<Points>\n");
        VtkArray points = new VtkArray("Float64", "Points", " NumberOfComponents=\"3\"");
        for (int at = 0; at < 3 * field.nodeCount(); at++) {
            points.next().putDouble(field.nodeCoordinate(at / 3, at % 3));
        }
        points.writeTo(text);
        text.write("</Points>\n<Cells>\n");
        writeCells(field, text);
        text.write("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        text.flush();
        return field.figures();
    }

    private static void writeCells(TetField field, Writer text) throws IOException {
        VtkArray connectivity = new VtkArray("Int32", "connectivity", "");
        VtkArray offsets = new VtkArray("Int32", "offsets", "");
        VtkArray types = new VtkArray("UInt8", "types", "");
        for (int element = 0; element < field.mesh().elementCount(); element++) {
            for (int index = 0; index < field.nodesPerElement(); index++) {
                connectivity.next().putInt(field.node(element, index));
            }
            offsets.next().putInt((element + 1) * field.nodesPerElement());
            types.next().put(field.degree() == 1 ? TETRAHEDRON : QUADRATIC_TETRAHEDRON);
        }
        connectivity.writeTo(text);
        offsets.writeTo(text);
        types.writeTo(text);
    }
}
