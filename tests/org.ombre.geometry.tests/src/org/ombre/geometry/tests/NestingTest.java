package org.ombre.geometry.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ombre.geometry.Nesting;
import org.ombre.geometry.Regions;

class NestingTest {
    @Test
    void shuffledRingsFindTheParentsThatTheyWereMadeIn() {
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            List<LinearRing> rings = new ArrayList<>();
            Map<LinearRing, LinearRing> parents = new IdentityHashMap<>();
            double area = grow(new Envelope(0, 100, 0, 100), 4, random, rings, parents);
            Collections.shuffle(rings, random);
            Nesting nesting = Nesting.of(rings);
            for (int ring = 0; ring < rings.size(); ring++) {
                int parent = nesting.parent(ring);
                assertSame(parents.get(rings.get(ring)), parent == Nesting.NONE ? null : rings.get(parent));
                assertTrue(nesting.children(parent).contains(ring));
            }
            assertEquals(area, Regions.byNesting(rings).getArea(), 1e-6);
        }
    }

    @Test
    void aChildMayTouchItsParentAndCrossingRingsAreSiblings() {
        List<LinearRing> rings = List.of(
                ring(new Envelope(0, 10, 0, 10)), ring(new Envelope(0, 2, 0, 2)), ring(new Envelope(8, 12, 4, 6)));
        assertEquals(List.of(0, 2), Nesting.of(rings).children(Nesting.NONE));
        assertEquals(100 - 4 + 4, Regions.byNesting(rings).getArea(), 1e-9);
    }

    /** Adds a ring and, in some of its quarters, children. Returns the area that they enclose by turns. */
    private static double grow(
            Envelope box, int levels, Random random, List<LinearRing> rings, Map<LinearRing, LinearRing> parents) {
        LinearRing ring = random.nextBoolean() ? ring(box) : ring(box).reverse();
        rings.add(ring);
        double area = box.getArea();
        double half = box.getWidth() / 2;
        for (int quarter = 0; quarter < 4 && levels > 0; quarter++) {
            if (random.nextBoolean()) {
                double x = box.getMinX() + quarter % 2 * half;
                double y = box.getMinY() + quarter / 2 * half;
                Envelope inner = new Envelope(x, x + half, y, y + half);
                inner.expandBy(-half * random.nextDouble(0.01, 0.3));
                int child = rings.size();
                area -= grow(inner, levels - 1, random, rings, parents);
                parents.put(rings.get(child), ring);
            }
        }
        return area;
    }

    private static LinearRing ring(Envelope box) {
        return ((Polygon) new GeometryFactory().toGeometry(box)).getExteriorRing();
    }
}
