package org.ombre.geometry;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Cuts closed shells with horizontal planes. Thread-safe.
 *
 * <p>Triangles are bucketed by height, so a cut costs about the number of triangles that it meets. A vertex on the
 * plane counts as below it, and the plane is raised by a few single-precision rounding steps, so a flat face at the
 * height of the cut lies wholly below it even if its file has rounding noise.
 */
public final class Slicer {
    private static final double ROUNDING = 3e-7;
    private static final int MAX_BUCKETS = 4096;
    private static final int ENTRIES_PER_TRIANGLE = 8;

    private final Mesh mesh;
    private final double bottom;
    private final double bucketsPerMm;
    private final int[] bucketStarts;
    private final int[] triangles;
    private final AtomicReferenceArray<float @Nullable []> bucketSpans;

    public Slicer(Mesh shells) {
        mesh = shells;
        bottom = mesh.bounds().minZ();
        int count = mesh.triangleCount();
        double height = Math.max(mesh.bounds().size(2), Double.MIN_NORMAL);
        double spans = 0;
        for (int triangle = 0; triangle < count; triangle++) {
            spans += (highest(triangle) - lowest(triangle)) / height;
        }
        int buckets = (int) Math.max(1, Math.min(MAX_BUCKETS, ENTRIES_PER_TRIANGLE * (double) count / spans));
        bucketsPerMm = buckets / height;
        bucketStarts = new int[buckets + 1];
        bucketSpans = new AtomicReferenceArray<>(buckets);
        for (int triangle = 0; triangle < count; triangle++) {
            for (int bucket = bucket(lowest(triangle)), last = lastBucket(triangle); bucket <= last; bucket++) {
                bucketStarts[bucket]++;
            }
        }
        for (int bucket = 1; bucket <= buckets; bucket++) {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }
        triangles = new int[bucketStarts[buckets]];
        for (int triangle = count - 1; triangle >= 0; triangle--) {
            for (int bucket = bucket(lowest(triangle)), last = lastBucket(triangle); bucket <= last; bucket++) {
                triangles[--bucketStarts[bucket]] = triangle;
            }
        }
    }

    /** Takes the directed edges of a section, each with the inside on its left as seen from above. */
    public interface SegmentSink {
        void accept(double fromX, double fromY, double toX, double toY, int triangle);
    }

    /** Sends the section's edges in no particular order. Edges that meet have exactly equal end points. */
    public void cut(double z, SegmentSink sink) {
        double plane = z + nudge(2);
        int bucket = bucket(plane);
        for (int entry = bucketStarts[bucket]; entry < bucketStarts[bucket + 1]; entry++) {
            cut(triangles[entry], plane, sink);
        }
    }

    /** Whether the point is in the solid, by the same rule as a voxel's centre. */
    public boolean contains(double x, double y, double z) {
        if (!mesh.bounds().contains(x, y, z)) {
            return false;
        }
        double atX = x + nudge(0);
        double atY = y + nudge(1);
        int[] winding = {0};
        SegmentSink counter = (fromX, fromY, toX, toY, triangle) -> {
            if (fromY > atY != toY > atY && fromX + (atY - fromY) / (toY - fromY) * (toX - fromX) <= atX) {
                winding[0] += fromY > atY ? 1 : -1;
            }
        };
        double plane = z + nudge(2);
        int bucket = bucket(plane);
        float[] spans = spansOf(bucket);
        for (int at = 0; at < spans.length; at += 2) {
            if (spans[at] <= atY && atY <= spans[at + 1]) {
                cut(triangles[bucketStarts[bucket] + at / 2], plane, counter);
            }
        }
        return winding[0] > 0;
    }

    /** How far sample points are moved along an axis to clear the rounding noise of coordinates. */
    public double nudge(int axis) {
        return ROUNDING
                * Math.max(
                        Math.abs(mesh.bounds().min(axis)),
                        Math.abs(mesh.bounds().max(axis)));
    }

    private void cut(int triangle, double plane, SegmentSink sink) {
        int a = mesh.vertex(triangle, 0);
        int b = mesh.vertex(triangle, 1);
        int c = mesh.vertex(triangle, 2);
        int above = (mesh.coordinate(a, 2) > plane ? 1 : 0)
                | (mesh.coordinate(b, 2) > plane ? 2 : 0)
                | (mesh.coordinate(c, 2) > plane ? 4 : 0);
        // The segment runs from the edge that goes down through the plane to the edge that comes up.
        switch (above) {
            case 1 -> segment(b, a, c, a, plane, triangle, sink);
            case 2 -> segment(c, b, a, b, plane, triangle, sink);
            case 4 -> segment(a, c, b, c, plane, triangle, sink);
            case 3 -> segment(c, b, c, a, plane, triangle, sink);
            case 5 -> segment(b, a, b, c, plane, triangle, sink);
            case 6 -> segment(a, c, a, b, plane, triangle, sink);
            default -> {}
        }
    }

    /** The lowest and the highest y of each triangle of a bucket in turn, rounded outwards. Made on first use. */
    private float[] spansOf(int bucket) {
        float[] spans = bucketSpans.get(bucket);
        if (spans == null) {
            spans = new float[2 * (bucketStarts[bucket + 1] - bucketStarts[bucket])];
            for (int at = 0; at < spans.length; at += 2) {
                int triangle = triangles[bucketStarts[bucket] + at / 2];
                double a = mesh.coordinate(mesh.vertex(triangle, 0), 1);
                double b = mesh.coordinate(mesh.vertex(triangle, 1), 1);
                double c = mesh.coordinate(mesh.vertex(triangle, 2), 1);
                spans[at] = Math.nextDown((float) Math.min(a, Math.min(b, c)));
                spans[at + 1] = Math.nextUp((float) Math.max(a, Math.max(b, c)));
            }
            bucketSpans.set(bucket, spans);
        }
        return spans;
    }

    private void segment(int fromLow, int fromHigh, int toLow, int toHigh, double z, int triangle, SegmentSink sink) {
        double from = share(fromLow, fromHigh, z);
        double to = share(toLow, toHigh, z);
        sink.accept(
                along(fromLow, fromHigh, from, 0),
                along(fromLow, fromHigh, from, 1),
                along(toLow, toHigh, to, 0),
                along(toLow, toHigh, to, 1),
                triangle);
    }

    private double share(int low, int high, double z) {
        return (z - mesh.coordinate(low, 2)) / (mesh.coordinate(high, 2) - mesh.coordinate(low, 2));
    }

    private double along(int low, int high, double share, int axis) {
        return mesh.coordinate(low, axis) + share * (mesh.coordinate(high, axis) - mesh.coordinate(low, axis));
    }

    private int bucket(double z) {
        return Math.max(0, Math.min(bucketStarts.length - 2, (int) ((z - bottom) * bucketsPerMm)));
    }

    /** A level triangle is never cut, so it goes in no bucket. */
    private int lastBucket(int triangle) {
        return highest(triangle) == lowest(triangle) ? -1 : bucket(highest(triangle));
    }

    private double lowest(int triangle) {
        return Math.min(height(triangle, 0), Math.min(height(triangle, 1), height(triangle, 2)));
    }

    private double highest(int triangle) {
        return Math.max(height(triangle, 0), Math.max(height(triangle, 1), height(triangle, 2)));
    }

    private double height(int triangle, int corner) {
        return mesh.coordinate(mesh.vertex(triangle, corner), 2);
    }
}
