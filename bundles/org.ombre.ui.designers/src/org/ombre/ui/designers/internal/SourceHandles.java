package org.ombre.ui.designers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.ui.layers.LayerHandle;

/** The handles of one composition, as seen from above: one that moves it and, while it is selected, those that size or turn it. */
final class SourceHandles {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final Set<String> KINDS =
            Set.of("point", "line", "plane", "radial", "angular", "sphere", "box", "cylinder");
    private static final int ARC_SEGMENTS = 16;

    private final Composition composition;
    private final Settings settings;
    private final String kind;
    private final Vector3dc origin;
    private final double partSize;

    private SourceHandles(Composition composition, Settings settings, String kind, Box part) {
        this.composition = composition;
        this.settings = settings;
        this.kind = kind;
        origin = settings.has("origin")
                ? settings.vector("origin")
                : new Vector3d(part.centre(0), part.centre(1), part.centre(2));
        partSize = Math.hypot(part.size(0), part.size(1));
    }

    /** None for a composition that has no place, or whose settings are wrong. */
    static List<LayerHandle> of(Composition composition, Box part, double z, boolean isSelected) {
        Contribution<Designer> designer;
        Settings settings;
        try {
            designer = ExtensionPoint.DESIGNERS.get(composition.getDesigner());
            settings = designer.settings(Elements.settings(composition));
        } catch (InputException e) {
            return List.of();
        }
        String kind =
                switch (designer.id()) {
                    case "region" -> settings.text("shape");
                    case "property" -> settings.text("by");
                    default -> designer.id();
                };
        if (!KINDS.contains(kind)
                || settings.has("direction") && settings.vector("direction").length() == 0) {
            return List.of();
        }
        SourceHandles source = new SourceHandles(composition, settings, kind, part);
        List<LayerHandle> handles = new ArrayList<>(
                List.of(source.mover(composition.getName().isEmpty() ? designer.name() : composition.getName(), z)));
        if (isSelected) {
            source.shaper().ifPresent(handles::add);
        }
        return handles;
    }

    /** To the micrometre. */
    static String text(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Numbers.decimals(number, 3))
                .collect(Collectors.joining(","));
    }

    private LayerHandle mover(String name, double z) {
        Geometry shape = SHAPES.createGeometryCollection(new Geometry[] {at(0, 0), outline(z)});
        return new LayerHandle(
                composition, name, shape, (dx, dy) -> set("origin", origin.x() + dx, origin.y() + dy, origin.z()));
    }

    private Geometry outline(double z) {
        Vector3d way = settings.has("direction") ? settings.vector("direction").normalize() : new Vector3d(0, 0, 1);
        double level = Math.hypot(way.x, way.y);
        double half = (settings.has("length") ? settings.number("length") : partSize) / 2;
        return switch (kind) {
            case "point" -> at(0, 0);
            case "sphere" -> at(0, 0).buffer(settings.number("radius"), ARC_SEGMENTS);
            case "box" -> {
                Vector3d size = settings.vector("size").div(2);
                yield AffineTransformation.rotationInstance(turn())
                        .translate(origin.x(), origin.y())
                        .transform(SHAPES.toGeometry(new Envelope(-size.x, size.x, -size.y, size.y)));
            }
            case "plane" -> {
                // Where it cuts the layer.
                double back = level == 0 ? 0 : -(z - origin.z()) * way.z / (level * level);
                yield level == 0
                        ? at(0, 0)
                        : segment(back * way.x, back * way.y, -way.y / level * half, way.x / level * half);
            }
            case "cylinder" ->
                segment(0, 0, way.x * half, way.y * half).buffer(settings.number("radius"), ARC_SEGMENTS);
            default -> segment(0, 0, way.x * half, way.y * half);
        };
    }

    private Optional<LayerHandle> shaper() {
        if (kind.equals("sphere") || kind.equals("cylinder")) {
            double radius = settings.number("radius");
            return knob("Radius", 0, radius, to -> set("radius", to.length()));
        }
        if (kind.equals("box")) {
            Vector3d size = settings.vector("size");
            Vector3d corner = size.div(2, new Vector3d()).rotateZ(turn());
            return knob("Size", corner.x, corner.y, to -> {
                to.rotateZ(-turn()).absolute();
                set("size", 2 * to.x, 2 * to.y, size.z);
            });
        }
        if (kind.equals("line") || kind.equals("plane")) {
            Vector3d tip = settings.vector("direction").normalize(partSize / 6);
            return Math.hypot(tip.x, tip.y) < tip.length() / 10
                    ? Optional.empty()
                    : knob("Direction", tip.x, tip.y, to -> {
                        if (to.length() > 0) {
                            to.add(0, 0, tip.z).normalize();
                            set("direction", to.x, to.y, to.z);
                        }
                    });
        }
        return Optional.empty();
    }

    /** @param moved gets the knob's new offset from the origin */
    private Optional<LayerHandle> knob(String name, double x, double y, Consumer<Vector3d> moved) {
        return Optional.of(new LayerHandle(
                composition, name, at(x, y), (dx, dy) -> moved.accept(new Vector3d(x + dx, y + dy, 0))));
    }

    private double turn() {
        return Math.toRadians(settings.number("turn"));
    }

    private Geometry at(double dx, double dy) {
        return SHAPES.createPoint(new Coordinate(origin.x() + dx, origin.y() + dy));
    }

    /** From its middle's offset and half its run. */
    private Geometry segment(double x, double y, double dx, double dy) {
        return dx == 0 && dy == 0
                ? at(x, y)
                : SHAPES.createLineString(new Coordinate[] {
                    at(x - dx, y - dy).getCoordinate(), at(x + dx, y + dy).getCoordinate()
                });
    }

    private void set(String key, double... numbers) {
        Elements.putSettings(composition, Map.of(key, text(numbers)));
    }
}
