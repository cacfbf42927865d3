package org.ombre.toolpaths.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Field;
import org.ombre.core.job.JobSetup;
import org.ombre.testing.Examples;
import org.ombre.toolpaths.MixBands;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;
import org.ombre.toolpaths.Subdivision.Method;

class SubdivisionTest {
    private static final Field WAVES = Sketch.field(3, (x, y) -> {
        double a = 0.25 + 0.25 * Math.sin(x / 3);
        double b = 0.25 + 0.25 * Math.cos(y / 4);
        return new double[] {a, b, 1 - a - b};
    });

    @ParameterizedTest
    @EnumSource(Method.class)
    void subRegionsTileConcaveFamiliesWithAndWithoutHoles(Method method) {
        Geometry comb =
                Sketch.box(0, 0, 30, 20).difference(Sketch.box(8, 6, 12, 20)).difference(Sketch.box(18, 0, 20, 14));
        for (Geometry family :
                List.of(comb, comb.difference(Sketch.disc(4, 10, 2)).difference(Sketch.box(23, 3, 27, 17)))) {
            List<SubRegion> regions = new Subdivision(method, 0, 0.5, 0).divide((Polygon) family, WAVES, 0);

            List<Geometry> areas =
                    regions.stream().<Geometry>map(SubRegion::area).toList();
            assertTrue(regions.size() > 20);
            assertEquals(
                    family.getArea(),
                    areas.stream().mapToDouble(Geometry::getArea).sum(),
                    1e-6);
            assertEquals(
                    0,
                    OverlayNGRobust.overlay(OverlayNGRobust.union(areas), family, OverlayNG.SYMDIFFERENCE)
                            .getArea(),
                    1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.2, 9.6})
    void bandsAcrossARampFavourNeitherMaterial(double length) {
        Field ramp = Sketch.field(2, (x, y) -> new double[] {x / length, 1 - x / length});
        for (SubRegion band :
                new Subdivision(Method.LEVEL, 0, 0.4, 0).divide((Polygon) Sketch.box(0, 0, length, 9), ramp, 0)) {
            // The mean of a linear field over an area is its value at the centroid.
            assertEquals(band.area().getCentroid().getX() / length, band.mix()[0], 0.002);
        }
    }

    @Test
    void levelLinesFollowEveryMaterial() {
        for (SubRegion region :
                new Subdivision(Method.LEVEL, 0, 0.5, 0).divide((Polygon) Sketch.box(0, 0, 30, 20), WAVES, 0)) {
            for (Coordinate corner : region.area().getCoordinates()) {
                double[] mix = new double[3];
                WAVES.fractionsAt(corner.x, corner.y, 0, mix);
                // A nozzle spans 0.05; a band is cut again past two such steps, and corners lie up to a sample further.
                assertEquals(0, MixBands.difference(mix, region.mix()), 0.15);
            }
        }
    }

    @Test
    void theNozzleOrTheUserSetsTheNumber() {
        Field ramp = Sketch.field(2, (x, y) -> new double[] {x / 10, 1 - x / 10});
        Polygon bar = (Polygon) Sketch.box(0, 0, 10, 8);

        assertEquals(
                10, new Subdivision(Method.LEVEL, 0, 1, 0).divide(bar, ramp, 0).size(), 1);
        assertEquals(
                20,
                new Subdivision(Method.LEVEL, 0, 0.5, 0).divide(bar, ramp, 0).size(),
                1);
        assertEquals(
                4, new Subdivision(Method.LEVEL, 4, 0.5, 0).divide(bar, ramp, 0).size());
    }

    @Test
    void aStepStaysInItsPlaceAndPure() {
        Field step = Sketch.field(2, (x, y) -> x < 3.33 ? new double[] {1, 0} : new double[] {0, 1});

        List<SubRegion> regions =
                new Subdivision(Method.LEVEL, 0, 0.4, 0).divide((Polygon) Sketch.box(0, 0, 10, 1), step, 0);

        assertEquals(2, regions.size());
        SubRegion left = regions.stream()
                .filter(region -> region.mix()[0] == 1)
                .findFirst()
                .orElseThrow();
        assertEquals(3.33, left.area().getArea(), 0.005);
    }

    @Test
    void offsetsAreEvenInDepthAndRadialLinesEvenAlongEachLine() {
        Polygon eccentric = (Polygon) Sketch.disc(0, 0, 20).difference(Sketch.disc(8, 0, 5));
        Field gentle = Sketch.field(2, (x, y) -> new double[] {0.5 + x / 1000, 0.5 - x / 1000});

        List<SubRegion> offsets = new Subdivision(Method.OFFSET, 0, 1, 0).divide(eccentric, gentle, 0);
        List<SubRegion> radials = new Subdivision(Method.RADIAL, 0, 1, 0).divide(eccentric, gentle, 0);

        // The wall is 7 mm thick on the right and 23 mm on the left.
        assertEquals(List.of(7, 7), List.of(offsets.size(), radials.size()));
        for (int ring = 0; ring < 7; ring++) {
            assertEquals(
                    -20 + ring, offsets.get(ring).area().getEnvelopeInternal().getMinX(), 0.02);
            assertEquals(
                    -20 + ring * 23.0 / 7,
                    radials.get(ring).area().getEnvelopeInternal().getMinX(),
                    0.02);
        }
    }

    @Test
    void cellsGoAroundEachRing() {
        Polygon ring = (Polygon) Sketch.disc(0, 0, 20).difference(Sketch.disc(0, 0, 10));

        assertEquals(
                3 * 8,
                new Subdivision(Method.RADIAL, 3, 1, 8).divide(ring, WAVES, 0).size());
    }

    @Test
    void theRepresentationIsAFieldOfSteps() {
        GradedDesign tube = GradedDesign.of(DesignFiles.load(Examples.design("tube")), Work.silent());
        JobSetup job =
                JobSetup.of(tube.source(), "cli", Map.of("representation", "contours", "representation.count", "5"));

        GradedDesign stepped = job.represent(tube, Work.silent());

        Set<Double> found = new HashSet<>();
        for (double radius = 10.1; radius < 20; radius += 0.1) {
            double fraction = stepped.fractionsAt(radius, 0, 6.1).orElseThrow()[0];
            assertEquals(Examples.tubeFraction(Examples.tubeDepth(radius, 0, 6.1)), fraction, 0.1);
            found.add(fraction);
        }
        assertEquals(5, found.size());
    }
}
