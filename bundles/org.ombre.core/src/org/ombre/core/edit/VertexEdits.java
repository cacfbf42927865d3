package org.ombre.core.edit;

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

/**
 * Changes the mixes that are given to the vertices of a part's control mesh.
 *
 * @param designer the id of the one that holds a composition on such a mesh
 * @since 1.2
 */
public record VertexEdits(String designer) {
    /** The part's composition, if it is a control mesh. */
    public Optional<Composition> meshOf(Part part) {
        return Optional.ofNullable(part.getComposition())
                .filter(composition -> composition.getDesigner().equals(designer));
    }

    /**
     * Gives vertices a mix, first putting the part's composition on a control mesh if it is on none.
     *
     * @param places in the coordinates of the part's file
     * @param settings those of the mesh that the places are from
     */
    public Edit assign(Part part, List<Vector3d> places, double[] amounts, Map<String, String> settings) {
        return Edit.of("Set Mix of Vertices", () -> {
            VertexMix given = StorageFactory.eINSTANCE.createVertexMix();
            given.setVertices(places.stream()
                    .flatMap(place -> Stream.of(place.x, place.y, place.z))
                    .map(value -> Numbers.rounded(value, 9))
                    .collect(Collectors.joining(" ")));
            given.setMix(Mixes.stop(Elements.designOf(part), 0, amounts));
            meshOf(part).orElseGet(() -> wrap(part, settings)).getAttachments().add(given);
        });
    }

    /** Drops the mesh with its mixes, and brings back the composition inside it. */
    public Edit removeMesh(Part part) {
        return Edit.of(
                "Remove Control Mesh",
                () -> meshOf(part)
                        .filter(mesh -> !mesh.getChildren().isEmpty())
                        .ifPresent(
                                mesh -> part.setComposition(mesh.getChildren().get(0))));
    }

    private Composition wrap(Part part, Map<String, String> settings) {
        Composition mesh = ModelFactory.eINSTANCE.createComposition();
        mesh.setDesigner(designer);
        Elements.putSettings(mesh, settings);
        mesh.getChildren().add(part.getComposition());
        part.setComposition(mesh);
        return mesh;
    }
}
