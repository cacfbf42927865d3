package org.ombre.machines.raster.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.Problem;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/** What the J750 and J850 and their Voxel Print Utility accept. */
final class PolyJetLimits {
    private static final double PITCH_X = 25.4 / 600;
    private static final double PITCH_Y = 25.4 / 300;
    private static final double[] TRAY = {490, 390, 200};

    private PolyJetLimits() {}

    static List<Problem> check(GradedDesign design, Settings settings, Grid grid) {
        List<Problem> problems = new ArrayList<>();
        checkColours(design, settings.flag("high-speed") ? 3 : 6, problems);
        boolean isNative = isNear(grid.pitchX(), PITCH_X)
                && isNear(grid.pitchY(), PITCH_Y)
                && (isNear(grid.pitchZ(), 0.027) || isNear(grid.pitchZ(), 0.014));
        if (!isNative) {
            problems.add(
                    Problem.warning(
                            "the printer has no pitch of " + sides(grid::pitch)
                                    + " mm, and would print this stack at another size; it has 0.04233 x 0.08467 mm (600 x 300 dpi) and layers of 0.027 or 0.014 mm"));
        }
        Box bounds = design.bounds();
        if (IntStream.range(0, 3).anyMatch(axis -> bounds.size(axis) > TRAY[axis] + 1e-3)) {
            String message = "the design is " + sides(bounds::size) + " mm and the tray " + sides(axis -> TRAY[axis])
                    + " mm; turn, scale or split it";
            // A stack at another pitch is not for this printer as it stands, so its tray does not bind.
            problems.add(isNative ? Problem.error(message) : Problem.warning(message));
        }
        if (grid.layers() < PolyJet.MIN_SLICES) {
            problems.add(Problem.warning("the stack has " + grid.layers() + " slices and Voxel Print needs at least "
                    + PolyJet.MIN_SLICES + "; set pad=true to add empty ones"));
        }
        return problems;
    }

    private static void checkColours(GradedDesign design, int limit, List<Problem> problems) {
        Map<Integer, String> owners = new HashMap<>(Map.of(0, "the background"));
        int resins = 0;
        for (int i = 0; i < design.materials().size(); i++) {
            BaseMaterial material = design.materials().get(i);
            if (material.isVoid()) {
                continue;
            }
            resins++;
            String owner = owners.putIfAbsent(material.color(), "material '" + material.name() + "'");
            if (owner != null) {
                problems.add(Problem.error("material '" + material.name() + "' has the colour "
                                + Colors.format(material.color()) + " of " + owner
                                + ", so the printer could not tell them apart; give it another")
                        .about(design.source().getMaterials().get(i), "color"));
            }
        }
        if (resins > limit) {
            problems.add(Problem.error("the design has " + resins + " materials and Voxel Print takes at most " + limit
                    + " colours in this mode; remove some, or build for another machine"));
        }
    }

    private static boolean isNear(double pitch, double nominal) {
        return Math.abs(pitch - nominal) < 1e-3 * nominal;
    }

    private static String sides(java.util.function.IntToDoubleFunction side) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Numbers.rounded(side.applyAsDouble(axis), 4))
                .collect(Collectors.joining(" x "));
    }
}
