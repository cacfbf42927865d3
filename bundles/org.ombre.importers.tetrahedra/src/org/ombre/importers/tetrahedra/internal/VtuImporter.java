package org.ombre.importers.tetrahedra.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Tokens;
import org.ombre.core.io.XmlReader;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;

/** Reads the tetrahedra of a VTK unstructured grid. Points, lines and faces in it are passed over. */
public final class VtuImporter implements Importer {
    /** Linear, quadratic, Lagrange and Bézier. All list their corners first. */
    private static final Set<Integer> TETRAHEDRA = Set.of(10, 24, 71, 78);

    private static final Set<Integer> NOT_SOLID =
            Set.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 21, 22, 23, 28, 30, 34, 35, 36, 68, 69, 70, 75, 76, 77);
    private static final int MAX_COMPONENTS = 1000;

    private record Array(String section, String name, int components, double[] values) {}

    @Override
    public boolean recognises(FileHead head) {
        return head.text().contains("<VTKFile") && head.text().contains("<UnstructuredGrid");
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        VtkText text = new VtkText(file);
        TetCollector mesh = new TetCollector(settings, work);
        try (XmlReader xml = new XmlReader(text.markup())) {
            if (!xml.is("VTKFile") || !xml.attribute("type").equals("UnstructuredGrid")) {
                throw xml.error("this is not a VTK unstructured grid");
            }
            VtkDecoder decoder = new VtkDecoder(text, xml);
            while (xml.nextChild(1)) {
                while (xml.nextChild(2)) {
                    if (xml.is("Piece")) {
                        addPiece(readPiece(xml, decoder, mesh), mesh);
                    }
                }
            }
        }
        return mesh.build();
    }

    private static List<Array> readPiece(XmlReader xml, VtkDecoder decoder, TetCollector mesh) throws IOException {
        List<Array> arrays = new ArrayList<>();
        while (xml.nextChild(3)) {
            String section = xml.name();
            while (xml.nextChild(4)) {
                if (!xml.is("DataArray") || !VtkDecoder.isNumeric(xml)) {
                    continue;
                }
                String name = xml.attribute("Name");
                int components = xml.attribute("NumberOfComponents").isBlank() ? 1 : xml.integer("NumberOfComponents");
                if (components < 1 || components > MAX_COMPONENTS) {
                    throw xml.error(components + " is not a count of components");
                }
                if (!xml.attribute("OmbreColor").isEmpty()) {
                    mesh.arrays()
                            .declare(new BaseMaterial(
                                    name,
                                    Colors.parse(xml.attribute("OmbreColor")),
                                    xml.number("OmbreDensity"),
                                    Map.of()));
                }
                arrays.add(new Array(section, name, components, decoder.values(xml)));
            }
        }
        return arrays;
    }

    private static void addPiece(List<Array> arrays, TetCollector mesh) {
        int first = mesh.nodeCount();
        double[] points = find(arrays, "Points", "");
        for (int at = 0; at + 2 < points.length; at += 3) {
            mesh.addNode(points[at], points[at + 1], points[at + 2]);
        }
        int[] nodes = IntStream.range(first, mesh.nodeCount()).toArray();
        int[] elements = addCells(arrays, first, mesh);
        for (Array array : arrays) {
            boolean isOnNodes = array.section().equals("PointData");
            if (isOnNodes || array.section().equals("CellData")) {
                int[] owners = isOnNodes ? nodes : elements;
                if (array.values().length != (long) owners.length * array.components()) {
                    throw new InputException(
                            "the array " + Tokens.quoted(array.name()) + " has " + array.values().length
                                    + " values for " + owners.length + (isOnNodes ? " points" : " cells"));
                }
                NodalArrays.Sink sink = mesh.arrays().array(array.name(), isOnNodes, array.components());
                for (int at = 0; at < owners.length; at++) {
                    sink.put(owners[at], array.values(), at * array.components());
                }
            }
        }
    }

    /** Returns each cell's element, or -1. */
    private static int[] addCells(List<Array> arrays, int firstNode, TetCollector mesh) {
        double[] connectivity = find(arrays, "Cells", "connectivity");
        double[] ends = find(arrays, "Cells", "offsets");
        double[] types = find(arrays, "Cells", "types");
        if (ends.length != types.length) {
            throw new InputException("there are " + types.length + " cell types but " + ends.length + " offsets");
        }
        int[] elements = new int[types.length];
        int[] nodes = new int[4];
        for (int cell = 0; cell < types.length; cell++) {
            elements[cell] = -1;
            if (NOT_SOLID.contains((int) types[cell])) {
                continue;
            }
            if (!TETRAHEDRA.contains((int) types[cell])) {
                throw TetCollector.otherSolid("cell " + cell + " is of type " + (int) types[cell]);
            }
            double start = cell == 0 ? 0 : ends[cell - 1];
            if (!(start >= 0 && start + 4 <= ends[cell] && ends[cell] <= connectivity.length)) {
                throw new InputException("the offsets do not give cell " + cell + " four points of the connectivity");
            }
            for (int corner = 0; corner < 4; corner++) {
                double node = connectivity[(int) start + corner];
                if (!(node >= 0 && node < mesh.nodeCount() - firstNode)) {
                    throw new InputException("element " + cell + " uses node " + (long) node + ", which is missing");
                }
                nodes[corner] = firstNode + (int) node;
            }
            elements[cell] = mesh.addElement(cell, nodes, "");
        }
        return elements;
    }

    private static double[] find(List<Array> arrays, String section, String name) {
        return arrays.stream()
                .filter(array -> array.section().equals(section)
                        && (name.isEmpty() || array.name().equals(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("<" + section + "> lacks its array " + name))
                .values();
    }
}
