package org.ombre.ui.designers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.ombre.core.InputException;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.scalar.Handle;
import org.ombre.core.scalar.Handle.Measure;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Scalar;
import org.ombre.ui.layers.LayerHandle;

/**
 * The handles that a composition or a scalar declares, as seen from above: one that moves it and, while it is selected, one
 * that sizes or turns it. They are drawn on the tray, and change settings in the coordinates in which the part is graded.
 */
final class SourceHandles {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final int ARC_SEGMENTS = 16;

    private final Configurable owner;
    private final Handle handle;
    private final Settings settings;
    private final Matrix4x3dc pose;
    private final Matrix4x3dc unpose;
    private final Vector3dc origin;
    private final double partSize;

    private SourceHandles(Configurable owner, Handle handle, Settings settings, GradedPart part) {
        this.owner = owner;
        this.handle = handle;
        this.settings = settings;
        pose = part.pose();
        unpose = pose.invert(new Matrix4x3d());
        Box graded = part.original().shape().bounds();
        origin = pose.transformPosition(
                vector(Measure.ORIGIN, new Vector3d(graded.centre(0), graded.centre(1), graded.centre(2))));
        partSize =
                Math.hypot(part.shape().bounds().size(0), part.shape().bounds().size(1));
    }

    /** None for an owner that has no place, or whose settings are wrong. */
    static List<LayerHandle> of(Configurable owner, GradedPart part, double z, boolean isSelected) {
        List<LayerHandle> handles = new ArrayList<>();
        try {
            for (Handle handle : Handle.of(owner)) {
                Contribution<?> contribution = Scalars.contributionOf(owner).orElseThrow();
                SourceHandles source =
                        new SourceHandles(owner, handle, contribution.settings(Elements.settings(owner)), part);
                // The page tells an element's handles apart by their names.
                String suffix = handles.isEmpty() ? "" : " (" + handle.key(Measure.ORIGIN) + ")";
                if (source.direction().isFinite()) {
                    handles.add(source.mover(nameOf(owner, contribution) + suffix, z));
                    source.shaper(suffix).filter(knob -> isSelected).ifPresent(handles::add);
                }
            }
        } catch (InputException e) {
            return List.of();
        }
        return handles;
    }

    /** To the micrometre. */
    static String text(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Numbers.decimals(number, 3))
                .collect(Collectors.joining(","));
    }

    private static String nameOf(Configurable owner, Contribution<?> contribution) {
        String name = owner instanceof Scalar scalar ? scalar.getName() : ((Composition) owner).getName();
        return name.isEmpty() ? contribution.name() : name;
    }

    private LayerHandle mover(String name, double z) {
        Geometry shape = SHAPES.createGeometryCollection(new Geometry[] {at(0, 0), outline(z)});
        return new LayerHandle(
                owner,
                name,
                shape,
                (dx, dy) -> set(Measure.ORIGIN, unpose.transformPosition(origin.add(dx, dy, 0, new Vector3d()))));
    }

    private Geometry outline(double z) {
        Vector3d way = direction();
        double level = Math.hypot(way.x, way.y);
        double half = number(Measure.LENGTH, partSize) / 2;
        return switch (handle.figure()) {
            case POINT -> at(0, 0);
            case SPHERE -> at(0, 0).buffer(number(Measure.RADIUS, 0), ARC_SEGMENTS);
            case BOX ->
                SHAPES.createMultiPointFromCoords(
                                IntStream.range(0, 8).mapToObj(this::corner).toArray(Coordinate[]::new))
                        .convexHull();
            case PLANE -> {
                // Where it cuts the layer.
                double back = -(z - origin.z()) * way.z / (level * level);
                yield level < 1e-9
                        ? at(0, 0)
                        : segment(back * way.x, back * way.y, -way.y / level * half, way.x / level * half);
            }
            case CYLINDER -> segment(0, 0, way.x * half, way.y * half).buffer(number(Measure.RADIUS, 0), ARC_SEGMENTS);
            case LINE, AXIS -> segment(0, 0, way.x * half, way.y * half);
        };
    }

    private Optional<LayerHandle> shaper(String suffix) {
        return switch (handle.figure()) {
            case SPHERE, CYLINDER ->
                knob(
                        "Radius" + suffix,
                        Measure.RADIUS,
                        new Vector3d(0, number(Measure.RADIUS, 0), 0),
                        to -> set(Measure.RADIUS, text(to.length())));
            case BOX -> sizeKnob("Size" + suffix);
            case LINE, PLANE -> directionKnob("Direction" + suffix);
            case POINT, AXIS -> Optional.empty();
        };
    }

    /** It changes the two sides that lie most nearly in the layer. */
    private Optional<LayerHandle> sizeKnob(String name) {
        Matrix4x3d back = boxFrame().invert();
        int upright = back.transformDirection(new Vector3d(0, 0, 1)).maxComponent();
        Vector3d size = vector(Measure.SIZE, new Vector3d());
        Vector3d corner =
                boxFrame().transformDirection(size.div(2, new Vector3d()).setComponent(upright, 0));
        return knob(
                name,
                Measure.SIZE,
                corner,
                to -> set(
                        Measure.SIZE,
                        back.transformDirection(to).absolute().mul(2).setComponent(upright, size.get(upright))));
    }

    private Optional<LayerHandle> directionKnob(String name) {
        Vector3d tip = direction().mul(partSize / 6);
        return Math.hypot(tip.x, tip.y) < tip.length() / 10
                ? Optional.empty()
                : knob(name, Measure.DIRECTION, tip, to -> {
                    if (to.length() > 0) {
                        set(Measure.DIRECTION, unpose.transformDirection(to).normalize());
                    }
                });
    }

    /**
     * None if the measure is no setting.
     *
     * @param moved gets the knob's new offset from the origin
     */
    private Optional<LayerHandle> knob(String name, Measure measure, Vector3dc offset, Consumer<Vector3d> moved) {
        return Optional.of(new LayerHandle(
                        owner,
                        name,
                        at(offset.x(), offset.y()),
                        (dx, dy) -> moved.accept(offset.add(dx, dy, 0, new Vector3d()))))
                .filter(knob -> settings.has(handle.key(measure)));
    }

    /** On the tray; not finite if it is 0,0,0. */
    private Vector3d direction() {
        return pose.transformDirection(vector(Measure.DIRECTION, new Vector3d(0, 0, 1)))
                .normalize();
    }

    private Matrix4x3d boxFrame() {
        return pose.rotateZ(Math.toRadians(number(Measure.TURN, 0)), new Matrix4x3d());
    }

    private Coordinate corner(int index) {
        Vector3d offset = boxFrame()
                .transformDirection(vector(Measure.SIZE, new Vector3d())
                        .mul((index & 1) - 0.5, (index >> 1 & 1) - 0.5, (index >> 2) - 0.5));
        return at(offset.x, offset.y).getCoordinate();
    }

    private double number(Measure measure, double otherwise) {
        return settings.has(handle.key(measure)) ? settings.number(handle.key(measure)) : otherwise;
    }

    private Vector3d vector(Measure measure, Vector3d otherwise) {
        return settings.has(handle.key(measure)) ? settings.vector(handle.key(measure)) : otherwise;
    }

    private Geometry at(double dx, double dy) {
        return SHAPES.createPoint(new Coordinate(origin.x() + dx, origin.y() + dy));
    }

    /** From its middle's offset and half its run. */
    private Geometry segment(double x, double y, double dx, double dy) {
        return Math.hypot(dx, dy) < 1e-9
                ? at(x, y)
                : SHAPES.createLineString(new Coordinate[] {
                    at(x - dx, y - dy).getCoordinate(), at(x + dx, y + dy).getCoordinate()
                });
    }

    private void set(Measure measure, Vector3dc value) {
        set(measure, text(value.x(), value.y(), value.z()));
    }

    private void set(Measure measure, String value) {
        Elements.putSettings(owner, Map.of(handle.key(measure), value));
    }
}
