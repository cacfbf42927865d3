package org.ombre.geometry.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.geometry.GeometryException;
import org.ombre.geometry.nurbs.Curves;
import org.ombre.geometry.nurbs.Hatch;
import org.ombre.geometry.nurbs.Loop;
import org.ombre.geometry.nurbs.Loops;
import org.ombre.geometry.nurbs.Nurbs;
import org.ombre.geometry.nurbs.Rays;
import org.ombre.geometry.nurbs.Section;

/** Hatches of exact profiles, against closed forms and Green's theorem. */
class HatchTest {
    private static Loop circle(double radius) {
        return new Loop(List.of(Curves.ellipse(
                new Vector3d(), new Vector3d(radius, 0, 0), new Vector3d(0, radius, 0), 0, 2 * Math.PI)));
    }

    private static Nurbs path(double... xy) {
        return Curves.polyline(IntStream.range(0, xy.length / 2)
                .mapToObj(at -> new Vector3d(xy[2 * at], xy[2 * at + 1], 0))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45, 67, 90, 180})
    void endsLieOnTheCircles(double angle) {
        Section ring = Section.byNesting(List.of(circle(10), circle(20)));
        Rays rays = new Rays(angle, 0.1);
        Hatch hatch = rays.cast(ring);
        for (long ray : hatch.rays()) {
            for (double end : hatch.ends(ray)) {
                assertEquals(5, Math.abs(Math.hypot(rays.x(ray, end), rays.y(ray, end)) - 15), 1e-11);
            }
        }
        assertEquals(300 * Math.PI, ring.area(), 1e-8);
        assertEquals(300 * Math.PI, 0.1 * hatch.length(), 0.1);
    }

    /** Rays at odd multiples of 1 touch both circles: at joints for 0 degrees, and within arcs otherwise. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 90})
    void aTangentNeitherFillsAHoleNorLosesTheRay(double angle) {
        Hatch hatch = new Rays(angle, 2).cast(Section.byNesting(List.of(circle(5), circle(3))));
        assertArrayEquals(new long[] {-2, -1, 0, 1}, hatch.rays());
        assertArrayEquals(new double[] {-4, 4}, hatch.ends(1), 1e-9);
        assertArrayEquals(new double[] {-4, 4}, hatch.ends(-2), 1e-9);
        assertArrayEquals(
                new double[] {-Math.sqrt(24), -Math.sqrt(8), Math.sqrt(8), Math.sqrt(24)}, hatch.ends(0), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180, 270})
    void raysAlongEdgesAndThroughCornersCountOnce(double angle) {
        Rays rays = new Rays(angle, 2);
        Section frame = Section.byNesting(Loops.join(
                List.of(path(-5, -5, 5, -5, 5, 5, -5, 5, -5, -5), path(-1, -1, 1, -1, 1, 1, -1, 1, -1, -1)), 1e-9));
        assertEquals(96, 2 * rays.cast(frame).length(), 1e-12);
        Section diamond = Section.byNesting(
                Loops.join(List.of(path(1, -3, 5, 1), path(1, 5, 5, 1), path(1, 5, -3, 1, 1, -3)), 1e-9));
        assertEquals(32, 2 * rays.cast(diamond).length(), 1e-12);
    }

    /** Periodic curves of uneven knots and weights around the origin. The area is also summed from points of the curve. */
    @Test
    void randomClosedCurvesAgreeWithGreensTheorem() {
        Random random = new Random(1993);
        for (int round = 0; round < 40; round++) {
            int degree = 1 + round % 6;
            int count = 9 + random.nextInt(12);
            double[] points = new double[4 * (count + degree)];
            for (int point = 0; point < count; point++) {
                double radius = 5 + 10 * random.nextDouble();
                points[4 * point] = radius * Math.cos(2 * Math.PI * point / count);
                points[4 * point + 1] = radius * Math.sin(2 * Math.PI * point / count);
                points[4 * point + 3] = 0.3 + 2 * random.nextDouble();
            }
            System.arraycopy(points, 0, points, 4 * count, 4 * degree);
            double[] steps = random.doubles(count, 0.3, 2).toArray();
            double[] knots = new double[count + 2 * degree + 1];
            Arrays.setAll(knots, at -> at == 0 ? 0 : knots[at - 1] + steps[at % count]);
            Nurbs curve = new Nurbs(degree, knots, points, 0, 1e9);
            double summed = 0;
            Vector3d last = curve.start();
            for (int step = 1; step <= 20_000; step++) {
                Vector3d next = curve.pointAt(curve.from() + (curve.to() - curve.from()) * step / 20_000);
                summed += (last.x * next.y - next.x * last.y) / 2;
                last = next;
            }
            Section section = new Section(Loops.join(List.of(curve), 1e-9));
            assertEquals(summed, section.area(), 1e-5 * summed);
            assertEquals(
                    section.area(),
                    0.01
                            * new Rays(360 * random.nextDouble(), 0.01)
                                    .cast(section)
                                    .length(),
                    2e-5 * summed);
        }
    }

    @Test
    void aGapHasItsPlaceAndSize() {
        List<Nurbs> curves = List.of(path(0, 0, 4, 0, 4, 3), path(4, 3.25, 0, 3, 0, 0));
        String message = assertThrows(GeometryException.class, () -> Loops.join(curves, 0.01))
                .getMessage();
        assertTrue(message.contains("0.2500 mm between (4.000, 3.000, 0.000) and (4.000, 3.250, 0.000)"), message);
        assertEquals(1, Loops.join(curves, 0.3).size());
    }
}
