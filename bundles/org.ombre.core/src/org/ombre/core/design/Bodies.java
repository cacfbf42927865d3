package org.ombre.core.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.SeparateBody;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Mesh;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Part;

/** Makes the bodies of an assembly into parts. */
public final class Bodies {
    /** A point is on a surface if it is this close, as a share of the file's diagonal. */
    private static final double ON_SURFACE = 1e-6;

    private Bodies() {}

    /**
     * A new part for each body, to take the place of the given one. Each has a copy of its placement and composition,
     * with those of the chosen faces that lie on the body. They keep the file's order, and a body leaves room for
     * inserts that come before it. The design is not changed.
     *
     * @throws InputException if the part has only one body, or cannot be read
     */
    public static List<Part> split(Part part, Work work) {
        return split(part, (body, copy) -> {}, work);
    }

    /**
     * @param listener hears of each new part
     * @since 1.2
     */
    public static List<Part> split(Part part, BiConsumer<SeparateBody, Part> listener, Work work) {
        Design scratch = DesignFiles.snapshot(Elements.designOf(part));
        List<Part> siblings = Elements.designOf(part).getParts();
        Part trial = scratch.getParts().get(siblings.indexOf(part));
        List<SeparateBody> separate =
                part.getBody().isEmpty() ? Shapes.separateBodies(DesignInputs.sourceOf(trial), work) : List.of();
        // A body whose cavity the file lists as another is one part, though the file looks like two.
        if (separate.size() < 2
                && (GradedDesign.shapeOf(trial, work).bodyNames().size() < 2 || separate.isEmpty())) {
            throw new InputException(Elements.describe(part) + " is a single body, so there is nothing to split");
        }
        Set<String> taken = new HashSet<>();
        siblings.stream().filter(other -> other != part).forEach(other -> taken.add(other.getName()));
        List<Part> parts = new ArrayList<>();
        work.begin("Splitting", separate.size());
        for (SeparateBody body : separate) {
            trial.setBody(body.name());
            Shape shape = GradedDesign.shapeOf(trial, work);
            boolean hasRoom = makeRoomForInserts(trial, work);
            Part copy = EcoreUtil.copy(part);
            copy.setBody(trial.getBody());
            copy.setName(Designs.unusedName(body.name(), taken));
            taken.add(copy.getName());
            trial.setBody("");
            for (Configurable owner : ScalarUse.owners(copy)) {
                Scalars.facesOf(owner).removeIf(choice -> isOnOtherBody(choice.getSignature(), trial, shape, work));
            }
            listener.accept(body, copy);
            parts.add(hasRoom ? parts.size() : 0, copy);
            work.step();
        }
        return parts;
    }

    /**
     * Puts parts in the place of one in its design.
     *
     * @since 1.2
     */
    public static void replace(Part part, List<Part> others) {
        List<Part> parts = Elements.designOf(part).getParts();
        parts.addAll(parts.indexOf(part), others);
        parts.remove(part);
    }

    /** False if the body cannot be cut. It must then come before its inserts, so that they win. */
    private static boolean makeRoomForInserts(Part part, Work work) {
        String whole = part.getBody();
        part.setBody(Shapes.aroundInserts(DesignInputs.sourceOf(part), work));
        try {
            GradedDesign.shapeOf(part, work);
            return true;
        } catch (InputException e) {
            part.setBody(whole);
            return false;
        }
    }

    /** A face that was lost before is on none, so that it stays and is still reported. */
    private static boolean isOnOtherBody(String signature, Part unsplit, Shape body, Work work) {
        Shape whole = GradedDesign.shapeOf(unsplit, work);
        return Faces.find(whole, signature)
                .filter(triangles -> triangles.stream().noneMatch(triangle -> liesOn(whole, triangle, body)))
                .isPresent();
    }

    private static boolean liesOn(Shape whole, int triangle, Shape body) {
        Mesh skin = whole.solid().skin();
        Vector3d middle = new Vector3d();
        for (int corner = 0; corner < 3; corner++) {
            middle.fma(1.0 / 3, skin.corner(triangle, corner, new Vector3d()));
        }
        double reach = ON_SURFACE * whole.bounds().diagonal();
        return body.bounds().grown(reach).contains(middle.x, middle.y, middle.z)
                && Math.abs(body.geometry().depth(middle.x, middle.y, middle.z)) < reach;
    }
}
