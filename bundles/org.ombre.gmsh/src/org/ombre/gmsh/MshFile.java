package org.ombre.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ombre.core.Work;

/** The content of a Gmsh MSH file of version 2 or 4.1, as text or binary. Its arrays are shared: do not change them. */
public final class MshFile {
    /** Gmsh's numbers for kinds of element. */
    public static final int LINE = 1;

    public static final int TRIANGLE = 2;
    public static final int TETRAHEDRON = 4;
    public static final int QUADRATIC_TRIANGLE = 9;
    public static final int QUADRATIC_TETRAHEDRON = 11;

    /**
     * Elements of one type on one entity.
     *
     * @param physical the tag of their first physical group, or 0
     * @param tags the file's number for each element
     * @param nodes for each element in turn, indices of nodes from 0
     */
    public record Block(int dimension, int entity, int physical, int type, int[] tags, int[] nodes) {
        public int size() {
            return tags.length;
        }

        public int node(int element, int corner) {
            return nodes[element * (nodes.length / tags.length) + corner];
        }
    }

    /**
     * One section of values.
     *
     * @param owners for each entry, the index of its node or the tag of its element
     * @param values the components of each entry in turn
     */
    public record Data(String name, boolean onNodes, int components, int[] owners, double[] values) {}

    private final double[] coordinates;
    private final List<Block> blocks;
    private final List<Data> data;
    private final Map<List<Integer>, String> physicalNames;
    private final Map<Integer, List<Integer>> surfacesOfVolumes;

    MshFile(
            double[] coordinates,
            List<Block> blocks,
            List<Data> data,
            Map<List<Integer>, String> physicalNames,
            Map<Integer, List<Integer>> surfacesOfVolumes) {
        this.coordinates = coordinates;
        this.blocks = List.copyOf(blocks);
        this.data = List.copyOf(data);
        this.physicalNames = physicalNames;
        this.surfacesOfVolumes = Collections.unmodifiableMap(surfacesOfVolumes);
    }

    /** @throws InputException with the place and the cause; the caller adds the file's name */
    public static MshFile read(Path file, Work work) throws IOException {
        try (MshInput in = MshInput.open(file)) {
            return new MshReader(in, work).read();
        }
    }

    public int nodeCount() {
        return coordinates.length / 3;
    }

    public double coordinate(int node, int axis) {
        return coordinates[3 * node + axis];
    }

    /** In the file's order; none is empty. */
    public List<Block> blocks() {
        return blocks;
    }

    public List<Data> data() {
        return data;
    }

    /** Empty if the group has no name. */
    public String physicalName(int dimension, int physical) {
        return physicalNames.getOrDefault(List.of(dimension, physical), "");
    }

    /** The tags of the surfaces around each volume, in the file's order. Version 2 has none. */
    public Map<Integer, List<Integer>> surfacesOfVolumes() {
        return surfacesOfVolumes;
    }
}
