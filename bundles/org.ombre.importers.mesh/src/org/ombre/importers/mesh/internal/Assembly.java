package org.ombre.importers.mesh.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Limits;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.LengthUnit;
import org.ombre.geometry.Mesh;

/**
 * Objects that hold meshes and placed copies of each other, as in 3MF and AMF. Everything is counted before it is
 * copied, so a few components that multiply without bound are refused at once.
 */
final class Assembly {
    /** The triangles from {@code first} up to {@code end} of a mesh, which become one body. */
    record Piece(String name, Mesh mesh, int first, int end) {}

    /** A placed copy of an object; {@code place} is where the file asks for it. */
    record Use(String key, Matrix4x3dc transform, String place) {}

    record Item(String name, List<Piece> pieces, List<Use> uses) {}

    private record Size(long triangles, long copies, int depth) {}

    private final Map<String, Item> items = new HashMap<>();
    private final Map<String, Size> sizes = new HashMap<>();
    private final BiConsumer<Piece, Matrix4x3dc> listener;
    private long held;

    Assembly() {
        this((piece, transform) -> {});
    }

    /** @param listener hears of each copy that is placed */
    Assembly(BiConsumer<Piece, Matrix4x3dc> listener) {
        this.listener = listener;
    }

    /** False if the key is taken. */
    boolean add(String key, Item item) {
        Limits.BODIES.check(items.size() + 1);
        held += item.pieces.stream().mapToLong(piece -> piece.end - piece.first).sum();
        Limits.TRIANGLES.check(held);
        boolean fresh = !has(key);
        items.put(key, item);
        return fresh;
    }

    boolean has(String key) {
        return items.containsKey(key);
    }

    /** Catches objects that are placed only by each other, which no root would reach. */
    void requireNoCycle(List<Use> all) {
        all.forEach(use -> measure(new Item("", List.of(), List.of(use)), new HashSet<>()));
    }

    /** One body for each copy of each piece that the roots reach. */
    Imported flatten(List<Use> roots, LengthUnit unit, Work work) {
        Item all = new Item("", List.of(), roots);
        measure(all, new HashSet<>());
        MeshCollector mesh = new MeshCollector(work);
        List<String> names = new ArrayList<>();
        place(all, "", new Matrix4x3d(), mesh, names);
        return new Imported(mesh.build(), unit, names);
    }

    private Size measure(Item item, Set<String> within) {
        long triangles =
                item.pieces.stream().mapToLong(piece -> piece.end - piece.first).sum();
        long copies = Math.max(1, item.pieces.size());
        int depth = 0;
        for (Use use : item.uses) {
            if (!has(use.key)) {
                throw new InputException(use.place + " is not defined");
            }
            if (!within.add(use.key)) {
                throw new InputException(use.place + " contains itself");
            }
            check(use, Limits.NESTING, within.size());
            if (!sizes.containsKey(use.key)) {
                sizes.put(use.key, measure(items.get(use.key), within));
            }
            within.remove(use.key);
            Size size = sizes.get(use.key);
            triangles += size.triangles;
            copies += size.copies;
            depth = Math.max(depth, size.depth + 1);
            check(use, Limits.NESTING, depth);
            check(use, Limits.BODIES, copies);
            check(use, Limits.TRIANGLES, triangles);
        }
        return new Size(triangles, copies, depth);
    }

    private static void check(Use use, Limits limit, long count) {
        try {
            limit.check(count);
        } catch (InputException e) {
            throw e.in(use.place);
        }
    }

    private void place(Item item, String outerName, Matrix4x3dc transform, MeshCollector mesh, List<String> names) {
        String name = item.name.isEmpty() ? outerName : item.name;
        for (Piece piece : item.pieces) {
            if (piece.end > piece.first) {
                copy(piece, transform, names.size(), mesh);
                listener.accept(piece, transform);
                names.add(piece.name.isEmpty() ? name : piece.name);
            }
        }
        for (Use use : item.uses) {
            place(items.get(use.key), name, transform.mul(use.transform, new Matrix4x3d()), mesh, names);
        }
    }

    /** Copies the run of vertices that the piece uses or, if that run is mostly other pieces', each corner. */
    private static void copy(Piece piece, Matrix4x3dc transform, int body, MeshCollector target) {
        Mesh mesh = piece.mesh;
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int corner = 3 * piece.first; corner < 3 * piece.end; corner++) {
            low = Math.min(low, mesh.vertex(corner / 3, corner % 3));
            high = Math.max(high, mesh.vertex(corner / 3, corner % 3));
        }
        boolean shared = high - low < 3 * (piece.end - piece.first);
        int shift = target.vertexCount() - low;
        Vector3d point = new Vector3d();
        IntConsumer add = vertex -> {
            transform.transformPosition(
                    point.set(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2)));
            target.addVertex(point.x, point.y, point.z);
        };
        for (int vertex = low; shared && vertex <= high; vertex++) {
            add.accept(vertex);
        }
        boolean mirrored = transform.determinant() < 0;
        for (int triangle = piece.first; triangle < piece.end; triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.vertex(triangle, mirrored ? 2 - corner : corner);
                target.addCorner(shared ? vertex + shift : target.vertexCount());
                if (!shared) {
                    add.accept(vertex);
                }
            }
            target.closePolygon(body);
        }
    }
}
