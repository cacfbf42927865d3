package org.ombre.importers.cad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Slicer;
import org.ombre.gmsh.MshFile;

/**
 * The shells of Gmsh's volumes, facing out of the material. Gmsh winds each face as it comes, and sewing makes a volume
 * of every shell, even of a cavity.
 */
final class Shells {
    private static final int SAMPLES = 16;

    private final MshFile msh;
    private final List<Shell> shells = new ArrayList<>();
    private final List<Mesh> flats = new ArrayList<>();
    private final Map<Integer, Slicer> slicers = new HashMap<>();
    private final Map<Integer, List<Integer>> bodies = new TreeMap<>();
    private final Set<Integer> emptyFaces = new TreeSet<>();
    private int openEdges;
    private boolean hasStrayFaces;

    Shells(MshFile msh, boolean sewn, Work work) {
        this.msh = msh;
        Map<Integer, List<CurvedTriangle>> faces = faces(msh);
        msh.surfacesOfVolumes().forEach((volume, surfaces) -> {
            work.checkCancelled();
            surfaces.stream().filter(surface -> !faces.containsKey(surface)).forEach(emptyFaces::add);
            List<CurvedTriangle> triangles = surfaces.stream()
                    .distinct()
                    .flatMap(surface -> faces.getOrDefault(surface, List.of()).stream())
                    .toList();
            int[] open = {0};
            List<Shell> found = Shell.of(volume, triangles, count -> open[0] = count);
            if (surfaces.size() == 1 && open[0] > 0) {
                hasStrayFaces = true;
                return;
            }
            openEdges += open[0];
            for (Shell shell : found) {
                Shell outward = signedVolume(shell.flat(msh)) < 0 ? shell.reversed() : shell;
                shells.add(outward);
                flats.add(outward.flat(msh));
            }
        });
        Map<Integer, Integer> hosts = new TreeMap<>();
        for (int at = 0; at < shells.size(); at++) {
            work.checkCancelled();
            int inner = at;
            int volume = shells.get(at).volume();
            List<Integer> around = IntStream.range(0, shells.size())
                    .filter(outer -> (sewn || shells.get(outer).volume() == volume) && encloses(outer, inner))
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            outer -> flats.get(outer).bounds().diagonal()))
                    .toList();
            if (around.size() % 2 == 1) {
                shells.set(at, shells.get(at).reversed());
                hosts.put(volume, shells.get(around.get(0)).volume());
            } else {
                bodies.putIfAbsent(volume, new ArrayList<>(List.of(volume)));
            }
        }
        hosts.forEach((cavity, host) -> {
            if (!bodies.containsKey(cavity)) {
                bodies.computeIfAbsent(host, key -> new ArrayList<>(List.of(host)))
                        .add(cavity);
            }
        });
    }

    MshFile msh() {
        return msh;
    }

    List<Shell> all() {
        return shells;
    }

    /** For each body, its volume and then those that are its cavities. */
    List<List<Integer>> bodies() {
        return List.copyOf(bodies.values());
    }

    /** Surfaces for which Gmsh made no triangles. */
    Set<Integer> emptyFaces() {
        return emptyFaces;
    }

    /** Whether faces that could be sewn to no other were left out. */
    boolean hasStrayFaces() {
        return hasStrayFaces;
    }

    boolean isClosed() {
        return openEdges == 0;
    }

    Box bounds() {
        return flats.stream().map(Mesh::bounds).reduce(Box.EMPTY, Box::union);
    }

    /** Triangles that have collapsed at a pole are dropped. */
    private static Map<Integer, List<CurvedTriangle>> faces(MshFile msh) {
        Map<Integer, List<CurvedTriangle>> faces = new HashMap<>();
        for (MshFile.Block block : msh.blocks()) {
            for (int at = 0; block.type() == MshFile.QUADRATIC_TRIANGLE && at < block.size(); at++) {
                int[] nodes = Arrays.copyOfRange(block.nodes(), 6 * at, 6 * at + 6);
                if (nodes[0] != nodes[1] && nodes[1] != nodes[2] && nodes[2] != nodes[0]) {
                    faces.computeIfAbsent(block.entity(), key -> new ArrayList<>())
                            .add(new CurvedTriangle(nodes, block.entity() - 1));
                }
            }
        }
        return faces;
    }

    private boolean encloses(int outer, int inner) {
        Box box = flats.get(outer).bounds();
        Mesh mesh = flats.get(inner);
        if (!IntStream.range(0, 3)
                .allMatch(axis ->
                        box.min(axis) < mesh.bounds().min(axis) && mesh.bounds().max(axis) < box.max(axis))) {
            return false;
        }
        Slicer slicer = slicers.computeIfAbsent(outer, key -> new Slicer(flats.get(outer)));
        return IntStream.range(0, SAMPLES)
                .map(sample -> (int) ((long) sample * mesh.vertexCount() / SAMPLES))
                .allMatch(vertex -> slicer.contains(
                        mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2)));
    }

    private static double signedVolume(Mesh mesh) {
        Vector3d centre = new Vector3d(
                mesh.bounds().centre(0), mesh.bounds().centre(1), mesh.bounds().centre(2));
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        double sum = 0;
        for (int at = 0; at < mesh.triangleCount(); at++) {
            sum += mesh.corner(at, 0, a)
                    .sub(centre)
                    .dot(mesh.corner(at, 1, b)
                            .sub(a)
                            .sub(centre)
                            .cross(mesh.corner(at, 2, c).sub(a).sub(centre)));
        }
        return sum / 6;
    }
}
