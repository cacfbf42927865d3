package org.ombre.representations.tetrahedra.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.core.storage.Accuracy;
import org.ombre.core.storage.StoringRepresentation;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;
import org.ombre.tetrahedra.TetModel;

/** Meshes a part and refines the mesh to its composition. */
public final class TetRepresentation implements StoringRepresentation {
    private static final String SURFACE_ERROR = "surface_error_mm";
    /** A mesh whose box and volume are this close to a part's is a mesh of that part. */
    private static final double SAME_SHAPE = 0.03;

    private static final int MAX_COMPARED_ELEMENTS = 400_000;

    @Override
    public TetField represent(GradedPart part, Settings settings, Resolution machine, Work work) {
        return mesh(part.shape(), part.field(), settings, work);
    }

    @Override
    public TetField read(DataInputStream in) throws IOException {
        return TetField.read(in);
    }

    @Override
    public Map<String, String> settingsFor(GradedPart part, Accuracy accuracy) {
        double size = Math.max(
                Math.cbrt(part.shape().volume() / 100), part.shape().bounds().diagonal() / 30);
        return Map.of(
                "mesher", "lattice",
                "size", Numbers.rounded(size, 3),
                "min-size", Numbers.rounded(accuracy.geometric(), 3),
                "max-elements", Integer.toString(MAX_COMPARED_ELEMENTS),
                "deviation", Numbers.exact(accuracy.geometric()),
                "tolerance", Numbers.exact(accuracy.material()));
    }

    static TetField mesh(Shape shape, Field field, Settings settings, Work work) {
        MeshOptions options = MeshOptions.of(settings, shape);
        if (settings.text("mesher").equals("auto") && !settings.has("size")) {
            if (field instanceof TetField given && fills(given.mesh(), shape) && isSound(given.mesh())) {
                return given.degree() == options.degree() || given.degree() == 2
                        ? given
                        : new Refinement(given.mesh(), field, options, work).run(Map.of());
            }
            Optional<TetModel> own = shape.extra(TetModel.class);
            if (own.isPresent() && isSound(own.get().mesh())) {
                return new Refinement(chosenBodies(own.get(), shape), field, options, work).run(Map.of());
            }
        }
        if (settings.text("mesher").equals("gmsh")) {
            TetMesh mesh = GmshMesher.mesh(shape, options, work);
            double gap = new SurfaceGaps(mesh, shape.tree(), List.of(), work).largest();
            return new Refinement(mesh, field, options, work).run(Map.of(SURFACE_ERROR, gap));
        }
        LatticeMesher.Fitted fitted = new LatticeMesher(shape, options, work).mesh();
        return new Refinement(fitted.mesh(), field, options, work).run(Map.of(SURFACE_ERROR, fitted.surfaceError()));
    }

    /** A curved element that folds through itself leaves tetrahedra that no solver would take. */
    private static boolean isSound(TetMesh mesh) {
        return IntStream.range(0, mesh.elementCount()).allMatch(element -> mesh.volume(element) > 0);
    }

    private static TetMesh chosenBodies(TetModel model, Shape shape) {
        Mesh shells = shape.solid().shells();
        BitSet bodies = new BitSet();
        IntStream.range(0, shells.triangleCount()).map(shells::body).forEach(bodies::set);
        TetMesh whole = model.mesh().transformed(shape.fromFile());
        if (hasVolumeOf(whole, shape)) {
            return whole;
        }
        TetMesh chosen = whole.filtered(element -> bodies.get(model.bodies()[element]));
        // A shape may also be one shell of a body.
        return hasVolumeOf(chosen, shape) ? chosen : chosen.filtered(element -> holds(shape, chosen, element));
    }

    private static boolean hasVolumeOf(TetMesh mesh, Shape shape) {
        return Math.abs(mesh.volume() / shape.volume() - 1) < 1e-5;
    }

    private static boolean holds(Shape shape, TetMesh mesh, int element) {
        Vector3d centre = new Vector3d();
        for (int corner = 0; corner < 4; corner++) {
            centre.fma(0.25, mesh.position(mesh.vertex(element, corner), new Vector3d()));
        }
        return shape.contains(centre.x, centre.y, centre.z);
    }

    private static boolean fills(TetMesh mesh, Shape shape) {
        Box own = mesh.bounds();
        Box part = shape.bounds();
        return Math.abs(mesh.volume() / shape.volume() - 1) < SAME_SHAPE
                && IntStream.range(0, 3)
                        .allMatch(axis ->
                                Math.abs(own.min(axis) - part.min(axis)) + Math.abs(own.max(axis) - part.max(axis))
                                        < SAME_SHAPE * part.diagonal());
    }
}
