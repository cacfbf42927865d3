package org.ombre.core.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Part;

/** Makes the bodies of an assembly into parts. */
public final class Bodies {
    private Bodies() {}

    /**
     * A new part for each body, to take the place of the given one. Each has a copy of its placement and composition,
     * with those of the chosen faces that lie on the body. The design is not changed.
     *
     * @throws InputException if the part has only one body, or cannot be read
     */
    public static List<Part> split(Part part, Work work) {
        Design scratch = DesignFiles.snapshot(Elements.designOf(part));
        List<Part> siblings = Elements.designOf(part).getParts();
        Part trial = scratch.getParts().get(siblings.indexOf(part));
        Shape whole = GradedDesign.shapeOf(trial, work);
        Mesh shells = whole.solid().shells();
        int[] bodies = IntStream.range(0, shells.triangleCount())
                .map(shells::body)
                .distinct()
                .sorted()
                .toArray();
        if (bodies.length < 2) {
            throw new InputException(Elements.describe(part) + " is a single body, so there is nothing to split");
        }
        Set<String> taken = new HashSet<>();
        siblings.stream().filter(other -> other != part).forEach(other -> taken.add(other.getName()));
        List<Part> parts = new ArrayList<>();
        for (int body : bodies) {
            String name = whole.bodyNames().get(body);
            Part copy = EcoreUtil.copy(part);
            copy.setBody(name);
            copy.setName(Designs.unusedName(name, taken));
            taken.add(copy.getName());
            trial.setBody(name);
            if (copy.getComposition() != null) {
                dropOtherFaces(copy.getComposition(), whole, GradedDesign.shapeOf(trial, work));
            }
            parts.add(copy);
        }
        return parts;
    }

    /** A face that was lost before stays, so that it is still reported. */
    private static void dropOtherFaces(Composition composition, Shape whole, Shape body) {
        composition
                .getFaces()
                .removeIf(choice -> Faces.find(whole, choice.getSignature())
                        .filter(triangles -> triangles.stream()
                                .mapToObj(triangle -> whole.bodyNames()
                                        .get(whole.solid().skin().body(triangle)))
                                .noneMatch(
                                        body.bodyNames().get(body.solid().skin().body(0))::equals))
                        .isPresent());
        composition.getChildren().forEach(child -> dropOtherFaces(child, whole, body));
    }
}
