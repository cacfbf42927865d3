package org.ombre.core.field;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Box;

/**
 * Puts the questions about a patch of a turned field to the original, which knows only boxes along its own axes.
 *
 * <p>After quarter turns the patch is such a box, with its samples in another order. After any other turn the box around
 * it is sampled anew. A feature that shows only in those samples is one that the patch's own have missed.
 */
final class TurnedPatches {
    private static final double SAME_PLACE = 1e-9;

    private final Turn turn;
    private final int channels;
    private final BiConsumer<Vector3dc, double[]> original;
    private final boolean keepsAxes;

    /** @param original fills in the channels at a point before the turn */
    TurnedPatches(Turn turn, int channels, BiConsumer<Vector3dc, double[]> original) {
        this.turn = turn;
        this.channels = channels;
        this.original = original;
        Box unit = turn.back(new Box(0, 0, 0, 1, 1, 1));
        keepsAxes = unit.size(0) + unit.size(1) + unit.size(2) < 3 + SAME_PLACE;
    }

    boolean keepsAxes() {
        return keepsAxes;
    }

    /** A patch of the original that holds all of this one. */
    Patch around(Patch patch) {
        Box box = turn.back(patch.box());
        double[] values = new double[Patch.SAMPLES * channels];
        double[] point = new double[channels];
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            Vector3d place = place(box, sample);
            if (keepsAxes) {
                int own = sampleAt(patch.box(), turn.matrix().transformPosition(place));
                for (int channel = 0; channel < channels; channel++) {
                    point[channel] = patch.value(own, channel);
                }
            } else {
                original.accept(place, point);
            }
            System.arraycopy(point, 0, values, sample * channels, channels);
        }
        return new Patch(box, channels, values);
    }

    /** @param isResolved the original's judgement */
    boolean isResolved(Patch patch, double tolerance, Predicate<Patch> isResolved) {
        Patch around = around(patch);
        return (keepsAxes || agrees(patch, around, tolerance)) && isResolved.test(around);
    }

    private boolean agrees(Patch patch, Patch around, double tolerance) {
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            Vector3d at = turn.matrix().transformPosition(place(around.box(), sample));
            for (int channel = 0; channel < channels && patch.box().contains(at.x, at.y, at.z); channel++) {
                if (Math.abs(patch.interpolate(channel, at.x, at.y, at.z) - around.value(sample, channel))
                        > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Vector3d place(Box box, int sample) {
        return new Vector3d(
                box.minX() + box.size(0) * (sample % 3) / 2,
                box.minY() + box.size(1) * (sample / 3 % 3) / 2,
                box.minZ() + box.size(2) * (sample / 9) / 2);
    }

    private static int sampleAt(Box box, Vector3dc place) {
        int sample = 0;
        for (int axis = 0; axis < 3; axis++) {
            sample += Cell.STRIDES[axis] * (int) Math.round(2 * (place.get(axis) - box.min(axis)) / box.size(axis));
        }
        return sample;
    }
}
