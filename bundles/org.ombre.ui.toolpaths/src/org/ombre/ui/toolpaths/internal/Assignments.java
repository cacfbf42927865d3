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
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Mixes;
import org.ombre.core.edit.ContourEdits;
import org.ombre.core.edit.Edit;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.Shape;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.representations.contours.ContourTracks;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.Contour;

/** Finds the assignments of the contours that the user points at. */
final class Assignments {

    private Assignments() {}

    /** None unless the part is graded by contour families. */
    static List<ContourAssignment> of(Part part) {
        return ContourEdits.assignments(part.getComposition());
    }

    /** Slow the first time for a shape. The part must have assignments. */
    static ContourTracks tracks(GradedPart part) {
        Map<String, String> stored = Elements.settings(part.source().getComposition());
        return ContourTracks.of(
                part.original().shape(),
                ExtensionPoint.DESIGNERS
                        .get(ContourEdits.GRADING)
                        .settings(stored)
                        .number("layer"));
    }

    /** The live assignment on the track of the contour at a point, in whichever layer it was made. */
    static Optional<ContourAssignment> at(DesignSession session, GradedPart part, Vector3dc point) {
        if (of(part.source()).isEmpty()) {
            return Optional.empty();
        }
        ContourTracks tracks = tracks(part);
        int track = tracks.trackAt(part.pose().invert(new Matrix4x3d()).transformPosition(point, new Vector3d()));
        return session.original(part.source()).map(Assignments::of).orElse(List.of()).stream()
                .filter(assignment -> tracks.trackAt(ContourTracks.pointOf(
                                assignment, part.original().shape()))
                        == track)
                .reduce((earlier, later) -> later);
    }

    /** Gives a contour one material, and its part the designer that reads such assignments. Call it within an edit. */
    static ContourAssignment assign(DesignSession session, Contour contour, Coordinate near, Material material) {
        Part part = session.original(contour.part().source())
                .orElseThrow(() -> new InputException("the part has been removed"));
        Design design = session.design();
        ContourEdits.prepare(part).apply(Work.silent());
        Coordinate foot = DistanceOp.nearestPoints(
                contour.ring(), contour.ring().getFactory().createPoint(near))[0];
        Vector3d point = new Vector3d(foot.x, foot.y, contour.z());
        Shape shape = contour.part().shape();
        List<Stop> stops = List.of(Mixes.pure(design, 0, design.getMaterials().indexOf(material)));
        Edit edit = at(session, contour.part(), point)
                .map(known -> ContourEdits.reassign(known, point, shape, stops))
                .orElseGet(() -> ContourEdits.add(
                        part.getComposition(), contour.isHole() ? "Hole" : "Outline", point, shape, stops));
        return (ContourAssignment) edit.apply(Work.silent()).get(0);
    }
}
