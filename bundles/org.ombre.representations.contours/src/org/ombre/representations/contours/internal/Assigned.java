package org.ombre.representations.contours.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.model.Stop;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.model.contours.ControlFunction;
import org.ombre.representations.contours.ContourTracks;

/**
 * An assignment, detached from the model.
 *
 * @param across null if inverse distances alone decide its share
 */
record Assigned(
        Vector3dc point,
        Profile stops,
        DoubleUnaryOperator alongZ,
        @Nullable DoubleUnaryOperator across) {
    static Assigned of(ContourAssignment assignment, DesignerInput input) {
        List<Stop> stops = assignment.getStops().stream()
                .sorted(Comparator.comparingDouble(Stop::getPosition))
                .toList();
        if (stops.isEmpty()) {
            throw new InputException("it has no mix; add a stop");
        }
        Vector3d point = ContourTracks.pointOf(assignment, input.shape());
        double[] positions = stops.stream().mapToDouble(Stop::getPosition).toArray();
        if (!point.isFinite() || !Double.isFinite(Arrays.stream(positions).sum())) {
            throw new InputException("its point or a stop's position is not finite");
        }
        ControlFunction alongZ = assignment.getAlongZ();
        ControlFunction across = assignment.getAcross();
        return new Assigned(
                point,
                new Profile(positions, stops.stream().map(input::mix).toArray(double[][]::new)),
                alongZ == null ? DoubleUnaryOperator.identity() : ControlFunctions.of(alongZ),
                across == null ? null : ControlFunctions.of(across));
    }

    /** Equation 9 gives the ratio. */
    void mixAt(double z, Interval height, double[] fractions) {
        double ratio = height.width() > 0 ? Math.max(0, Math.min(1, (z - height.low()) / height.width())) : 0;
        stops.mixAt(alongZ.applyAsDouble(ratio), fractions);
    }
}
