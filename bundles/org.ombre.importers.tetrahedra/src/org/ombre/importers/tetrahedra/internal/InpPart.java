package org.ombre.importers.tetrahedra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.io.Limits;
import org.ombre.tetrahedra.LongIndex;

/** Nodes and tetrahedra under the numbers of one part of a deck. Elements may come before their nodes. */
final class InpPart {
    private final LongIndex labels = new LongIndex();
    private final List<Vector3d> nodes = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Integer, Double> temperatures = new HashMap<>();

    private record Element(int label, int[] nodes, String set, String file, long line) {}

    /** A node that is defined again moves, as in Abaqus. */
    void addNode(int label, Vector3d position) {
        Limits.VERTICES.check(nodes.size());
        if (labels.add(label) == nodes.size()) {
            nodes.add(position);
        }
        nodes.set(labels.find(label), position);
    }

    /** @param file what to put before the line in a message */
    void addElement(int label, int[] corners, String set, String file, long line) {
        Limits.CELLS.check(2L * elements.size());
        elements.add(new Element(label, corners, set, file, line));
    }

    void setTemperature(int label, double value) {
        temperatures.put(label, value);
    }

    /** @param name of the instance; empty to name the bodies after the element sets */
    void place(TetCollector mesh, Matrix4x3dc transform, String name) {
        int first = mesh.nodeCount();
        Vector3d point = new Vector3d();
        for (Vector3d node : nodes) {
            transform.transformPosition(node, point);
            mesh.addNode(point.x, point.y, point.z);
        }
        for (Element element : elements) {
            try {
                int[] corners = Arrays.stream(element.nodes())
                        .map(label -> first + indexOf(label, element))
                        .toArray();
                mesh.addElement(element.label(), corners, name.isEmpty() ? element.set() : name);
            } catch (InputException e) {
                throw e.in(element.file() + "line " + element.line());
            }
        }
        if (!temperatures.isEmpty()) {
            NodalArrays.Sink sink = mesh.arrays().array("temperature", true, 1);
            temperatures.forEach((label, value) ->
                    sink.put(labels.find(label) < 0 ? -1 : first + labels.find(label), new double[] {value}, 0));
        }
    }

    private int indexOf(int label, Element element) {
        int index = labels.find(label);
        if (index < 0) {
            throw new InputException("element " + element.label() + " uses node " + label + ", which is missing");
        }
        return index;
    }
}
