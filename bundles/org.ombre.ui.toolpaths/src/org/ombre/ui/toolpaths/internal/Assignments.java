package org.ombre.ui.toolpaths.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.Shape;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.model.contours.ContoursFactory;
import org.ombre.representations.contours.ContourTracks;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.Contour;

/** Finds and makes the assignments of contours in the live model. */
final class Assignments {
    static final String DESIGNER = "contours";

    private Assignments() {}

    /** None unless the part is graded by contour families. */
    static List<ContourAssignment> of(Part part) {
        Composition composition = part.getComposition();
        return composition == null || !composition.getDesigner().equals(DESIGNER)
                ? List.of()
                : composition.getAttachments().stream()
                        .filter(ContourAssignment.class::isInstance)
                        .map(ContourAssignment.class::cast)
                        .toList();
    }

    /** Slow the first time for a shape. The part must have assignments. */
    static ContourTracks tracks(GradedPart part) {
        Map<String, String> stored = Elements.settings(part.source().getComposition());
        return ContourTracks.of(
                part.shape(),
                ExtensionPoint.DESIGNERS.get(DESIGNER).settings(stored).number("layer"));
    }

    /** The live assignment on the track of the contour at a point, in whichever layer it was made. */
    static Optional<ContourAssignment> at(DesignSession session, GradedPart part, Vector3dc point) {
        if (of(part.source()).isEmpty()) {
            return Optional.empty();
        }
        ContourTracks tracks = tracks(part);
        int track = tracks.trackAt(point);
        return session.original(part.source()).map(Assignments::of).orElse(List.of()).stream()
                .filter(assignment -> tracks.trackAt(ContourTracks.pointOf(assignment, part.shape())) == track)
                .reduce((earlier, later) -> later);
    }

    /** Gives a contour one material, and its part the designer that reads such assignments. */
    static ContourAssignment assign(DesignSession session, Contour contour, Coordinate near, Material material) {
        Part part = session.original(contour.part().source())
                .orElseThrow(() -> new InputException("the part has been removed"));
        Design design = session.design();
        if (part.getComposition() == null
                || !part.getComposition().getDesigner().equals(DESIGNER)) {
            part.setComposition(Grading.named(DESIGNER).newComposition());
            part.getComposition().getStops().add(Mixes.pure(design, 0, 0));
        }
        Coordinate foot = DistanceOp.nearestPoints(
                contour.ring(), contour.ring().getFactory().createPoint(near))[0];
        Vector3d point = new Vector3d(foot.x, foot.y, contour.z());
        ContourAssignment assignment =
                at(session, contour.part(), point).orElseGet(ContoursFactory.eINSTANCE::createContourAssignment);
        moveTo(assignment, point, contour.part().shape());
        assignment.getStops().clear();
        assignment.getStops().add(Mixes.pure(design, 0, design.getMaterials().indexOf(material)));
        if (assignment.eContainer() == null) {
            List<String> taken =
                    of(part).stream().map(ContourAssignment::getName).toList();
            assignment.setName(Designs.unusedName(contour.isHole() ? "Hole" : "Outline", taken));
            part.getComposition().getAttachments().add(assignment);
        }
        return assignment;
    }

    /** To a point of the design, which is stored to the micrometre. */
    static void moveTo(ContourAssignment assignment, Vector3dc point, Shape shape) {
        Vector3d own = shape.placement()
                .invert(new Matrix4x3d())
                .transformPosition(point, new Vector3d())
                .mul(1000)
                .round();
        assignment.setX(own.x / 1000);
        assignment.setY(own.y / 1000);
        assignment.setZ(own.z / 1000);
    }
}
