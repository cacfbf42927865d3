package org.ombre.designers.internal;

import java.util.BitSet;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.FaceChoices;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.LinearField;
import org.ombre.core.field.ScalarField;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.model.Part;

/** The scalars along which designers grade, each from the settings that it needs. */
final class Measures {
    private Measures() {}

    /** @param kind a designer's id, or a choice of the designer by property */
    static ScalarField of(String kind, DesignerInput input) {
        Settings settings = input.settings();
        return switch (kind) {
            case "x", "y", "z" -> LinearField.coordinate("xyz".indexOf(kind));
            case "surface" -> DistanceField.depth(input.shape().tree());
            case "faces" -> faces(input);
            case "point" -> ConvexDistance.sphere(origin(input), 0);
            case "line", "radial" -> ConvexDistance.line(origin(input), direction(settings), length(settings));
            case "plane" ->
                ConvexDistance.plane(
                        origin(input), direction(settings), settings.has("signed") && settings.flag("signed"));
            case "angular" -> angle(input);
            case "body" -> body(input);
            case "data" -> DataFiles.scalar(input);
            default -> throw new IllegalArgumentException("No measure '" + kind + "'");
        };
    }

    /** The middle of the part's bounds, unless it is set. */
    static Vector3dc origin(DesignerInput input) {
        Box box = input.shape().bounds();
        return input.settings().has("origin")
                ? input.settings().vector("origin")
                : new Vector3d(box.centre(0), box.centre(1), box.centre(2));
    }

    static Vector3dc direction(Settings settings) {
        Vector3d direction = settings.vector("direction");
        if (!direction.normalize().isFinite() || direction.length() == 0) {
            throw new InputException("setting 'direction': it must not be 0,0,0");
        }
        return direction;
    }

    static double length(Settings settings) {
        return settings.has("length") ? settings.number("length") : Double.POSITIVE_INFINITY;
    }

    /** @param triangles of the skin, at least one */
    static ScalarField fromFaces(Shape shape, BitSet triangles) {
        return DistanceField.fromFaces(Faces.tree(shape, triangles), shape.tree());
    }

    static ScalarField body(DesignerInput input) {
        Part body = input.composition().getBody();
        if (body == null) {
            throw new InputException("no body is chosen; choose another part of the design");
        }
        return DistanceField.clearance(input.shapeOf(body).tree());
    }

    /** Having no face is no error, since the part must be shown for one to be picked. */
    private static ScalarField faces(DesignerInput input) {
        BitSet triangles = FaceChoices.triangles(input.composition(), input.shape());
        if (triangles.isEmpty()) {
            input.warn("no face is chosen, so every point counts as far from them");
            return new LinearField(0, 0, 0, Float.MAX_VALUE);
        }
        return fromFaces(input.shape(), triangles);
    }

    private static ScalarField angle(DesignerInput input) {
        Settings settings = input.settings();
        Vector3dc axis = direction(settings);
        Vector3d usual = Math.abs(axis.x()) > 1 - 1e-9 ? new Vector3d(0, 1, 0) : new Vector3d(1, 0, 0);
        return new AngleScalar(origin(input), axis, settings.has("start") ? settings.vector("start") : usual);
    }
}
