package org.ombre.core.internal.tray;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.design.Poses;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.model.Part;
import org.ombre.model.Pose;

/** One copy of a part on the tray. Moving it changes the model. */
final class Copy {
    private final Part part;
    private final Shape modelled;

    /** The bounds for each turn; shared by the copies of the part. */
    private final Map<Matrix4x3dc, Box> turnedBounds;

    private @Nullable Pose pose;
    private Matrix4x3dc motion = new Matrix4x3d();
    private Box bounds;

    /** The part as it is modelled, which is its only copy while it has no pose. */
    Copy(Part part, Shape modelled) {
        this(part, modelled, new HashMap<>());
    }

    private Copy(Part part, Shape modelled, Map<Matrix4x3dc, Box> turnedBounds) {
        this.part = part;
        this.modelled = modelled;
        this.turnedBounds = turnedBounds;
        bounds = modelled.bounds();
    }

    /** The copy that one of the part's poses stands for. */
    Copy at(Pose other) {
        Copy copy = new Copy(part, modelled, turnedBounds);
        copy.follow(other);
        return copy;
    }

    Part part() {
        return part;
    }

    Shape modelled() {
        return modelled;
    }

    @Nullable
    Pose pose() {
        return pose;
    }

    Matrix4x3dc motion() {
        return motion;
    }

    Box bounds() {
        return bounds;
    }

    void apply(Matrix4x3dc further) {
        Pose own = storedPose();
        Poses.set(own, further.mul(motion, new Matrix4x3d()));
        follow(own);
    }

    /** A further copy, in the same place. */
    Copy duplicate() {
        Pose added = Poses.of(Poses.matrix(storedPose()));
        part.getPoses().add(added);
        return at(added);
    }

    void remove() {
        part.getPoses().remove(pose);
    }

    /** As in messages. */
    String name() {
        return "'" + Poses.copyName(part, part.getPoses().indexOf(pose)) + "'";
    }

    private Pose storedPose() {
        Pose own = pose;
        if (own == null) {
            own = Poses.of(motion);
            part.getPoses().add(own);
            pose = own;
        }
        return own;
    }

    private void follow(Pose own) {
        pose = own;
        motion = Poses.matrix(own);
        Vector3d move = motion.getTranslation(new Vector3d());
        Box turned = turnedBounds.computeIfAbsent(
                new Matrix4x3d(motion).setTranslation(0, 0, 0),
                turn -> modelled.transformed(turn).bounds());
        bounds = Box.at(new Vector3d(turned.minX(), turned.minY(), turned.minZ()).add(move))
                .union(Box.at(new Vector3d(turned.maxX(), turned.maxY(), turned.maxZ()).add(move)));
    }
}
