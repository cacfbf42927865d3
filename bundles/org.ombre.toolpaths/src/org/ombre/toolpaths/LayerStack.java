package org.ombre.toolpaths;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.geometry.Box;
import org.ombre.geometry.Sections;

/** A design cut into even layers from its lowest point, each judged at half its height. Thread-safe. */
public final class LayerStack {
    private final GradedDesign design;
    private final Grid layers;

    /** One connected area of a part in a layer: an outline with its holes. */
    public record Island(GradedPart part, Polygon area) {}

    /** @throws InputException if there would be too many layers */
    public LayerStack(GradedDesign design, double height) {
        this.design = design;
        Box bounds = design.bounds();
        layers = Grid.covering(bounds, bounds.diagonal(), bounds.diagonal(), height);
    }

    public GradedDesign design() {
        return design;
    }

    public int count() {
        return layers.layers();
    }

    public double height() {
        return layers.pitchZ();
    }

    public double bottom(int layer) {
        return layers.originZ() + layer * height();
    }

    public double middle(int layer) {
        return layers.z(layer);
    }

    /** They do not overlap: where parts do, the later wins. */
    public List<Island> islands(int layer) {
        List<Island> islands = new ArrayList<>();
        List<Geometry> later = new ArrayList<>();
        for (int index = design.parts().size() - 1; index >= 0; index--) {
            GradedPart part = design.parts().get(index);
            Geometry section = Sections.at(part.shape().slicer(), middle(layer));
            Geometry left = section;
            for (Geometry other : later) {
                if (other.getEnvelopeInternal().intersects(left.getEnvelopeInternal())) {
                    left = OverlayNGRobust.overlay(left, other, OverlayNG.DIFFERENCE);
                }
            }
            later.add(section);
            islands.addAll(
                    0,
                    Rings.polygons(left).stream()
                            .map(area -> new Island(part, area))
                            .toList());
        }
        return islands;
    }

    /** A plan with these layers. */
    public PathPlan plan(IntFunction<List<Toolpath>> paths) {
        return new PathPlan() {
            @Override
            public int layerCount() {
                return count();
            }

            @Override
            public double bottom(int layer) {
                return LayerStack.this.bottom(layer);
            }

            @Override
            public double top(int layer) {
                return bottom(layer + 1);
            }

            @Override
            public List<Toolpath> paths(int layer) {
                return paths.apply(layer);
            }
        };
    }
}
