package org.ombre.ui.representations.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.model.storage.StorageFactory;
import org.ombre.model.storage.VertexMix;

/** Edits of a part's control mesh. Call them inside {@link DesignSession#edit}. */
final class ControlMeshes {
    private static final String DESIGNER = "control-mesh";

    private ControlMeshes() {}

    static Optional<Composition> of(Part part) {
        return Optional.ofNullable(part.getComposition())
                .filter(composition -> composition.getDesigner().equals(DESIGNER));
    }

    /**
     * Gives vertices a mix, first putting the part's composition on a control mesh if it is on none.
     *
     * @param places in the coordinates of the part's file
     * @param settings those of the mesh that the places are from
     */
    static void assign(Part part, List<Vector3d> places, double[] amounts, Map<String, String> settings) {
        Composition mesh = of(part).orElseGet(() -> wrap(part, settings));
        VertexMix edit = StorageFactory.eINSTANCE.createVertexMix();
        edit.setVertices(places.stream()
                .flatMap(place -> Stream.of(place.x, place.y, place.z))
                .map(value -> Numbers.rounded(value, 9))
                .collect(Collectors.joining(" ")));
        edit.setMix(Mixes.stop(Elements.designOf(part), 0, amounts));
        mesh.getAttachments().add(edit);
    }

    /** Drops the mesh with its edits, and brings back the composition inside it. */
    static void remove(Part part) {
        of(part).filter(mesh -> !mesh.getChildren().isEmpty())
                .ifPresent(mesh -> part.setComposition(mesh.getChildren().get(0)));
    }

    private static Composition wrap(Part part, Map<String, String> settings) {
        Composition mesh = ModelFactory.eINSTANCE.createComposition();
        mesh.setDesigner(DESIGNER);
        Elements.putSettings(mesh, settings);
        mesh.getChildren().add(part.getComposition());
        part.setComposition(mesh);
        return mesh;
    }
}
