package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Mixes;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.path.Toolpath;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.toolpaths.AllowedMixes;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.LayerStack;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;
import org.ombre.toolpaths.cli.CliEncoder;
import org.ombre.toolpaths.cli.CliLayerSums;
import org.ombre.toolpaths.cli.CliShape;
import org.ombre.toolpaths.gcode.BedPlacement;

/** Divides the layers of a job into sub-regions, and encodes them in either dialect. Thread-safe. */
final class CliLayers {
    /** In mm²; a smaller sub-region has no area once its corners are rounded. */
    private static final double LEAST_AREA = 1e-7;

    private static final int PLACES = 5;

    final LayerStack stack;
    final CliSettings cli;
    final BedPlacement placement;

    private final Subdivision subdivision;
    private final List<BaseMaterial> materials;
    private final MixIds ids;
    private final ForbiddenMixes forbidden;

    /**
     * @param chunks the encoded contours, by the id of the mix whose file they go to; 0 if there is one file
     * @param mixes those that have an id, by their id
     * @param areas of each id, in mm²
     * @param volumes of each material
     * @param sums for the plan
     */
    record Encoded(
            Map<Integer, byte[]> chunks,
            Map<Integer, double[]> mixes,
            Map<Integer, Double> areas,
            double[] volumes,
            CliLayerSums sums) {}

    /** An island and the sub-regions that tile it. */
    private record Family(Polygon area, List<SubRegion> regions) {
        Family moved(double dx, double dy) {
            return new Family(
                    (Polygon) AffineTransformation.translationInstance(dx, dy).transform(area),
                    regions.stream().map(region -> region.moved(dx, dy)).toList());
        }
    }

    CliLayers(GradedDesign design, Settings settings) {
        cli = CliSettings.of(settings);
        stack = new LayerStack(design, cli.height());
        subdivision = Subdivision.of(settings, cli.nozzle());
        materials = design.materials();
        ids = new MixIds(materials.size());
        forbidden = ForbiddenMixes.of(design, settings);
        placement = BedPlacement.of(design.bounds(), settings);
    }

    CliEncoder encoder() {
        return new CliEncoder(cli.isBinary(), PLACES, placement.shift());
    }

    List<Toolpath> outlines(int layer) {
        List<Toolpath> paths = new ArrayList<>();
        for (Family family : families(layer)) {
            for (SubRegion region : family.regions()) {
                Rings.of(region.area())
                        .forEach(ring -> paths.add(
                                new Toolpath(Toolpath.Role.OUTLINE, ring, subdivision.nozzle(), region.mix())));
            }
        }
        return paths;
    }

    Encoded encode(Build build, int layer) {
        CliLayerSums sums = CliLayerSums.of(build, encoder(), layer, stack.bottom(layer), stack.bottom(layer + 1));
        Encoded encoded =
                new Encoded(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new double[materials.size()], sums);
        Map<Integer, CliEncoder> encoders = new TreeMap<>();
        Feeds feeds = new Feeds(materials);
        for (Family family : families(layer)) {
            List<SubRegion> regions = family.regions();
            if (cli.isGraded() && !regions.isEmpty()) {
                family(family.area(), regions, encoders.computeIfAbsent(0, key -> encoder()), sums);
            }
            for (SubRegion region : regions) {
                double[] mix = region.mix();
                double area = region.area().getArea();
                Arrays.setAll(
                        encoded.volumes(),
                        material -> encoded.volumes()[material] + area * stack.height() * mix[material]);
                if (!cli.isGraded() && feeds.solid(mix) > 0) {
                    int id = ids.id(mix);
                    encoded.mixes().put(id, mix);
                    encoded.areas().merge(id, area, Double::sum);
                    contours(
                            region,
                            cli.isSplit() ? 1 : id,
                            encoders.computeIfAbsent(cli.isSplit() ? id : 0, key -> encoder()),
                            sums);
                }
            }
        }
        encoders.forEach((key, encoder) -> encoded.chunks().put(key, encoder.take()));
        return encoded;
    }

    private List<Family> families(int layer) {
        return stack.eachIsland(
                layer,
                island -> new Family(island.area(), regions(island, layer)),
                (made, copy, dx, dy) -> made.moved(dx, dy));
    }

    private List<SubRegion> regions(LayerStack.Island island, int layer) {
        return subdivision.divide(island.area(), island.part().field(), stack.middle(layer)).stream()
                .filter(region -> region.area().getArea() > LEAST_AREA)
                .map(region -> new SubRegion(region.area(), region.band(), mixOf(region, island, layer)))
                .toList();
    }

    /** A sub-region that straddles a step across a forbidden range, or is rounded into one, takes the nearer end of it. */
    private double[] mixOf(SubRegion region, LayerStack.Island island, int layer) {
        double[] mix = cli.isGraded() ? region.mix() : ids.rounded(region.mix());
        if (AllowedMixes.isAllowed(forbidden, mix)) {
            return mix;
        }
        Point inside = region.area().getInteriorPoint();
        double[] designed = new double[mix.length];
        island.part().field().fractionsAt(inside.getX(), inside.getY(), stack.middle(layer), designed);
        if (forbidden.rangeOf(designed, ForbiddenMixes.MARGIN).isPresent()) {
            return mix; // The design itself is in the range, and the build was forced.
        }
        return ids.rounded(AllowedMixes.near(forbidden, ids.rounded(mix), region.mix(), 1.0 / ids.parts, ids.parts));
    }

    private void contours(SubRegion region, int id, CliEncoder out, CliLayerSums sums) {
        List<double[]> rings = Rings.of(region.area());
        for (int index = 0; index < rings.size(); index++) {
            out.shape(index == 0 ? CliShape.Kind.COUNTER_CLOCKWISE : CliShape.Kind.CLOCKWISE, id, rings.get(index));
            sums.addContour(out.latest(), stack.height(), region.mix());
        }
    }

    /** From the outermost contour to the innermost: each gives its mix to all within it that no later one claims. */
    private void family(Polygon family, List<SubRegion> regions, CliEncoder out, CliLayerSums sums) {
        List<SubRegion> inward = new ArrayList<>(regions);
        inward.sort(Comparator.comparingDouble(
                region -> -Area.ofRing(region.area().getExteriorRing().getCoordinateSequence())));
        List<double[]> rings = Rings.of(family);
        double[] outer = {};
        for (int index = 0; index < inward.size(); index++) {
            SubRegion region = inward.get(index);
            double[] ring = (index == 0 ? rings : Rings.of(region.area())).get(0);
            out.graded(index + 1, region.mix(), Mixes.color(materials, region.mix()), ring);
            CliShape written = out.latest();
            sums.addContour(written, stack.height(), written.mix());
            outer = index == 0 ? written.mix() : outer;
        }
        for (double[] hole : rings.subList(1, rings.size())) {
            out.graded(0, new double[0], 0, hole);
            sums.addContour(out.latest(), stack.height(), outer);
        }
    }
}
