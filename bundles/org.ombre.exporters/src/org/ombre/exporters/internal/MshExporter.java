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
import org.ombre.geometry.Box;
import org.ombre.tetrahedra.TetField;

/** Writes Gmsh's text format, with one block of node data for each material. */
public final class MshExporter implements Exporter {
    /** Gmsh has the last two edges the other way round. */
    private static final int[] ORDER = {0, 1, 2, 3, 4, 5, 6, 7, 9, 8};

    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        TetField field = Sampling.mesh(design, settings, work);
        boolean isOld = settings.text("version").equals("2.2");
        Writer text = Sampling.writer(out);
        text.write("$MeshFormat\n" + settings.text("version") + " 0 8\n$EndMeshFormat\n");
        text.write("$PhysicalNames\n1\n3 1 " + quoted(design.name()) + "\n$EndPhysicalNames\n");
        if (!isOld) {
            Box box = field.mesh().bounds();
            text.write("$Entities\n0 0 0 1\n1 " + box.minX() + " " + box.minY() + " " + box.minZ() + " " + box.maxX()
                    + " " + box.maxY() + " " + box.maxZ() + " 1 1 0\n$EndEntities\n");
        }
        writeNodes(field, isOld, text);
        writeElements(field, isOld, text);
        for (int material = 0; material < field.materialCount(); material++) {
            text.write(
                    "$NodeData\n1\n" + quoted(design.materials().get(material).name()) + "\n1\n0.0\n3\n0\n1\n"
                            + field.nodeCount() + "\n");
            for (int node = 0; node < field.nodeCount(); node++) {
                text.write(node + 1 + " " + (float) field.nodeValue(node, material) + "\n");
            }
            text.write("$EndNodeData\n");
        }
        text.flush();
        return field.figures();
    }

    private static void writeNodes(TetField field, boolean isOld, Writer text) throws IOException {
        int count = field.nodeCount();
        text.write("$Nodes\n" + (isOld ? "" : "1 " + count + " 1 " + count + "\n3 1 0 ") + count + "\n");
        for (int node = 0; node < count && !isOld; node++) {
            text.write(node + 1 + "\n");
        }
        for (int node = 0; node < count; node++) {
            text.write((isOld ? node + 1 + " " : "") + field.nodeCoordinate(node, 0) + " "
                    + field.nodeCoordinate(node, 1) + " " + field.nodeCoordinate(node, 2) + "\n");
        }
        text.write("$EndNodes\n");
    }

    private static void writeElements(TetField field, boolean isOld, Writer text) throws IOException {
        int count = field.mesh().elementCount();
        int type = field.degree() == 1 ? 4 : 11;
        text.write("$Elements\n" + (isOld ? "" : "1 " + count + " 1 " + count + "\n3 1 " + type + " ") + count + "\n");
        for (int element = 0; element < count; element++) {
            text.write(element + 1 + (isOld ? " " + type + " 2 1 1" : ""));
            for (int index = 0; index < field.nodesPerElement(); index++) {
                text.write(" " + (field.node(element, ORDER[index]) + 1));
            }
            text.write('\n');
        }
        text.write("$EndElements\n");
    }

    /** The format has no escapes. */
    private static String quoted(String name) {
        return '"' + PlainText.line(name).replace('"', '\'').replace('\\', '/') + '"';
    }
}
