package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.ThinPlaces;

/** Warns of walls so thin that they can fall between voxel centres. */
final class ThinWallCheck {
    private ThinWallCheck() {}

    static List<Problem> of(GradedDesign design, Grid grid) {
        // A wall always holds a voxel centre if it is a pitch thick along some axis.
        ToDoubleFunction<Vector3dc> needed = normal -> Math.max(
                Math.abs(normal.x()) * grid.pitchX(),
                Math.max(Math.abs(normal.y()) * grid.pitchY(), Math.abs(normal.z()) * grid.pitchZ()));
        double voxelFace = Math.pow(grid.voxelVolume(), 2.0 / 3);
        List<Problem> problems = new ArrayList<>();
        for (GradedPart part : design.parts()) {
            ThinPlaces.walls(part.shape().tree(), needed)
                    .filter(thin -> thin.area() > 2 * voxelFace)
                    .ifPresent(thin -> {
                        Vector3dc at = thin.point();
                        problems.add(Problem.warning(Elements.describe(part.source()) + ": about "
                                        + Numbers.rounded(thin.area() / 2, 2)
                                        + " mm² of wall is thinner than the pitch and may be lost, such as "
                                        + Numbers.rounded(thin.thickness(), 3)
                                        + " mm at " + Numbers.point(at.x(), at.y(), at.z())
                                        + "; thicken it or choose a finer pitch")
                                .about(part.source())
                                .at(thin.bounds()));
                    });
        }
        return problems;
    }
}
