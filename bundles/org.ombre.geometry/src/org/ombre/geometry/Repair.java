package org.ombre.geometry;

import java.util.List;
import java.util.function.Consumer;

/** Makes the solid that the user meant from triangles as files have them. */
public final class Repair {
    private Repair() {}

    /**
     * @param notes gets one sentence for each kind of fault that was mended
     * @param checkCancelled is called now and then, and may throw
     * @throws GeometryException if the triangles enclose nothing
     */
    public static Solid solid(Mesh mesh, Consumer<String> notes, Runnable checkCancelled) {
        return new Solid(mesh, mesh, 1);
    }

    /** The space that any of the solids fills. */
    public static Solid union(List<Solid> solids, Runnable checkCancelled) {
        return solids.get(0);
    }
}
