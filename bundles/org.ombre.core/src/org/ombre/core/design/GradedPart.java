package org.ombre.core.design;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.field.Field;
import org.ombre.core.field.PosedField;
import org.ombre.core.field.Turn;
import org.ombre.core.shape.Shape;
import org.ombre.model.Part;

/**
 * A printed part on the tray, ready for a machine or a picture. A part with several poses gives one for each.
 *
 * @param name unique in the design; copies are numbered, as in {@code pad #2}
 * @param source the model element that it was made from, which copies share; to be read, not changed
 * @param posing null for a part that lies where it was modelled; since 1.2
 */
public record GradedPart(
        String name,
        Shape shape,
        Field field,
        Part source,
        @Nullable Posing posing) {
    /** A part that lies where it was modelled. */
    public GradedPart(String name, Shape shape, Field field, Part source) {
        this(name, shape, field, source, null);
    }

    /**
     * The part in the design's coordinates, where it was graded; itself if it has no pose.
     *
     * @since 1.2
     */
    public GradedPart original() {
        Posing known = posing;
        return known == null ? this : known.original();
    }

    /**
     * From the design's coordinates to the tray's.
     *
     * @since 1.2
     */
    public Matrix4x3dc pose() {
        Posing known = posing;
        return known == null ? new Matrix4x3d() : known.matrix();
    }

    /**
     * The move that makes this part of another; empty unless they are copies of one original, turned alike.
     *
     * @since 1.2
     */
    public Optional<Vector3dc> offsetFrom(GradedPart other) {
        Matrix4x3d own = new Matrix4x3d(pose());
        Vector3d others = other.pose().getTranslation(new Vector3d());
        Vector3d offset = own.getTranslation(new Vector3d()).sub(others);
        return original() == other.original() && own.setTranslation(others).equals(other.pose(), 0)
                ? Optional.of(offset)
                : Optional.empty();
    }

    /** With a field in the tray's coordinates. It then shares its original with no other copy. */
    public GradedPart withField(Field other) {
        Posing known = posing;
        if (known == null) {
            return new GradedPart(name, shape, other, source);
        }
        Matrix4x3d back = known.matrix().invert(new Matrix4x3d());
        GradedPart own =
                known.original().withField(PosedField.of(other, new Turn(back), back.getTranslation(new Vector3d())));
        return new GradedPart(name, shape, other, source, new Posing(own, known.turn(), known.move()));
    }

    /**
     * The same copy of another original, which has the shape of this one's.
     *
     * @since 1.2
     */
    public GradedPart withOriginal(GradedPart other) {
        Posing known = posing;
        return known == null
                ? other
                : new GradedPart(
                        name,
                        shape,
                        PosedField.of(other.field, known.turn(), known.move()),
                        source,
                        new Posing(other, known.turn(), known.move()));
    }
}
