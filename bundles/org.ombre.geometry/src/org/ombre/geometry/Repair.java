package org.ombre.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ombre.geometry.internal.Mender;
import org.ombre.geometry.internal.Skin;
import org.ombre.geometry.internal.Soup;

/** Makes the solid that the user meant from triangles as files have them. Triangles keep their body and face. */
public final class Repair {
    /** Solids whose boxes are farther apart than this share of their coordinates cannot touch. */
    private static final double APART = 1e-5;

    private Repair() {}

    /**
     * Welds vertices, drops duplicates, closes cracks and holes, orients the shells, and finds the skin of those that
     * touch or overlap. Takes about linear time.
     *
     * @param notes gets one sentence for each kind of fault that was mended
     * @param checkCancelled is called now and then, and may throw
     * @throws GeometryException if the triangles enclose nothing, or are far from closed
     */
    public static Solid solid(Mesh mesh, Consumer<String> notes, Runnable checkCancelled) {
        if (mesh.triangleCount() == 0) {
            throw new GeometryException("there are no triangles");
        }
        if (!Double.isFinite(mesh.bounds().diagonal())) {
            throw new GeometryException("a vertex has a coordinate that is not a finite number");
        }
        return new Mender(mesh, notes, checkCancelled).solid(Mesh::new);
    }

    /**
     * The space that any of the solids fills. Its body count is the sum of theirs.
     *
     * @throws GeometryException if there are no solids
     */
    public static Solid union(List<Solid> solids, Runnable checkCancelled) {
        if (solids.isEmpty()) {
            throw new GeometryException("there are no solids");
        }
        if (solids.size() == 1) {
            return solids.get(0);
        }
        List<Mesh> skins = new ArrayList<>();
        List<Mesh> meeting = new ArrayList<>();
        boolean isWhole = true;
        for (Solid solid : solids) {
            if (solids.stream().filter(other -> mayTouch(solid, other)).count() > 1) {
                meeting.add(solid.shells());
            } else {
                skins.add(solid.skin());
                isWhole &= solid.skin() == solid.shells();
            }
        }
        if (!meeting.isEmpty()) {
            Skin skin = Skin.of(new Soup(meeting), checkCancelled);
            skins.addAll(skin.isWhole() ? meeting : List.of(skin.toMesh()));
            isWhole &= skin.isWhole();
        }
        Mesh shells = joined(solids.stream().map(Solid::shells).toList());
        return new Solid(
                shells,
                isWhole ? shells : joined(skins),
                solids.stream().mapToInt(Solid::bodyCount).sum());
    }

    private static boolean mayTouch(Solid one, Solid other) {
        Box box = one.bounds();
        double farthest = box.union(new Box(0, 0, 0, 0, 0, 0)).diagonal();
        return box.grown(APART * farthest).intersects(other.bounds());
    }

    private static Mesh joined(List<Mesh> meshes) {
        MeshBuilder result = new MeshBuilder();
        for (Mesh mesh : meshes) {
            int base = result.vertexCount();
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                result.addVertex(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
            }
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                result.addTriangle(
                        base + mesh.vertex(triangle, 0),
                        base + mesh.vertex(triangle, 1),
                        base + mesh.vertex(triangle, 2),
                        mesh.body(triangle),
                        mesh.face(triangle));
            }
        }
        return result.build();
    }
}
