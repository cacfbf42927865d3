package org.ombre.machines.raster.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.Problem;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;

/** What the J750 and J850 and their Voxel Print Utility accept. */
final class PolyJetLimits {
    private static final double PITCH_X = 25.4 / 600;
    private static final double PITCH_Y = 25.4 / 300;

    private PolyJetLimits() {}

    /** A stack at another pitch is not for this printer as it stands, so the tray does not bind it. */
    static Rules addTo(Rules rules, PolyJetSettings settings) {
        Rules more = rules.with(Rule.MATERIALS, settings.isHighSpeed() ? 3 : 6);
        return isNative(settings.voxel()) ? more.with(Rule.BUILD_VOLUME, 490, 390, 200) : more;
    }

    static List<Problem> check(GradedDesign design, PolyJetSettings settings, Grid grid) {
        List<Problem> problems = new ArrayList<>();
        checkColours(design, problems);
        if (!isNative(settings.voxel())) {
            problems.add(
                    Problem.warning(
                            "the printer has no pitch of " + sides(grid::pitch)
                                    + " mm, and would print this stack at another size; it has 0.04233 x 0.08467 mm (600 x 300 dpi) and layers of 0.027 or 0.014 mm"));
        }
        if (grid.layers() < PolyJet.MIN_SLICES) {
            problems.add(Problem.warning("the stack has " + grid.layers() + (grid.layers() == 1 ? " slice" : " slices")
                    + " and Voxel Print needs at least " + PolyJet.MIN_SLICES + "; set pad=true to add empty ones"));
        }
        return problems;
    }

    private static void checkColours(GradedDesign design, List<Problem> problems) {
        Map<Integer, String> owners = new HashMap<>(Map.of(0, "the background"));

        for (int i = 0; i < design.materials().size(); i++) {
            BaseMaterial material = design.materials().get(i);
            if (material.isVoid()) {
                continue;
            }

            String owner = owners.putIfAbsent(material.color(), "material '" + material.name() + "'");
            if (owner != null) {
                problems.add(Problem.error("material '" + material.name() + "' has the colour "
                                + Colors.format(material.color()) + " of " + owner
                                + ", so the printer could not tell them apart; give it another")
                        .about(design.source().getMaterials().get(i), "color"));
            }
        }
    }

    private static boolean isNative(Resolution voxel) {
        double layer = voxel.z();
        return isNear(voxel.x(), PITCH_X)
                && isNear(voxel.y(), PITCH_Y)
                && (isNear(layer, 0.027) || isNear(layer, 0.014));
    }

    private static boolean isNear(double pitch, double nominal) {
        return Math.abs(pitch - nominal) < 1e-3 * nominal;
    }

    private static String sides(IntToDoubleFunction side) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Numbers.rounded(side.applyAsDouble(axis), 4))
                .collect(Collectors.joining(" x "));
    }
}
