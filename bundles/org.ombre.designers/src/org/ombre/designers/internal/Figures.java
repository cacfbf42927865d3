package org.ombre.designers.internal;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.ScalarInput;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.LinearField;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Box;

/** The kinds of scalar that measure from a figure which their settings place. */
public final class Figures {
    private Figures() {}

    /** The distance from a point. */
    public static final class Point implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return ConvexDistance.sphere(origin(input), 0);
        }
    }

    /** The distance from a line, which is endless unless it has a length. */
    public static final class Line implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return ConvexDistance.line(origin(input), direction(input), length(input));
        }
    }

    /** The distance from a plane. */
    public static final class Plane implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return ConvexDistance.plane(
                    origin(input), direction(input), input.settings().flag("signed"));
        }
    }

    /** The signed distance from a sphere. */
    public static final class Sphere implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return ConvexDistance.sphere(origin(input), input.settings().number("radius"));
        }
    }

    /** The signed distance from a box. */
    public static final class Cuboid implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            Settings settings = input.settings();
            return ConvexDistance.box(origin(input), settings.vector("size"), Math.toRadians(settings.number("turn")));
        }
    }

    /** The signed distance from a cylinder. */
    public static final class Cylinder implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return ConvexDistance.cylinder(
                    origin(input), direction(input), input.settings().number("radius"), length(input));
        }
    }

    /** The angle about an axis. */
    public static final class Angle implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            Settings settings = input.settings();
            Vector3dc axis = direction(input);
            Vector3d usual = Math.abs(axis.x()) > 1 - 1e-9 ? new Vector3d(0, 1, 0) : new Vector3d(1, 0, 0);
            return new AngleScalar(origin(input), axis, settings.has("start") ? settings.vector("start") : usual);
        }
    }

    /** One of the design's coordinates. */
    public static final class Coordinate implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return LinearField.coordinate("xyz".indexOf(input.settings().text("axis")));
        }
    }

    /** The middle of the part's bounds, unless it is set. */
    private static Vector3dc origin(ScalarInput input) {
        Box box = input.shape().bounds();
        return input.settings().has("origin")
                ? input.settings().vector("origin")
                : new Vector3d(box.centre(0), box.centre(1), box.centre(2));
    }

    private static Vector3dc direction(ScalarInput input) {
        Vector3d direction = input.settings().vector("direction");
        if (!direction.normalize().isFinite() || direction.length() == 0) {
            throw new InputException("setting 'direction': it must not be 0,0,0");
        }
        return direction;
    }

    private static double length(ScalarInput input) {
        return input.settings().has("length") ? input.settings().number("length") : Double.POSITIVE_INFINITY;
    }
}
