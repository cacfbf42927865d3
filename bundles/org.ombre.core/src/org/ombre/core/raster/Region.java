package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ombre.core.Lazy;
import org.ombre.core.design.GradedPart;
import org.ombre.geometry.nurbs.Hatch;
import org.ombre.geometry.nurbs.Rays;
import org.ombre.geometry.nurbs.Section;

/**
 * One part in one layer of a {@link LayerPlan}: its whole section, and what is left of that to print once the later parts
 * have taken theirs. Its polygons are shared, and must not be changed.
 *
 * @since 1.2
 */
public final class Region {
    private final int index;
    private final GradedPart part;
    private final Cut cut;
    /** The later parts that may reach into it, the last first. */
    private final List<Region> covers;

    /** A whole section, each form of which is made when it is first asked for. */
    record Cut(Lazy<MultiPolygon> polygons, Lazy<Section> curves, boolean isExact) {
        Cut moved(double dx, double dy) {
            return new Cut(
                    new Lazy<>(() -> (MultiPolygon)
                            AffineTransformation.translationInstance(dx, dy).transform(polygons.get())),
                    new Lazy<>(() -> curves.get().transformed(new Matrix4x3d().translation(dx, dy, 0))),
                    isExact);
        }
    }

    Region(int index, GradedPart part, Cut cut, List<Region> covers) {
        this.index = index;
        this.part = part;
        this.cut = cut;
        this.covers = covers;
    }

    /** The part's place in the design's list. */
    public int index() {
        return index;
    }

    public GradedPart part() {
        return part;
    }

    /** The whole section as valid polygons, hidden or not. */
    public MultiPolygon section() {
        return cut.polygons.get();
    }

    /** The whole section as curves: the exact ones, or else the edges of its polygons. */
    public Section curves() {
        return cut.curves.get();
    }

    /** The {@link #curves}, if they are exact. */
    public Optional<Section> exact() {
        return cut.isExact ? Optional.of(curves()) : Optional.empty();
    }

    /** True only if certainly no later part hides any of it. */
    public boolean isWhole() {
        return covers.isEmpty();
    }

    /** What is printed, as valid polygons. Those of a layer's regions do not overlap. */
    public MultiPolygon printed() {
        Geometry left = section();
        for (Region cover : covers) {
            if (cover.section().getEnvelopeInternal().intersects(left.getEnvelopeInternal())) {
                left = OverlayNGRobust.overlay(left, cover.section(), OverlayNG.DIFFERENCE);
            }
        }
        List<Polygon> islands = new ArrayList<>();
        left.apply((GeometryFilter) piece -> {
            if (piece instanceof Polygon island && !island.isEmpty()) {
                islands.add(island);
            }
        });
        return left.getFactory().createMultiPolygon(islands.toArray(Polygon[]::new));
    }

    /**
     * What is printed of some rays, with ends that lie on the exact curves.
     *
     * @param within the region's {@link #curves}, or an offset of them
     */
    public Hatch printed(Rays rays, Section within) {
        return outside(rays.cast(within), rays, covers);
    }

    /** What lies in none of the regions' whole sections, of a hatch along these rays. */
    public static Hatch outside(Hatch hatch, Rays rays, List<Region> regions) {
        Hatch left = hatch;
        for (Region region : regions) {
            left = left.minus(rays.cast(region.curves()));
        }
        return left;
    }

    List<Region> covers() {
        return covers;
    }
}
