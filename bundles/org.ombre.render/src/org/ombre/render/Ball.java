package org.ombre.render;

import org.joml.Vector3d;

/** Walks the samples that a small sphere covers. */
final class Ball {
    private Ball() {}

    /** Takes a sample's index, its depth and its normal. */
    interface Samples {
        void accept(int at, double depth, double normalRight, double normalUp);
    }

    static void scan(Frame frame, Vector3d centre, double radius, Samples samples) {
        int left = Math.max(0, TriangleScan.firstSample(centre.x - radius));
        int right = Math.min(frame.width, TriangleScan.firstSample(centre.x + radius));
        int bottom = Math.min(frame.height, TriangleScan.firstSample(centre.y + radius));
        for (int y = Math.max(0, TriangleScan.firstSample(centre.y - radius)); y < bottom; y++) {
            double up = (centre.y - y - 0.5) / radius;
            for (int x = left; x < right; x++) {
                double across = (x + 0.5 - centre.x) / radius;
                double rest = 1 - across * across - up * up;
                if (rest > 0) {
                    samples.accept(y * frame.width + x, centre.z - radius * Math.sqrt(rest), across, up);
                }
            }
        }
    }
}
