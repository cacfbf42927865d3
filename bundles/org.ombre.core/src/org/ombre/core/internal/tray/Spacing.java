package org.ombre.core.internal.tray;

import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.ombre.core.design.Resolution;
import org.ombre.core.job.Bed;
import org.ombre.core.job.JobSetup;

/**
 * What parts are laid out for.
 *
 * @param gap between the bounds of neighbours, in mm
 * @param step copies that lie whole steps apart are sampled alike, so a machine can reuse the work on one
 * @param machine as in messages
 */
public record Spacing(double gap, Vector2dc step, Optional<Bed> bed, String machine) {
    public static Spacing of(JobSetup job, double gap) {
        Resolution piece = job.resolution();
        return new Spacing(
                gap,
                new Vector2d(piece.x(), piece.y()),
                job.bed(),
                "the machine '" + job.machine().id() + "'");
    }
}
