package org.ombre.toolpaths;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRegions;
import org.ombre.core.raster.Region;

/** A design in even layers from its lowest point, island by island: a view of a {@link LayerPlan}. Thread-safe. */
public final class LayerStack {
    private final LayerPlan layers;

    /** One connected area of a part in a layer: an outline with its holes. */
    public record Island(GradedPart part, Polygon area) {}

    /** @throws InputException if there would be too many layers */
    public LayerStack(GradedDesign design, double height) {
        layers = new LayerPlan(design, Heights.even(design.bounds(), height));
    }

    public GradedDesign design() {
        return layers.design();
    }

    public int count() {
        return layers.heights().count();
    }

    public double height() {
        return layers.heights().thickness(0);
    }

    public double bottom(int layer) {
        return layers.heights().bottom(layer);
    }

    public double middle(int layer) {
        return layers.heights().middle(layer);
    }

    /** They do not overlap: where parts do, the later wins. */
    public List<Island> islands(int layer) {
        return layers.regions(layer).all().stream().flatMap(LayerStack::islands).toList();
    }

    /**
     * A result for each of the {@link #islands}, such as its beads. Copies of a part share the work, as in {@link
     * LayerRegions#each}.
     *
     * @since 1.2
     */
    public <T> List<T> eachIsland(int layer, Function<Island, T> make, LayerRegions.Mover<T> mover) {
        return layers
                .regions(layer)
                .<List<T>>each(
                        region -> islands(region).map(make).toList(),
                        (results, copy, dx, dy) -> results.stream()
                                .map(result -> mover.move(result, copy, dx, dy))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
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

    private static Stream<Island> islands(Region region) {
        return Rings.polygons(region.printed()).stream().map(area -> new Island(region.part(), area));
    }
}
