package org.ombre.representations.contours.internal;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.UniformField;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.model.Attachment;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.representations.contours.ContourTracks;

/** Materials and control functions on the contours of representative layers, after Choi and Cheung. */
public final class ContoursDesigner implements Designer {
    /** A point farther than this share of the part's size from its surface has probably lost its contour. */
    private static final double NEAR = 0.05;

    @Override
    public Field design(DesignerInput input) {
        Shape shape = input.shape();
        List<Assigned> assigned = new ArrayList<>();
        for (Attachment attachment : input.composition().getAttachments()) {
            if (attachment instanceof ContourAssignment assignment) {
                String name = "contour assignment " + (assigned.size() + 1);
                try {
                    assigned.add(Assigned.of(assignment, input));
                } catch (InputException e) {
                    throw e.in(name);
                }
                Vector3dc point = assigned.get(assigned.size() - 1).point();
                double stray = Math.abs(shape.geometry().depth(point.x(), point.y(), point.z()));
                if (stray > NEAR * shape.bounds().diagonal()) {
                    input.warn(name + " at " + Numbers.point(point) + " is "
                            + Numbers.rounded(stray, 3)
                            + " mm from the part's surface; it goes to the nearest contour");
                }
            }
        }
        if (assigned.isEmpty() && input.stops().size() == 1) {
            return new UniformField(input.mix(input.stops().get(0)));
        }
        double layer = input.settings().number("layer");
        return new FamilyField(() -> ContourTracks.of(shape, layer), assigned, input.linearProfile());
    }
}
