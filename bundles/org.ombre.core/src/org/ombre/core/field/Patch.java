package org.ombre.core.field;

import org.ombre.geometry.Box;

/**
 * A box with a field's exact values at its 3 × 3 × 3 corners, edge middles, face middles and centre. Good only during the
 * call that it is passed to.
 */
public final class Patch {
    /** Sample {@code i + 3j + 9k} lies i, j and k half sides from the low corner. */
    public static final int SAMPLES = 27;

    private final Box box;
    private final int channels;
    private final double[] values;

    Patch(Box box, int channels, double[] values) {
        this.box = box;
        this.channels = channels;
        this.values = values;
    }

    public Box box() {
        return box;
    }

    public double value(int sample, int channel) {
        return values[sample * channels + channel];
    }

    /** The least and the greatest of a channel's samples. */
    public Interval sampled(int channel) {
        double low = values[channel];
        double high = low;
        for (int at = channel; at < values.length; at += channels) {
            low = values[at] < low ? values[at] : low;
            high = values[at] > high ? values[at] : high;
        }
        return new Interval(low, high);
    }

    /** No point of the box is further than this from a sample. */
    public double reach() {
        return box.diagonal() / 4;
    }

    /** The value that interpolation gives at a point of the box. */
    public double interpolate(int channel, double x, double y, double z) {
        double u = 2 * (x - box.minX()) / box.size(0);
        double v = 2 * (y - box.minY()) / box.size(1);
        double w = 2 * (z - box.minZ()) / box.size(2);
        int i = u < 1 ? 0 : 1;
        int j = v < 1 ? 0 : 1;
        int k = w < 1 ? 0 : 1;
        int at = (i + 3 * j + 9 * k) * channels + channel;
        double below = inPlane(at, u - i, v - j);
        return below + (w - k) * (inPlane(at + 9 * channels, u - i, v - j) - below);
    }

    private double inPlane(int at, double u, double v) {
        double near = values[at] + u * (values[at + channels] - values[at]);
        double far = values[at + 3 * channels] + u * (values[at + 4 * channels] - values[at + 3 * channels]);
        return near + v * (far - near);
    }
}
