package org.ombre.core.internal.solids;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ombre.core.Work;
import org.ombre.core.io.ResultCache;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.Repair;
import org.ombre.geometry.Solid;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps solids whose shells took long to merge, so that the next command has them at once. They are filed by the
 * triangles that they were made from, whichever files those came from.
 */
public final class SolidCache {
    /** Fewer triangles are merged in about the time that a look at the disk takes. */
    private static final int FEW_TRIANGLES = 2000;

    private static final long SLOW_NANOS = 100_000_000;
    private static final long MOST_BYTES = 512L << 20;

    private SolidCache() {}

    /** As {@link Repair#solid}. */
    public static Solid repaired(Mesh mesh, Consumer<String> notes, Work work) {
        return get("repair", List.of(mesh), notes, each -> Repair.solid(mesh, each, work::checkCancelled));
    }

    /** As {@link Repair#union}. */
    public static Solid union(List<Solid> solids, Work work) {
        return solids.size() == 1
                ? solids.get(0)
                : get(
                        "union",
                        solids.stream().map(Solid::shells).toList(),
                        note -> {},
                        notes -> Repair.union(solids, work::checkCancelled));
    }

    private static Solid get(
            String method, List<Mesh> inputs, Consumer<String> notes, Function<Consumer<String>, Solid> source) {
        if (inputs.stream().mapToLong(Mesh::triangleCount).sum() < FEW_TRIANGLES) {
            return source.apply(notes);
        }
        List<String> key = new ArrayList<>(List.of(
                method, FrameworkUtil.getBundle(Repair.class).getVersion().toString()));
        inputs.forEach(mesh -> key.add(hash(mesh)));
        ResultCache cache = ResultCache.shared();
        Optional<Solid> kept = cache.find(key).map(bytes -> decode(ByteBuffer.wrap(bytes), notes));
        if (kept.isPresent()) {
            return kept.get();
        }
        List<String> said = new ArrayList<>();
        long start = System.nanoTime();
        Solid solid = source.apply(said::add);
        boolean isWorthKeeping = solid.skin() != solid.shells() && System.nanoTime() - start > SLOW_NANOS;
        // The entry is held in memory beside the solid while it is written.
        long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
        if (isWorthKeeping && size(solid.shells()) + size(solid.skin()) < room) {
            cache.put(key, encode(solid, said));
        }
        said.forEach(notes);
        return solid;
    }

    /** 128 bits against accidents, not forgery: every sound part pays for this, and a digest is slow on a cold JVM. */
    private static String hash(Mesh mesh) {
        long[] state = {mesh.vertexCount(), mesh.triangleCount()};
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                stir(state, Double.doubleToRawLongBits(mesh.coordinate(vertex, axis)));
            }
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            stir(state, (long) mesh.vertex(triangle, 0) << 32 | mesh.vertex(triangle, 1));
            stir(state, (long) mesh.vertex(triangle, 2) << 32 | mesh.body(triangle));
            stir(state, mesh.face(triangle));
        }
        return state[0] + " " + state[1];
    }

    private static void stir(long[] state, long value) {
        long first = (state[0] ^ value) * 0x9E3779B97F4A7C15L;
        state[0] = first ^ first >>> 32;
        long second = (state[1] + state[0]) * 0xD1342543DE82EF95L;
        state[1] = second ^ second >>> 29;
    }

    private static long size(Mesh mesh) {
        return 2L * Integer.BYTES + 3L * Double.BYTES * mesh.vertexCount() + 5L * Integer.BYTES * mesh.triangleCount();
    }

    private static byte[] encode(Solid solid, List<String> notes) {
        byte[] text = String.join("\n", notes).getBytes(StandardCharsets.UTF_8);
        ByteBuffer out =
                ByteBuffer.allocate((int) (size(solid.shells()) + size(solid.skin())) + Integer.BYTES + text.length);
        for (Mesh mesh : List.of(solid.shells(), solid.skin())) {
            out.putInt(mesh.vertexCount());
            for (int at = 0; at < 3 * mesh.vertexCount(); at++) {
                out.putDouble(mesh.coordinate(at / 3, at % 3));
            }
            out.putInt(mesh.triangleCount());
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                for (int corner = 0; corner < 3; corner++) {
                    out.putInt(mesh.vertex(triangle, corner));
                }
                out.putInt(mesh.body(triangle)).putInt(mesh.face(triangle));
            }
        }
        return out.putInt(solid.bodyCount()).put(text).array();
    }

    private static Solid decode(ByteBuffer in, Consumer<String> notes) {
        Solid solid = new Solid(mesh(in), mesh(in), in.getInt());
        StandardCharsets.UTF_8.decode(in).toString().lines().forEach(notes);
        return solid;
    }

    private static Mesh mesh(ByteBuffer in) {
        MeshBuilder mesh = new MeshBuilder();
        for (int left = in.getInt(); left > 0; left--) {
            mesh.addVertex(in.getDouble(), in.getDouble(), in.getDouble());
        }
        for (int left = in.getInt(); left > 0; left--) {
            mesh.addTriangle(in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt());
        }
        return mesh.build();
    }
}
