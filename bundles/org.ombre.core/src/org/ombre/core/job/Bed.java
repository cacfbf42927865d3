package org.ombre.core.job;

import java.util.List;
import org.joml.Vector3dc;
import org.ombre.geometry.Box;

/**
 * Where a machine can print, in the tray's coordinates.
 *
 * @param space its build volume, whose bottom parts rest on
 * @param keptClear places that no part may stand on or over, such as where it purges; their heights do not count
 * @since 1.2
 */
public record Bed(Box space, List<Box> keptClear) {
    /** From the origin, with nothing to keep clear. */
    public static Bed of(Vector3dc size) {
        return new Bed(new Box(0, 0, 0, size.x(), size.y(), size.z()), List.of());
    }
}
