package org.ombre.toolpaths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.CurveSections;
import org.ombre.core.raster.LayerPlan;
import org.ombre.geometry.Box;

/** Finds faces that hang over nothing. No support is made, so the user must turn the part or model some. */
public final class Overhangs {
    /** Less area than this, in mm², is bridged or does no harm. */
    private static final double LEAST_AREA = 1;

    private final GradedDesign design;
    private final double degrees;
    private final double layer;
    private final double floor;

    /** What one part has of such faces: their area, and the box around their middles. */
    private record Overhang(GradedPart part, double area, Box place) {
        Overhang plus(Overhang other) {
            return new Overhang(part, area + other.area, place.union(other.place));
        }
    }

    private Overhangs(GradedDesign design, double degrees, double layer) {
        this.design = design;
        this.degrees = degrees;
        this.layer = layer;
        floor = design.bounds().minZ() + layer;
    }

    /** Copies of a part that overhang alike share one warning. */
    public static List<Problem> of(GradedDesign design, Settings settings) {
        Overhangs search = new Overhangs(design, settings.number("overhang"), settings.number(Machine.LAYER));
        return LayerPlan.copies(design).stream().flatMap(search::warnings).toList();
    }

    private Stream<Problem> warnings(List<GradedPart> copies) {
        Overhang alone = measure(copies.get(0), List.of());
        Map<String, List<Overhang>> byArea = new LinkedHashMap<>();
        for (int copy = 0; copy < copies.size() && alone.area >= LEAST_AREA; copy++) {
            GradedPart part = copies.get(copy);
            Box reach = part.shape().bounds().grown(layer);
            List<GradedPart> neighbours = design.parts().stream()
                    .filter(other -> other != part && other.shape().bounds().intersects(reach))
                    .toList();
            Overhang found = neighbours.isEmpty() ? moved(alone, part) : measure(part, neighbours);
            if (found.area >= LEAST_AREA) {
                byArea.computeIfAbsent(Numbers.rounded(found.area, 3), area -> new ArrayList<>())
                        .add(found);
            }
        }
        return byArea.values().stream().map(alike -> warning(alike.get(0), alike.size() - 1));
    }

    private static Overhang moved(Overhang found, GradedPart copy) {
        Vector3dc by = copy.offsetFrom(found.part).orElseThrow();
        Box box = found.place;
        return new Overhang(
                copy,
                found.area,
                new Box(
                        box.minX() + by.x(),
                        box.minY() + by.y(),
                        box.minZ(),
                        box.maxX() + by.x(),
                        box.maxY() + by.y(),
                        box.maxZ()));
    }

    private Overhang measure(GradedPart part, List<GradedPart> neighbours) {
        double limit = Math.sin(Math.toRadians(degrees)) + 1e-6;
        double[] steps = CurveSections.levels(part.shape());
        return part.shape()
                .surface()
                .facets()
                .filter(facet -> -facet.normal().z() > limit
                        && facet.point().z() > floor
                        && !restsOn(neighbours, facet.point())
                        && !isStepOfSlope(part, steps, facet.point()))
                .map(facet -> new Overhang(part, facet.area(), Box.at(facet.point())))
                .reduce(new Overhang(part, 0, Box.EMPTY), Overhang::plus);
    }

    private Problem warning(Overhang found, int others) {
        Box place = found.place;
        String copies = others == 0 ? "" : " and " + others + " more of its copies";
        return Problem.warning("part '" + found.part.name() + "'" + copies + ": " + Numbers.rounded(found.area, 3)
                        + " mm² overhang by more than " + Numbers.exact(degrees)
                        + " degrees and would need support, between "
                        + Numbers.point(place.minX(), place.minY(), place.minZ()) + " and "
                        + Numbers.point(place.maxX(), place.maxY(), place.maxZ())
                        + "; none is made, so turn the part or add a supporting one")
                .about(found.part.source())
                .at(place);
    }

    /** In a stack of sections every slope is a flight of ledges. One is judged by how far it juts out over the slab below. */
    private boolean isStepOfSlope(GradedPart part, double[] levels, Vector3dc point) {
        int level = -Arrays.binarySearch(levels, point.z() + 1e-6) - 2;
        if (level < 1) {
            return false;
        }
        double slab = levels[level] - levels[level - 1];
        double reach = slab * Math.tan(Math.toRadians(Math.min(degrees, 80)));
        return IntStream.range(0, 8)
                .anyMatch(turn -> part.shape()
                        .contains(
                                point.x() + reach * Math.cos(turn * Math.PI / 4),
                                point.y() + reach * Math.sin(turn * Math.PI / 4),
                                point.z() - slab / 2));
    }

    private boolean restsOn(List<GradedPart> parts, Vector3dc point) {
        return parts.stream().anyMatch(other -> other.shape().contains(point.x(), point.y(), point.z() - layer / 2));
    }
}
