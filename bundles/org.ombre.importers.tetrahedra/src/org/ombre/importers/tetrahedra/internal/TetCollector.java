package org.ombre.importers.tetrahedra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.LengthUnit;
import org.ombre.tetrahedra.LongIndex;
import org.ombre.tetrahedra.TetMesh;
import org.ombre.tetrahedra.TetModel;

/** Collects what a file says of nodes, tetrahedra and their data, checks it, and makes the part. */
final class TetCollector {
    /** Of the cube of an edge: less volume than this is rounding. */
    private static final double FLAT = 1e-14;
    /** More regions than this are grains or bins, not bodies. */
    private static final int MAX_BODIES = 64;

    private final boolean turnsInverted;
    private final Work work;
    private final NodalArrays arrays = new NodalArrays();
    private final Map<String, Integer> bodyNumbers = new LinkedHashMap<>();
    /** Numbers the elements by their corners, since a file lists an element again for each group that it is in. */
    private final LongIndex pairs = new LongIndex();

    private final LongIndex elements = new LongIndex();
    private double[] coordinates = new double[3 * 64];
    private int[] corners = new int[4 * 64];
    private int[] bodies = new int[64];
    private int nodeCount;
    private int flatCount;

    TetCollector(Settings settings, Work work) {
        turnsInverted = settings.text("inverted").equals("turn");
        this.work = work;
    }

    /** For the caller to throw. Leaving such elements out would leave holes in the part. */
    static InputException otherSolid(String kind) {
        return new InputException("the mesh has solid elements that are not tetrahedra (" + kind
                + "); mesh it with tetrahedra only, or export its surface");
    }

    NodalArrays arrays() {
        return arrays;
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Returns the node's index. */
    int addNode(double x, double y, double z) {
        if (!Double.isFinite(x + y + z)) {
            throw new InputException("a node has a coordinate that is not a finite number");
        }
        if (3 * nodeCount == coordinates.length) {
            Limits.VERTICES.check(nodeCount);
            work.checkCancelled();
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        coordinates[3 * nodeCount] = x;
        coordinates[3 * nodeCount + 1] = y;
        coordinates[3 * nodeCount + 2] = z;
        return nodeCount++;
    }

    /**
     * Returns the element's index, or -1 if it is flat and left out.
     *
     * @param label the file's number for it
     * @param nodes the indices of four nodes
     */
    int addElement(long label, int[] nodes, String body) {
        int[] sorted = nodes.clone();
        Arrays.sort(sorted);
        double volume = TetMesh.volume(coordinates, nodes[0], nodes[1], nodes[2], nodes[3]);
        double edge = Vector3d.distance(
                coordinates[3 * nodes[0]],
                coordinates[3 * nodes[0] + 1],
                coordinates[3 * nodes[0] + 2],
                coordinates[3 * nodes[1]],
                coordinates[3 * nodes[1] + 1],
                coordinates[3 * nodes[1] + 2]);
        if (Math.abs(volume) <= FLAT * edge * edge * edge) {
            flatCount++;
            return -1;
        }
        if (volume < 0 && !turnsInverted) {
            throw new InputException("element " + label + " is inverted (its volume is " + Numbers.rounded(volume, 3)
                    + "); repair the mesh, or if its program orders all corners the other way, set inverted=turn");
        }
        int known = elements.size();
        int element = elements.add((long) pairs.add(LongIndex.pair(sorted[0], sorted[1])) << Integer.SIZE
                | pairs.add(LongIndex.pair(sorted[2], sorted[3])));
        if (element == known) {
            if (element == bodies.length) {
                Limits.CELLS.check(2L * element);
                work.checkCancelled();
                bodies = Arrays.copyOf(bodies, 2 * element);
                corners = Arrays.copyOf(corners, 8 * element);
            }
            for (int corner = 0; corner < 4; corner++) {
                corners[4 * element + corner] = nodes[volume < 0 && corner < 2 ? 1 - corner : corner];
            }
            bodies[element] = bodyNumbers.computeIfAbsent(body, name -> bodyNumbers.size());
        }
        return element;
    }

    Imported build() {
        if (elements.size() == 0) {
            throw new InputException("the file holds no tetrahedra" + (flatCount > 0 ? " that have a volume" : ""));
        }
        if (flatCount > 0) {
            work.warn("left out " + flatCount + " elements that have no volume");
        }
        TetMesh all =
                new TetMesh(Arrays.copyOf(coordinates, 3 * nodeCount), Arrays.copyOf(corners, 4 * elements.size()));
        boolean hasBodies = bodyNumbers.size() <= MAX_BODIES;
        int[] bodyOfElement = hasBodies ? Arrays.copyOf(bodies, elements.size()) : new int[elements.size()];
        TetModel model = new TetModel(all.filtered(element -> true), bodyOfElement, arrays.atCorners(all));
        List<Object> extras = new ArrayList<>(List.of(model));
        arrays.composition(model).ifPresent(extras::add);
        return new Imported(
                model.mesh().boundary(element -> bodyOfElement[element]),
                arrays.hasMaterials() ? LengthUnit.MILLIMETRE : null,
                hasBodies ? List.copyOf(bodyNumbers.keySet()) : List.of(),
                extras);
    }
}
