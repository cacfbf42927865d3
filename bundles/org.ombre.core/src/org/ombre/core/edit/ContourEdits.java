package org.ombre.core.edit;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.core.shape.Shape;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.model.contours.ContoursFactory;
import org.ombre.model.contours.ControlFunction;
import org.ombre.model.contours.ControlKind;

/**
 * Changes the materials that are assigned to contours.
 *
 * @since 1.2
 */
public final class ContourEdits {
    /** The {@link Grading} that reads assignments. */
    public static final String GRADING = "contours";

    private ContourEdits() {}

    /** None unless the composition is by contour families. */
    public static List<ContourAssignment> assignments(@Nullable Composition composition) {
        return composition == null || !composition.getDesigner().equals(GRADING)
                ? List.of()
                : composition.getAttachments().stream()
                        .filter(ContourAssignment.class::isInstance)
                        .map(ContourAssignment.class::cast)
                        .toList();
    }

    /** Replaces a part's composition by one that reads assignments, unless it is one already. */
    public static Edit prepare(Part part) {
        return Edit.of("Grade by Contours", work -> {
            Composition old = part.getComposition();
            if (old == null || !old.getDesigner().equals(GRADING)) {
                Stop rest = Mixes.pure(Elements.designOf(part), 0, 0);
                new GradingSpec(GRADING, "", List.of(rest), List.of())
                        .grade(part)
                        .apply(work);
            }
        });
    }

    /**
     * Gives mixes to the contour that is nearest to a point.
     *
     * @param name a number is added if it is taken
     * @param point where the part is graded: after its placement, and before any pose
     * @param shape the part's
     */
    public static Edit add(Composition composition, String name, Vector3dc point, Shape shape, List<Stop> stops) {
        return new Edit("Assign Contour", work -> {
            if (!composition.getDesigner().equals(GRADING)) {
                throw new InputException(Elements.describe(composition) + " is not graded by contours; give --grade "
                        + GRADING + " first, with a --stop for the contours that get no mix");
            }
            ContourAssignment assignment = ContoursFactory.eINSTANCE.createContourAssignment();
            assignment.setName(name);
            Names.makeUnique(assignment, composition.getAttachments());
            composition.getAttachments().add(assignment);
            return reassign(assignment, point, shape, stops).apply(work);
        });
    }

    /** Gives an assignment another point and other mixes. */
    public static Edit reassign(ContourAssignment assignment, Vector3dc point, Shape shape, List<Stop> stops) {
        return Edit.all("Assign Contour", List.of(move(assignment, point, shape), setStops(assignment, stops)));
    }

    public static Edit setStops(ContourAssignment assignment, List<Stop> stops) {
        return new Edit("Assign Contour", work -> {
            ECollections.setEList(assignment.getStops(), stops);
            return List.of(assignment);
        });
    }

    /** Adds a stop at the top, or else in the middle, that is all of the next material. */
    public static Edit addStop(ContourAssignment assignment) {
        return Edit.of("Add Stop", () -> {
            Design design = Elements.designOf(assignment);
            int count = assignment.getStops().size();
            assignment
                    .getStops()
                    .add(Mixes.pure(
                            design,
                            count == 1 ? 1 : 0.5,
                            count % design.getMaterials().size()));
        });
    }

    /** To a point as {@link #add} takes it, which is stored to the micrometre. */
    public static Edit move(ContourAssignment assignment, Vector3dc point, Shape shape) {
        return Edit.of("Move Assignment", () -> {
            Vector3d own = shape.placement()
                    .invert(new Matrix4x3d())
                    .transformPosition(point, new Vector3d())
                    .mul(1000)
                    .round();
            assignment.setX(own.x / 1000);
            assignment.setY(own.y / 1000);
            assignment.setZ(own.z / 1000);
        });
    }

    /**
     * A function of a kind with the values that it most often has. It is not added.
     *
     * @param falls whether it is for the share across a layer, which falls with the distance
     */
    public static ControlFunction newFunction(ControlKind kind, boolean falls) {
        ControlFunction function = ContoursFactory.eINSTANCE.createControlFunction();
        function.setKind(kind);
        switch (kind) {
            case CONSTANT -> function.setMu(0.5);
            case SINE -> function.setLambda(Math.PI);
            case FORMULA -> function.setExpression(falls ? "(1 - r)^2" : "r^2");
            case LINEAR -> {
                function.setMu(falls ? -1 : 1);
                function.setLambda(falls ? 1 : 0);
            }
        }
        return function;
    }
}
