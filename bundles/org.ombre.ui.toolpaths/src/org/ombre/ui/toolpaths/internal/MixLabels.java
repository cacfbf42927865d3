package org.ombre.ui.toolpaths.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Mixes;
import org.ombre.ui.Pixels;

/** Mixes as the user reads and sees them. */
final class MixLabels {
    private MixLabels() {}

    /** Such as {@code 25% Shell, 75% Core}. */
    static String text(List<BaseMaterial> materials, double[] mix) {
        return IntStream.range(0, materials.size())
                .filter(material -> mix[material] >= 0.005)
                .mapToObj(material -> Math.round(100 * mix[material]) + "% "
                        + materials.get(material).name())
                .collect(Collectors.joining(", "));
    }

    static Color color(List<BaseMaterial> materials, double[] mix) {
        return Pixels.color(Mixes.color(materials, mix));
    }
}
