package org.ombre.geometry.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The connected surfaces of a soup, and which triangles must be flipped for each to be wound one way. Stale once the
 * soup changes.
 */
final class Shells {
    static final int OPEN = -1;

    /** For each half-edge the one that continues its surface, or {@link #OPEN}. */
    final int[] mates;

    final int[] shellOf;
    /** The triangles, shell by shell. */
    final int[] triangles;
    /** Wound against the greater part of their shell's area. */
    final BitSet flipped = new BitSet();
    /** Triangles at edges where only angles told which surface continues which. */
    final BitSet guessed = new BitSet();

    int count;

    private final Soup soup;
    private int[] starts = new int[16];
    private int size;

    Shells(Soup soup, Edges edges) {
        this.soup = soup;
        shellOf = new int[soup.count];
        triangles = new int[soup.count];
        int[] ring = edges.ring;
        mates = edges.isManifold() ? ring : new int[ring.length];
        for (int at = 0; mates != ring && at < ring.length; at++) {
            mates[at] = ring[at] != at && ring[ring[at]] == at ? ring[at] : OPEN;
        }
        flood();
        if (edges.hasJunctions()) {
            new Junctions(soup, this).pair(edges);
            flood();
        }
    }

    /** Where a shell begins in {@link #triangles}; it ends where the next begins. */
    int start(int shell) {
        return starts[shell];
    }

    int size(int shell) {
        return starts[shell + 1] - starts[shell];
    }

    double area(int shell) {
        double area = 0;
        for (int at = starts[shell]; at < starts[shell + 1]; at++) {
            area += soup.area(triangles[at]);
        }
        return area;
    }

    /** Adds a shell's triangles to a set. */
    void mark(int shell, BitSet set) {
        for (int at = starts[shell]; at < starts[shell + 1]; at++) {
            set.set(triangles[at]);
        }
    }

    /** Whether no triangle continues the surface across a half-edge, with the same side out. */
    boolean isOpen(int halfEdge) {
        return mates[halfEdge] == OPEN || soup.from(mates[halfEdge]) == soup.from(halfEdge);
    }

    private void flood() {
        Arrays.fill(shellOf, -1);
        flipped.clear();
        count = 0;
        size = 0;
        for (int seed = 0; size < soup.count; seed++) {
            if (shellOf[seed] >= 0) {
                continue;
            }
            shellOf[seed] = count;
            triangles[size++] = seed;
            boolean isMixed = false;
            for (int at = starts[count]; at < size; at++) {
                isMixed |= spread(triangles[at]);
            }
            if (++count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count] = size;
            if (isMixed) {
                followMajority(count - 1);
            }
        }
    }

    /** Takes in a triangle's neighbours, and returns whether it is flipped. */
    private boolean spread(int triangle) {
        boolean isFlipped = flipped.get(triangle);
        for (int halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
            int mate = mates[halfEdge];
            if (mate != OPEN && shellOf[mate / 3] < 0) {
                shellOf[mate / 3] = count;
                triangles[size++] = mate / 3;
                if (isFlipped != (soup.corners[mate] == soup.corners[halfEdge])) {
                    flipped.set(mate / 3);
                }
            }
        }
        return isFlipped;
    }

    private void followMajority(int shell) {
        double lead = 0;
        for (int at = starts[shell]; at < starts[shell + 1]; at++) {
            lead += soup.area(triangles[at]) * (flipped.get(triangles[at]) ? 1 : -1);
        }
        for (int at = starts[shell]; lead > 0 && at < starts[shell + 1]; at++) {
            flipped.flip(triangles[at]);
        }
    }
}
