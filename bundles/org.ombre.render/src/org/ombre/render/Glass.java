package org.ombre.render;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/**
 * A design as a medium that glows in the colour of its mix and absorbs what lies behind, for ray casting.
 *
 * <p>A material is the clearer the more of the surface it covers, so that a skin does not hide a core. Void is clear.
 * Rays are summed front to back, in steps of one cell, with trilinear interpolation.
 */
final class Glass {
    /** Along a path as long as the side of a cube of the design's volume. */
    private static final double OPTICAL_DEPTH = 5;

    private static final double SKIN_CLEARNESS = 0.7;
    private static final double OPAQUE = 0.01;

    private final Grid grid;
    /** Red, green and blue, each times the absorption per step, then the absorption; with a border of empty cells. */
    private final float[] values;

    private final int rowStride;
    private final int layerStride;

    /** @param only the material that alone is seen, or -1 */
    Glass(Cells cells, List<BaseMaterial> materials, int only) {
        grid = cells.grid;
        rowStride = 4 * (grid.columns() + 2);
        layerStride = rowStride * (grid.rows() + 2);
        values = new float[layerStride * (grid.layers() + 2)];
        double[] weights = weights(cells, materials, only);
        Palette palette = new Palette(materials);
        double[] fractions = new double[weights.length];
        double total = 0;
        int count = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.isInside(cell)) {
                int color = palette.color(cells.fractions(cell, fractions));
                double weight = 0;
                for (int material = 0; material < weights.length; material++) {
                    weight += weights[material] * fractions[material];
                }
                float density = (float) (weight * weight);
                int at = 4 * (cells.place(cell, 0) + 1)
                        + rowStride * (cells.place(cell, 1) + 1)
                        + layerStride * (cells.place(cell, 2) + 1);
                values[at] = density * (color >> 16);
                values[at + 1] = density * (color >> 8 & 0xff);
                values[at + 2] = density * (color & 0xff);
                values[at + 3] = density;
                total += density;
                count++;
            }
        }
        // A trace of the chosen material must not be blown up to fill the picture.
        double scale = OPTICAL_DEPTH / Math.cbrt(Math.max(1, count)) / Math.max(0.05, total / Math.max(1, count));
        for (int at = 0; at < values.length; at++) {
            values[at] *= (float) scale;
        }
    }

    /** The colour of the ray from a point along a unit heading while it is within a box, before a background. */
    int cast(Vector3d start, Vector3d heading, Box within, int background) {
        double length = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double speed = heading.get(axis);
            if (Math.abs(speed) > 1e-9) {
                length =
                        Math.min(length, ((speed > 0 ? within.max(axis) : within.min(axis)) - start.get(axis)) / speed);
            }
        }
        double steps = length / grid.pitchX();
        double x = (start.x - grid.originX()) / grid.pitchX() + 0.5;
        double y = (start.y - grid.originY()) / grid.pitchX() + 0.5;
        double z = (start.z - grid.originZ()) / grid.pitchX() + 0.5;
        double red = 0;
        double green = 0;
        double blue = 0;
        double clear = 1;
        for (int step = 0; step < steps && clear > OPAQUE; step++) {
            double stride = steps - step < 1 ? steps - step : 1;
            double middle = step + stride / 2;
            float u = (float) (x + middle * heading.x);
            float v = (float) (y + middle * heading.y);
            float w = (float) (z + middle * heading.z);
            int at = 4 * (int) u + rowStride * (int) v + layerStride * (int) w;
            u -= (int) u;
            v -= (int) v;
            w -= (int) w;
            double density = value(at + 3, u, v, w);
            if (density > 0) {
                // Padé's approximation of exp(-thickness), which stays positive.
                double thickness = density * stride;
                double passed = 1 / (1 + thickness + thickness * thickness / 2);
                double share = clear * (1 - passed) / density;
                red += share * value(at, u, v, w);
                green += share * value(at + 1, u, v, w);
                blue += share * value(at + 2, u, v, w);
                clear *= passed;
            }
        }
        return Rgb.of(
                red + clear * (background >> 16),
                green + clear * (background >> 8 & 0xff),
                blue + clear * (background & 0xff));
    }

    private float value(int at, float u, float v, float w) {
        float lower = inLayer(at, u, v);
        return lower + w * (inLayer(at + layerStride, u, v) - lower);
    }

    private float inLayer(int at, float u, float v) {
        float near = values[at] + u * (values[at + 4] - values[at]);
        float far = values[at + rowStride] + u * (values[at + rowStride + 4] - values[at + rowStride]);
        return near + v * (far - near);
    }

    private static double[] weights(Cells cells, List<BaseMaterial> materials, int only) {
        double[] weights = new double[materials.size()];
        if (only >= 0) {
            weights[only] = 1;
            return weights;
        }
        double[] fractions = new double[weights.length];
        double[] onSurface = new double[weights.length];
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.isInside(cell) && isOnSurface(cells, cell)) {
                cells.fractions(cell, fractions);
                Arrays.setAll(onSurface, material -> onSurface[material] + fractions[material]);
            }
        }
        double total = Math.max(1, Arrays.stream(onSurface).sum());
        Arrays.setAll(
                weights,
                material -> materials.get(material).isVoid() ? 0 : 1 - SKIN_CLEARNESS * onSurface[material] / total);
        return weights;
    }

    private static boolean isOnSurface(Cells cells, int cell) {
        for (int face = 0; face < 6; face++) {
            int neighbour = cells.neighbour(cell, face / 2, face % 2 * 2 - 1);
            if (neighbour < 0 || !cells.isInside(neighbour)) {
                return true;
            }
        }
        return false;
    }
}
