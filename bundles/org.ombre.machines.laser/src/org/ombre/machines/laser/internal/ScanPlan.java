package org.ombre.machines.laser.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRange;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRegions;
import org.ombre.core.raster.Region;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.geometry.nurbs.Hatch;
import org.ombre.geometry.nurbs.Loop;
import org.ombre.geometry.nurbs.Rays;
import org.ombre.geometry.nurbs.Section;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.gcode.BedPlacement;

/** The hatches and contours of each layer. Thread-safe. */
final class ScanPlan implements PathPlan {
    private static final double MOST_RAYS = 1e6;

    final Heights heights;
    final Bands bands;
    final Feeds feeds;
    final BedPlacement placement;

    final ScanSettings settings;
    private final LayerPlan layers;
    private final List<PartMixes> mixes;
    private final boolean depositsBeads;
    /** Then no outline is buried in another, and loops need no merging. A stack's loops may cross. */
    private final boolean isOneBody;

    /** How many rays are cast for each that is scanned. */
    private final int density;

    /** What the beam leaves behind. */
    enum Track {
        /** In a bed, where a contour pass melts the hatch again and adds nothing. */
        MELTED,
        /** The hatch must leave room for the beads of the contours. */
        BEAD,
        /** As wide as the room that it has. */
        FITTED_BEAD
    }

    ScanPlan(
            GradedDesign design,
            ScanSettings settings,
            Track track,
            BedPlacement placement,
            ForbiddenMixes forbidden,
            Work work) {
        this.settings = settings;
        this.placement = placement;
        depositsBeads = track != Track.MELTED;
        density = track == Track.FITTED_BEAD ? BeadWidths.DENSITY : 1;
        heights = settings.heights(design);
        double reach = Math.max(0, -settings.offset());
        layers =
                new LayerPlan(design, heights, new LayerPlan.Curves(settings.isExact(), settings.chord(), reach), work);
        bands = new Bands(design.materials().size(), settings.mixStep());
        SteadyMixes.of(design, bands).forEach(bands::standFor);
        feeds = new Feeds(design.materials());
        isOneBody = design.originals().size() == 1
                && design.parts().get(0).shape().geometry().bodyCount() == 1
                && Heights.ownLevels(design).length == 0;
        double finest =
                Stream.of(Scan.Kind.values()).mapToDouble(settings::width).min().orElseThrow();
        if (design.bounds().diagonal() / finest > MOST_RAYS) {
            throw new InputException(
                    "a layer would have over a million hatch lines; raise the setting 'hatch', or check the part's unit");
        }
        boolean isEven = heights.isEven();
        mixes = design.parts().stream()
                .map(part -> new PartMixes(part, heights, isEven, bands, forbidden, depositsBeads))
                .toList();
    }

    /** Cuts the sections that a build needs, and returns its layers. */
    LayerRange begin(Build build) throws IOException {
        LayerRange range = build.begin(heights.count());
        layers.prepare(range.first() - settings.skinLayers(), range.end() + settings.skinLayers());
        build.work().begin("Hatching", range.count());
        double height = heights.top(heights.count() - 1) - heights.bottom(0);
        build.setFigure(LaserMachine.MEAN_LAYER, height / heights.count());
        placement.record(build);
        return range;
    }

    @Override
    public int layerCount() {
        return heights.count();
    }

    @Override
    public double bottom(int layer) {
        return heights.bottom(layer);
    }

    @Override
    public double top(int layer) {
        return heights.top(layer);
    }

    @Override
    public List<Toolpath> paths(int layer) {
        return scans(layer).stream().map(Scan::toolpath).toList();
    }

    /** Tells the build what a layer's scans are meant to melt. In a powder bed, contours melt but add nothing. */
    void record(int layer, List<Scan> scans, Build build) {
        double[] total = new double[build.design().materials().size()];
        for (Scan scan : scans) {
            double volume = scan.length() * scan.width() * heights.thickness(layer);
            for (int material = 0; material < total.length; material++) {
                total[material] +=
                        depositsBeads || scan.kind() != Scan.Kind.CONTOUR ? volume * scan.mix()[material] : 0;
            }
        }
        build.setVolumes(layer, total);
    }

    /** In the order of scanning. A powder bed takes one band at a time; a bead changes its mix on the way. */
    List<Scan> scans(int layer) {
        int skin = settings.skinLayers();
        List<LayerRegions> below = IntStream.rangeClosed(1, skin)
                .mapToObj(step -> layers.regions(layer - step))
                .toList();
        List<LayerRegions> above = IntStream.rangeClosed(1, skin)
                .mapToObj(step -> layers.regions(layer + step))
                .toList();
        Function<Region, List<Scan>> make = region -> scans(layer, region, below, above);
        LayerRegions.Mover<List<Scan>> mover = (made, copy, dx, dy) ->
                made.stream().map(scan -> scan.moved(dx, dy)).toList();
        LayerRegions regions = layers.regions(layer);
        List<Scan> scans = new ArrayList<>();
        (skin == 0 ? regions.each(make, mover) : regions.eachInSurroundings(make, mover)).forEach(scans::addAll);
        if (!depositsBeads) {
            scans.sort(Comparator.comparing((Scan scan) -> scan.kind() == Scan.Kind.CONTOUR)
                    .thenComparing(Scan::kind)
                    .thenComparingLong(Scan::band));
        }
        return scans;
    }

    /** @param below the layers that decide what is a down-facing skin, as those above do for the other */
    private List<Scan> scans(int layer, Region region, List<LayerRegions> below, List<LayerRegions> above) {
        List<Scan> scans = new ArrayList<>();
        int passes = settings.contours();
        double hatch = settings.hatch();
        Lazy<Geometry> printed = new Lazy<>(region::printed);
        Splitter splitter = mixes.get(region.index()).splitter(layer, region.curves(), feeds, scans);
        for (int pass = 0; pass < passes; pass++) {
            double distance = settings.offset() + hatch * (pass + (depositsBeads ? 0.5 : 0));
            List<double[]> rings = isOneBody && region.isWhole() && distance == 0
                    ? rings(region.curves())
                    : Rings.polygons(inset(printed.get(), distance)).stream()
                            .flatMap(area -> Rings.of(area).stream())
                            .toList();
            rings.forEach(ring -> splitter.add(Scan.Kind.CONTOUR, hatch, ring));
        }
        double inset = settings.offset() + hatch * (depositsBeads ? passes : Math.max(0, passes - 1));
        Section hatched = inset == 0 ? region.curves() : Section.of(inset(printed.get(), inset), 0);
        hatch(layer, rays -> region.printed(rays, hatched), around(region, below), around(region, above), splitter);
        return scans;
    }

    private static List<List<Region>> around(Region region, List<LayerRegions> others) {
        return others.stream().map(other -> other.around(region.index())).toList();
    }

    private void hatch(
            int layer,
            Function<Rays, Hatch> printed,
            List<List<Region>> below,
            List<List<Region>> above,
            Splitter splitter) {
        double angle = settings.angle() + layer * settings.turn();
        for (int direction = 0; direction < (settings.isCrossHatched() ? 2 : 1); direction++) {
            for (Scan.Kind kind : settings.skinLayers() == 0
                    ? List.of(Scan.Kind.HATCH)
                    : List.of(Scan.Kind.DOWN_SKIN, Scan.Kind.HATCH, Scan.Kind.UP_SKIN)) {
                Rays rays = new Rays(angle + 90 * direction, settings.spacing(kind) / density);
                Hatch inside = printed.apply(rays);
                Hatch down = exposed(inside, below, rays);
                Hatch up = exposed(inside.minus(down), above, rays);
                scan(
                        kind,
                        rays,
                        kind == Scan.Kind.DOWN_SKIN
                                ? down
                                : kind == Scan.Kind.UP_SKIN
                                        ? up
                                        : inside.minus(down).minus(up),
                        splitter);
            }
        }
    }

    /** What any of some layers leaves uncovered. The slivers along a steep wall are no skin. */
    private Hatch exposed(Hatch hatch, List<List<Region>> others, Rays rays) {
        if (others.isEmpty()) {
            return Hatch.EMPTY;
        }
        Hatch covered = hatch;
        for (List<Region> layer : others) {
            covered = covered.minus(Region.outside(covered, rays, layer));
        }
        return hatch.minus(covered).atLeast(settings.hatch());
    }

    /** Neighbouring rays run opposite ways. */
    private void scan(Scan.Kind kind, Rays rays, Hatch hatch, Splitter splitter) {
        double spacing = settings.spacing(kind);
        for (long ray : hatch.rays()) {
            double[] ends = hatch.ends(ray);
            for (int at = 0; at < ends.length && Math.floorMod(ray, density) == density / 2; at += 2) {
                int first = Math.floorDiv(ray, density) % 2 == 0 ? at : ends.length - 1 - at;
                List<BeadWidths.Piece> pieces = density == 1
                        ? List.of(new BeadWidths.Piece(ends[first], ends[first ^ 1], 1))
                        : BeadWidths.along(hatch, ray, ends[first], ends[first ^ 1], spacing);
                for (BeadWidths.Piece piece : pieces) {
                    splitter.add(
                            kind,
                            piece.width() * settings.width(kind),
                            rays.x(ray, piece.from()),
                            rays.y(ray, piece.from()),
                            rays.x(ray, piece.to()),
                            rays.y(ray, piece.to()));
                }
            }
        }
    }

    private List<double[]> rings(Section section) {
        List<double[]> rings = new ArrayList<>();
        for (Loop loop : section.loops()) {
            var corners = loop.ring(settings.chord()).getCoordinates();
            double[] points = new double[2 * corners.length];
            Arrays.setAll(points, at -> corners[at / 2].getOrdinate(at % 2));
            if (corners.length > 0) {
                rings.add(points);
            }
        }
        return rings;
    }

    private Geometry inset(Geometry region, double distance) {
        if (distance == 0) {
            return region;
        }
        BufferParameters fine = new BufferParameters(
                (int) Math.ceil(Math.PI / 2 / Math.sqrt(8 * settings.chord() / Math.abs(distance))) + 1);
        fine.setSimplifyFactor(0);
        return BufferOp.bufferOp(region, -distance, fine);
    }
}
