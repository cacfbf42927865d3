package org.ombre.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ombre.core.Parallel;
import org.ombre.core.Work;

/** For each sample of a picture: what is nearest to the eye there, and its colour. */
final class Frame {
    /** The owner of a sample where nothing is. Others are a part's index plus 1. */
    static final int NOTHING = 0;
    /** The item of a sample on the cutting plane. Triangles count up from 0, and cells down from {@link #FIRST_CELL}. */
    static final int CAP = -1;

    static final int FIRST_CELL = -2;

    private static final float UNIT = Short.MAX_VALUE;

    final Viewport viewport;
    final int width;
    final int height;
    /** Samples along the side of a pixel: 1 or 2. */
    final int density;

    final float[] depths;
    final char[] owners;
    final int[] items;
    final int[] colors;
    private final int[] normals;

    Frame(Viewport picture, int density, int background) {
        this.density = density;
        width = density * picture.width();
        height = density * picture.height();
        viewport = new Viewport(picture.camera(), width, height);
        depths = new float[width * height];
        owners = new char[depths.length];
        items = new int[depths.length];
        colors = new int[depths.length];
        normals = new int[depths.length];
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
        Arrays.fill(colors, background);
    }

    /** A unit normal that faces the eye, by its parts to the right and upward. */
    static int normal(double right, double up) {
        return (int) (right * UNIT) << 16 | (int) (up * UNIT) & 0xffff;
    }

    static int normalAlong(Camera camera, int axis) {
        double sign = camera.eye().get(axis) < 0 ? -1 : 1;
        return normal(sign * camera.right().get(axis), sign * camera.up().get(axis));
    }

    void set(int at, double depth, int owner, int item, int normal) {
        depths[at] = (float) depth;
        owners[at] = (char) owner;
        items[at] = item;
        normals[at] = normal;
    }

    int normalAt(int at) {
        return normals[at];
    }

    float normalRight(int at) {
        return (normals[at] >> 16) * (1 / UNIT);
    }

    float normalUp(int at) {
        return (short) normals[at] * (1 / UNIT);
    }

    float normalToEye(int at) {
        float right = normalRight(at);
        float up = normalUp(at);
        float rest = 1 - right * right - up * up;
        return rest > 0 ? (float) Math.sqrt(rest) : 0;
    }

    /** The mean of each pixel's samples. */
    int[] pixels() {
        if (density == 1) {
            return colors;
        }
        int[] pixels = new int[colors.length / 4];
        for (int y = 0, to = 0; y < height; y += 2) {
            for (int at = y * width; at < (y + 1) * width; at += 2) {
                int upper = Rgb.blend(colors[at], colors[at + 1], 0.5);
                pixels[to++] = Rgb.blend(upper, Rgb.blend(colors[at + width], colors[at + width + 1], 0.5), 0.5);
            }
        }
        return pixels;
    }

    /** Runs numbered tasks on all threads. */
    static void inParallel(int count, Work work, Supplier<Parallel.Task> workers) {
        try {
            work.begin("Drawing", count);
            Parallel.forEach(0, count, work, workers);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
