package org.ombre.exporters.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4x3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.geometry.Box;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;

/** Meshes a tray by meshing what shares a pose once, where it was modelled. Every copy then has the same elements. */
final class CopiedMeshes {
    /** What an element takes while it is joined and written, with room to spare. */
    private static final long BYTES_PER_ELEMENT = 200;

    private CopiedMeshes() {}

    /** Empty if parts of different poses may touch, since those need one mesh across their common faces. */
    static Optional<TetField> of(GradedDesign design, Function<GradedDesign, TetField> mesher) {
        Map<Matrix4x3dc, List<GradedPart>> byPose = new LinkedHashMap<>();
        design.parts()
                .forEach(part -> byPose.computeIfAbsent(part.pose(), pose -> new ArrayList<>())
                        .add(part));
        List<GradedDesign> pieces =
                byPose.values().stream().map(design::withParts).toList();
        if (!areApart(pieces.stream().map(GradedDesign::bounds).toList())) {
            return Optional.empty();
        }
        Map<List<GradedPart>, TetField> made = new HashMap<>();
        List<TetField> fields = pieces.stream()
                .map(piece -> made.computeIfAbsent(piece.originals(), key -> mesher.apply(piece.unposed())))
                .toList();
        if (fields.size() == 1 && design.parts().get(0).posing() == null) {
            return Optional.of(fields.get(0));
        }
        return fields.stream().mapToInt(TetField::degree).distinct().count() == 1
                ? Optional.of(joined(fields, List.copyOf(byPose.keySet())))
                : Optional.empty();
    }

    private static boolean areApart(List<Box> boxes) {
        for (int index = 0; index < boxes.size(); index++) {
            if (boxes.subList(0, index).stream().anyMatch(boxes.get(index).grown(1e-6)::intersects)) {
                return false;
            }
        }
        return true;
    }

    private static TetField joined(List<TetField> fields, List<Matrix4x3dc> poses) {
        TetMesh mesh = joinedMesh(fields, poses);
        TetField first = fields.get(0);
        int channels = first.materialCount();
        float[] controls = new float
                [channels * fields.stream().mapToInt(TetField::nodeCount).sum()];
        Map<String, Double> errors = new LinkedHashMap<>();
        fields.forEach(field -> field.figures().forEach((key, value) -> {
            if (key.contains("error")) {
                errors.merge(key, value, Math::max);
            }
        }));
        TetField whole = new TetField(mesh, channels, controls, errors);
        int element = 0;
        for (TetField field : fields) {
            for (int own = 0; own < field.mesh().elementCount(); own++, element++) {
                for (int at = 0; at < field.nodesPerElement() * channels; at++) {
                    controls[whole.node(element, at / channels) * channels + at % channels] =
                            (float) field.control(field.node(own, at / channels), at % channels);
                }
            }
        }
        return whole;
    }

    private static TetMesh joinedMesh(List<TetField> fields, List<Matrix4x3dc> poses) {
        long elements =
                fields.stream().mapToLong(field -> field.mesh().elementCount()).sum();
        long heap = Runtime.getRuntime().maxMemory();
        if (elements * BYTES_PER_ELEMENT > heap || elements > Integer.MAX_VALUE / BYTES_PER_ELEMENT) {
            throw new InputException("the " + fields.size() + " copies have " + elements + " elements, too many for "
                    + (heap >> 20) + " MB of memory; export fewer copies, or choose a larger size");
        }
        double[] coordinates = new double
                [3
                        * fields.stream()
                                .mapToInt(field -> field.mesh().vertexCount())
                                .sum()];
        int[] corners = new int[4 * (int) elements];
        for (int index = 0, vertices = 0, filled = 0; index < fields.size(); index++) {
            TetMesh mesh = fields.get(index).mesh().transformed(poses.get(index));
            for (int at = 0; at < 3 * mesh.vertexCount(); at++) {
                coordinates[3 * vertices + at] = mesh.coordinate(at / 3, at % 3);
            }
            for (int at = 0; at < 4 * mesh.elementCount(); at++) {
                corners[filled++] = vertices + mesh.vertex(at / 4, at % 4);
            }
            vertices += mesh.vertexCount();
        }
        return new TetMesh(coordinates, corners);
    }
}
