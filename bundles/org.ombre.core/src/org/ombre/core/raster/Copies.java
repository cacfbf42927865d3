package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/**
 * Finds the parts that are an earlier part moved sideways: copies of one original with the same turn and height. The first
 * of them is the <em>model</em> of all, itself included. Only models are cut and sampled. Takes linear time.
 */
final class Copies {
    /** A move counts as whole voxels if it is within this share of a voxel of them. */
    private static final int PHASES = 1000;

    private final List<GradedPart> parts;
    private final int[] models;

    Copies(List<GradedPart> parts) {
        this.parts = parts;
        models = new int[parts.size()];
        Map<GradedPart, Map<List<Double>, Integer>> byOriginal = new IdentityHashMap<>();
        for (int part = 0; part < models.length; part++) {
            Map<List<Double>, Integer> byAttitude =
                    byOriginal.computeIfAbsent(parts.get(part).original(), original -> new HashMap<>());
            models[part] = byAttitude.merge(attitude(parts.get(part).pose()), part, Math::min);
        }
    }

    private Copies(List<GradedPart> parts, int[] models) {
        this.parts = parts;
        this.models = models;
    }

    /** Those that lie whole voxels from their model, and so have the same voxels. */
    Copies onGrid(Grid grid) {
        Map<List<Integer>, Integer> byPhase = new HashMap<>();
        int[] aligned = new int[models.length];
        for (int part = 0; part < models.length; part++) {
            List<Integer> key = List.of(models[part], phase(dx(part) / grid.pitchX()), phase(dy(part) / grid.pitchY()));
            aligned[part] = isCutOff(part, grid) ? part : byPhase.merge(key, part, Math::min);
        }
        return new Copies(parts, aligned);
    }

    int model(int part) {
        return models[part];
    }

    List<GradedPart> models() {
        return Arrays.stream(models).distinct().mapToObj(parts::get).toList();
    }

    /** For each model, the parts that follow it, itself first. */
    List<int[]> families() {
        Map<Integer, List<Integer>> members = new HashMap<>();
        IntStream.range(0, models.length)
                .forEach(part -> members.computeIfAbsent(models[part], model -> new ArrayList<>())
                        .add(part));
        return Arrays.stream(models)
                .distinct()
                .mapToObj(model ->
                        members.get(model).stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** How far a part lies from its model. */
    double dx(int part) {
        return parts.get(part).pose().m30() - parts.get(models[part]).pose().m30();
    }

    double dy(int part) {
        return parts.get(part).pose().m31() - parts.get(models[part]).pose().m31();
    }

    /** Whether it may hold the centre of a voxel beyond the grid's sides, as in a picture that is zoomed in. */
    private boolean isCutOff(int part, Grid grid) {
        Box bounds = parts.get(part).shape().bounds();
        return bounds.minX() <= grid.x(-1)
                || bounds.minY() <= grid.y(-1)
                || bounds.maxX() > grid.x(grid.columns())
                || bounds.maxY() > grid.y(grid.rows());
    }

    private static int phase(double voxels) {
        return Math.floorMod(Math.round(voxels * PHASES), PHASES);
    }

    /** The turn and the height. Adding zero turns -0 into 0. */
    private static List<Double> attitude(Matrix4x3dc pose) {
        double[] entries = new Matrix4x3d(pose).setTranslation(0, 0, pose.m32()).get(new double[12]);
        return Arrays.stream(entries).mapToObj(entry -> entry + 0.0).toList();
    }
}
