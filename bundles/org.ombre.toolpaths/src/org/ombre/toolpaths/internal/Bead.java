package org.ombre.toolpaths.internal;

import java.util.List;
import org.ombre.core.path.Toolpath;

/**
 * A centre line whose width may vary, before the mix is known.
 *
 * @param lane its number among the beads that run side by side
 */
public record Bead(Toolpath.Role role, int lane, List<Knot> knots) {
    record Knot(double x, double y, double width) {
        double distance(Knot other) {
            return Polylines.length(other.x - x, other.y - y);
        }

        Knot towards(Knot other, double share) {
            return new Knot(
                    x + share * (other.x - x), y + share * (other.y - y), width + share * (other.width - width));
        }
    }
}
