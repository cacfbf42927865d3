package org.ombre.render;

import java.util.function.Supplier;
import org.joml.Vector3d;
import org.ombre.core.Work;

/** Gives each sample of a surface or a cap its unlit colour, asking once for each square of four that lie together. */
final class Tinter {
    /** In samples: the most by which depths in one square may differ. */
    private static final float TOGETHER = 8;

    private final Frame frame;
    private final boolean isSparse;
    private final Source source;
    private final Vector3d point = new Vector3d();

    /** One for each thread. */
    interface Source {
        /** The colour, with the fraction of void in the top byte. */
        int tint(int part, boolean isCap, Vector3d point);
    }

    private Tinter(Frame frame, boolean isSparse, Source source) {
        this.frame = frame;
        this.isSparse = isSparse;
        this.source = source;
    }

    /** @param isSparse whether a square of sixteen may share one colour */
    static void tint(Frame frame, boolean isSparse, Work work, Supplier<Source> sources) {
        Frame.inParallel((frame.height + 3) / 4, work, () -> new Tinter(frame, isSparse, sources.get())::fourRows);
    }

    private void fourRows(int band) {
        for (int y = 4 * band; y < Math.min(frame.height, 4 * band + 4); y += 2) {
            for (int x = 0; x < frame.width; x += 2) {
                square(x, y);
            }
        }
    }

    private void square(int x, int y) {
        int width = frame.width;
        int at = y * width + x;
        if (x + 1 == width
                || y + 1 == frame.height
                || !isBeside(at, at + 1)
                || !isBeside(at, at + width)
                || !isBeside(at, at + width + 1)) {
            for (int sample = 0; sample < 4; sample++) {
                alone(x + sample % 2, y + sample / 2);
            }
        } else if (frame.owners[at] != Frame.NOTHING) {
            int first = (y & ~3) * width + (x & ~3);
            int tint = isSparse && first != at && isBeside(at, first)
                    ? frame.colors[first]
                    : tint(at, x + 1, y + 1, (frame.depths[at] + frame.depths[at + width + 1]) / 2);
            frame.colors[at] = tint;
            frame.colors[at + 1] = tint;
            frame.colors[at + width] = tint;
            frame.colors[at + width + 1] = tint;
        }
    }

    private void alone(int x, int y) {
        int at = y * frame.width + x;
        if (x < frame.width && y < frame.height && frame.owners[at] != Frame.NOTHING) {
            frame.colors[at] = tint(at, x + 0.5, y + 0.5, frame.depths[at]);
        }
    }

    private boolean isBeside(int at, int other) {
        return frame.owners[at] == frame.owners[other]
                && (frame.owners[at] == Frame.NOTHING
                        || (frame.items[at] ^ frame.items[other]) >= 0
                                && Math.abs(frame.depths[at] - frame.depths[other]) < TOGETHER);
    }

    private int tint(int at, double x, double y, double depth) {
        return source.tint(
                frame.owners[at] - 1, frame.items[at] == Frame.CAP, frame.viewport.toDesign(point.set(x, y, depth)));
    }
}
