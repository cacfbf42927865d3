package org.ombre.core.scalar;

import java.util.List;

/** Release 1.1 had no {@code stopKind}, and went by the label and the unit. Designers that declare none are still read so. */
final class UndeclaredStops {
    private UndeclaredStops() {}

    static StopScale.Kind kind(String label, String unit) {
        if (!unit.equals("mm")) {
            return unit.equals("deg") ? StopScale.Kind.ANGLE : StopScale.Kind.VALUE;
        }
        return switch (label) {
            case "Depth" -> StopScale.Kind.DEPTH;
            case "Position" -> StopScale.Kind.COORDINATE;
            default -> startsAtZero(label) ? StopScale.Kind.DISTANCE : StopScale.Kind.SIGNED_DISTANCE;
        };
    }

    static boolean startsAtZero(String label) {
        return List.of("Depth", "Distance", "Radius").contains(label);
    }
}
