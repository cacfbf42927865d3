package org.ombre.render;

/**
 * Lights a frame's colours with lamps that move with the camera, darkens hollows, hatches void, and draws the edges that
 * it finds between neighbouring samples. The cutting plane is not lit, so that it matches the legend.
 */
final class Shader {
    private static final float CREASE = (float) Math.cos(Math.toRadians(30));
    private static final int EDGE_COLOR = 0x14171c;
    private static final int HATCH_PERIOD = 7;
    private static final int PROBES = 12;
    /** How far hollows are looked for, as a share of the picture's height. */
    private static final double REACH = 0.028;

    private final Frame frame;
    private final View view;
    private final boolean hasShadows;
    private final int edgeColor;
    private final int reach;
    /** For each of the four samples of a pixel, x and y of its own part of one spiral. */
    private final int[] probes = new int[4 * PROBES * 2];

    Shader(Frame frame, Scene scene, Quality quality) {
        this.frame = frame;
        view = scene.view();
        edgeColor = view == View.RAYCAST ? scene.theme().ink() : EDGE_COLOR;
        hasShadows = quality == Quality.FINE && view != View.RAYCAST;
        reach = (int) Math.ceil(REACH * frame.height);
        for (int i = 0; i < 4 * PROBES; i++) {
            double radius = 1 + (reach - 1.0) * i / (4 * PROBES);
            double angle = 2.39996 * (i / 4) + Math.PI / 2 * (i % 4);
            probes[2 * (i % 4 * PROBES + i / 4)] = (int) Math.round(radius * Math.cos(angle));
            probes[2 * (i % 4 * PROBES + i / 4) + 1] = (int) Math.round(radius * Math.sin(angle));
        }
    }

    static double light(double right, double up, double toEye) {
        double key = -0.38 * right + 0.66 * up + 0.648 * toEye;
        double fill = 0.8 * right - 0.1 * up + 0.59 * toEye;
        return 0.5 + (key > 0 ? 0.5 * key : 0) + (fill > 0 ? 0.13 * fill : 0) + 0.08 * toEye;
    }

    /** Diagonal lines, the darker the more void a tint holds. */
    static int hatched(int tint, int x, int y, int density) {
        int empty = tint >>> 24;
        return empty > 0 && (x + y) % (HATCH_PERIOD * density) < density
                ? Rgb.blend(tint, EDGE_COLOR, empty * 0.35 / 255)
                : tint & 0xffffff;
    }

    void row(int y) {
        int lastTint = -1;
        int lastNormal = 0;
        int lastLit = 0;
        for (int x = 0, at = y * frame.width; x < frame.width; x++, at++) {
            if (frame.owners[at] == Frame.NOTHING) {
                continue;
            }
            int color = view == View.POINTS ? frame.colors[at] : hatched(frame.colors[at], x, y, frame.density);
            if (frame.items[at] != Frame.CAP) {
                // Along a flat face of one mix, only shadows differ.
                if (hasShadows || color != lastTint || frame.normalAt(at) != lastNormal) {
                    lastTint = color;
                    lastNormal = frame.normalAt(at);
                    lastLit = lit(color, x, y, at);
                }
                color = lastLit;
            }
            double edge = view == View.POINTS || isPlain(y, at) ? 0 : edge(x, y, at);
            frame.colors[at] = edge > 0 ? Rgb.blend(color, edgeColor, edge * (view == View.RAYCAST ? 0.6 : 1)) : color;
        }
    }

    private int lit(int color, int x, int y, int at) {
        double right = frame.normalRight(at);
        double up = frame.normalUp(at);
        double toEye = frame.normalToEye(at);
        double light = light(right, up, toEye);
        double gloss = -0.209 * right + 0.364 * up + 0.908 * toEye;
        for (int squaring = 0; squaring < 5; squaring++) {
            gloss *= gloss;
        }
        if (view == View.RAYCAST) {
            light = 0.6 + light / 2;
        } else if (hasShadows) {
            light *= 1 - (view == View.POINTS ? 0.35 : 0.85) * occlusion(x, y, right, up, toEye);
        }
        return Rgb.lit(color, light, 34 * gloss);
    }

    /** From 0 to 1: how far the samples nearby rise above this one's tangent plane. */
    private double occlusion(int x, int y, double right, double up, double toEye) {
        double depth = frame.depths[y * frame.width + x];
        double sum = 0;
        int first = 2 * PROBES * (x % 2 + y % 2 * 2);
        for (int probe = first; probe < first + 2 * PROBES; probe += 2) {
            int dx = probes[probe];
            int dy = probes[probe + 1];
            if (x + dx >= 0 && x + dx < frame.width && y + dy >= 0 && y + dy < frame.height) {
                double nearer = depth - frame.depths[(y + dy) * frame.width + x + dx];
                double square = dx * dx + dy * dy + nearer * nearer;
                double rise = dx * right - dy * up + nearer * toEye;
                if (rise > 0 && square < 9.0 * reach * reach) {
                    sum += rise * rise / square * (1 - square / (9.0 * reach * reach));
                }
            }
        }
        return sum / PROBES;
    }

    /** A quick test that most samples pass: all four neighbours are of the same face. */
    private boolean isPlain(int y, int at) {
        return y > 0
                && y + 1 < frame.height
                && isSameFace(at, at - 1)
                && isSameFace(at, at + 1)
                && isSameFace(at, at - frame.width)
                && isSameFace(at, at + frame.width);
    }

    private boolean isSameFace(int at, int other) {
        int item = frame.items[at];
        int otherItem = frame.items[other];
        return frame.owners[at] == frame.owners[other]
                && frame.normalAt(at) == frame.normalAt(other)
                && (item == otherItem
                        || (item | otherItem) >= 0 && Math.abs(frame.depths[at] - frame.depths[other]) < 4);
    }

    private double edge(int x, int y, int at) {
        double before = Math.max(x > 0 ? edge(at, at - 1) : 0, y > 0 ? edge(at, at - frame.width) : 0);
        double after = Math.max(
                x + 1 < frame.width ? edge(at, at + 1) : 0, y + 1 < frame.height ? edge(at, at + frame.width) : 0);
        return Math.max(before, after) * (frame.density == 1 ? 0.55 : 1);
    }

    private double edge(int at, int other) {
        int item = frame.items[at];
        int otherItem = frame.items[other];
        if (frame.owners[at] != frame.owners[other] || item == Frame.CAP != (otherItem == Frame.CAP)) {
            return 0.7;
        }
        if (item <= Frame.FIRST_CELL) {
            return item != otherItem || frame.normalAt(at) != frame.normalAt(other) ? 0.22 : 0;
        }
        if (item == otherItem) {
            return 0;
        }
        float toEye = frame.normalToEye(at);
        float otherToEye = frame.normalToEye(other);
        if (Math.abs(frame.depths[at] - frame.depths[other]) > 2 + 2 / (0.02 + Math.min(toEye, otherToEye))) {
            return 0.6;
        }
        float agreement = frame.normalRight(at) * frame.normalRight(other)
                + frame.normalUp(at) * frame.normalUp(other)
                + toEye * otherToEye;
        return agreement < CREASE ? 0.45 : 0;
    }
}
