package org.ombre.core.field;

import org.ombre.geometry.Box;

/** Estimates how far interpolation strays from a distance, given its value and gradient at each sample of a cell. */
final class InterpolationError {
    /** Neighbouring samples whose gradients have a cosine under this lie across a crease. */
    static final double CREASE = 0.9;

    /** Allows for facets, which turn the gradient in steps. */
    private static final double SPREAD = 1.2;

    /** The worst along each axis. */
    final double[] errors = new double[3];
    /** The worst along each axis, away from creases. */
    final double[] bends = new double[3];

    private boolean isCreased;

    void measure(Cell cell, Box box) {
        double[] samples = cell.values;
        isCreased = false;
        for (int axis = 0; axis < 3; axis++) {
            errors[axis] = 0;
            bends[axis] = 0;
            double length = box.size(axis) / 2;
            int step = Cell.STRIDES[axis] * DistanceFitter.CHANNELS;
            for (int line = 0; line < 9 && cell.canSplit(axis); line++) {
                int start = Cell.lineStart(line, axis) * DistanceFitter.CHANNELS;
                measure(samples, start, start + step, axis, length);
                measure(samples, start + step, start + 2 * step, axis, length);
            }
        }
    }

    boolean isCreased() {
        return isCreased;
    }

    double total() {
        return errors[0] + errors[1] + errors[2];
    }

    private void measure(double[] samples, int a, int b, int axis, double length) {
        // A curve that bends one way stays between its chord and the tangents at its ends.
        double rise = samples[b] - samples[a];
        double atStart = Math.abs(samples[a + 1 + axis] * length - rise);
        double atEnd = Math.abs(samples[b + 1 + axis] * length - rise);
        double error = atStart * atEnd / (atStart + atEnd + Double.MIN_NORMAL);
        double cosine =
                samples[a + 1] * samples[b + 1] + samples[a + 2] * samples[b + 2] + samples[a + 3] * samples[b + 3];
        double turn = samples[b + 1 + axis] - samples[a + 1 + axis];
        double nearer = samples[a] < samples[b] ? samples[a] : samples[b];
        // Around an edge or a hole the gradients spread, but no faster than around a point at that distance.
        boolean spreads = nearer > 0 && turn > 0 && (2 - 2 * cosine) * nearer <= SPREAD * turn * length;
        boolean crosses = !spreads && cosine < CREASE;
        if (spreads) {
            // That limit on the curvature rounds off the corner between the tangents.
            double least = (samples[a] + samples[b] - length) / 2;
            error -= least > 0 ? Math.min(error / 2, turn * turn * least / 8) : 0;
        } else if (crosses) {
            // A crease through two diagonal samples shows on no edge, so assume the worst place for it.
            error = (atStart + atEnd) / 4;
        }
        errors[axis] = error > errors[axis] ? error : errors[axis];
        bends[axis] = error > bends[axis] && !crosses ? error : bends[axis];
        isCreased |= crosses;
    }
}
