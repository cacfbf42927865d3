package org.ombre.core.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Coverage;
import org.ombre.core.raster.Runs;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;

/** Each material's volume and first moment, summed from samples; see {@link Totals}. */
final class MaterialMoments {
    private static final int SECTIONS = 2048;
    private static final double POINTS = 200_000;
    /** A part with less than this share of the design's volume gets fewer samples, in proportion. */
    private static final double FULL_SHARE = 1.0 / 8;

    private static final double LEAST_EFFORT = 1.0 / 64;
    private static final int MAX_SIDE = 20_000;
    /** The steps of the R2 sequence. */
    private static final double STEP_X = 0.7548776662466927;

    private static final double STEP_Y = 0.5698402909980532;
    /** The golden ratio's. */
    private static final double STEP_Z = 0.6180339887498949;

    private final double[] volumes;
    private final Vector3d[] moments;
    /** Counts the points of the part that later parts hide, too. */
    private double points;

    /** @param covering the part's shape, and then those that may hide some of it */
    private record Sampling(GradedPart part, List<Shape> covering) {}

    private MaterialMoments(int materialCount) {
        volumes = new double[materialCount];
        moments = Stream.generate(Vector3d::new).limit(materialCount).toArray(Vector3d[]::new);
    }

    static MaterialMoments of(GradedDesign design, Work work) {
        List<Shape> shapes = design.shapes();
        List<Sampling> samplings = new ArrayList<>();
        for (int index = 0; index < shapes.size(); index++) {
            GradedPart part = design.parts().get(index);
            List<Shape> covering = shapes.subList(index, shapes.size()).stream()
                    .filter(other -> other.bounds().intersects(part.shape().bounds()))
                    .toList();
            samplings.add(
                    covering.size() > 1
                            ? new Sampling(part, covering)
                            : new Sampling(
                                    part.original(), List.of(part.original().shape())));
        }
        Map<Sampling, MaterialMoments> sampled =
                sample(samplings.stream().distinct().toList(), work);
        MaterialMoments total = new MaterialMoments(design.materials().size());
        for (int index = 0; index < shapes.size(); index++) {
            GradedPart part = design.parts().get(index);
            Sampling sampling = samplings.get(index);
            MaterialMoments sums = sampled.get(sampling);
            total.add(
                    sampling.part == part ? sums : sums.posed(part.pose()),
                    part.shape().volume() / sums.points);
        }
        return total;
    }

    private static Map<Sampling, MaterialMoments> sample(List<Sampling> samplings, Work work) {
        double fullVolume = FULL_SHARE
                * samplings.stream()
                        .mapToDouble(each -> each.part.shape().volume())
                        .sum();
        int[] sectionCounts = samplings.stream()
                .mapToDouble(each -> each.part.shape().volume() / fullVolume)
                .mapToInt(share -> (int) (SECTIONS * Math.max(LEAST_EFFORT, Math.min(1, share))))
                .toArray();
        work.begin("Weighing", Arrays.stream(sectionCounts).sum());
        Map<Sampling, MaterialMoments> sampled = new HashMap<>();
        for (int index = 0; index < samplings.size(); index++) {
            // Small parts of one shape must not all make the same error.
            double phase = sectionCounts[index] == SECTIONS ? 0 : index * STEP_Z % 1 - 0.5;
            sampled.put(samplings.get(index), sample(samplings.get(index), sectionCounts[index], phase, work));
        }
        return sampled;
    }

    private static MaterialMoments sample(Sampling sampling, int sections, double phase, Work work) {
        Shape shape = sampling.part.shape();
        Field field = sampling.part.field();
        MaterialMoments part = new MaterialMoments(field.materialCount());
        if (sampling.covering.size() > 1 || !field.isConstant(shape.bounds())) {
            double pitch = Math.sqrt(shape.volume() / shape.bounds().size(2) * SECTIONS / POINTS);
            try {
                Parallel.<MaterialMoments>inOrder(
                        0,
                        sections,
                        work,
                        () -> section -> section(sampling.covering, field, pitch, section + phase, sections),
                        (section, sums) -> part.add(sums, 1));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (part.points == 0) {
            part.sample(field, shape.centroid(), new double[field.materialCount()]);
            part.points = 1;
        }
        return part;
    }

    private MaterialMoments posed(Matrix4x3dc pose) {
        MaterialMoments posed = new MaterialMoments(volumes.length);
        posed.add(this, 1);
        Vector3d move = pose.getTranslation(new Vector3d());
        for (int material = 0; material < volumes.length; material++) {
            pose.transformDirection(posed.moments[material]).fma(volumes[material], move);
        }
        return posed;
    }

    double volume() {
        return Arrays.stream(volumes).sum();
    }

    double volume(int material) {
        return volumes[material];
    }

    Vector3dc moment(int material) {
        return moments[material];
    }

    /**
     * @param shapes the part's, and then those that may hide some of it
     * @param section its number, with any fraction by which it is shifted
     */
    private static MaterialMoments section(
            List<Shape> shapes, Field field, double pitch, double section, int sections) {
        Box box = shapes.get(0).bounds();
        double step = Math.max(pitch, Math.max(box.size(0), box.size(1)) / MAX_SIDE);
        double thickness = box.size(2) / sections;
        Grid grid = new Grid(
                box.minX() - step * (0.5 + Math.abs(section) * STEP_X % 1),
                box.minY() - step * (0.5 + Math.abs(section) * STEP_Y % 1),
                box.minZ() + section * thickness,
                step,
                step,
                thickness,
                (int) (box.size(0) / step) + 2,
                (int) (box.size(1) / step) + 2,
                1);
        MaterialMoments sums = new MaterialMoments(field.materialCount());
        Coverage visible = new Coverage(shapes, grid);
        Coverage own = shapes.size() == 1 ? visible : new Coverage(shapes.subList(0, 1), grid);
        double[] fractions = new double[field.materialCount()];
        Vector3d point = new Vector3d();
        for (int row = 0; row < grid.rows(); row++) {
            Runs runs = own.runs(row, 0);
            for (int run = 0; run < runs.count(); run++) {
                sums.points += runs.to(run) - runs.from(run);
            }
            runs = visible.runs(row, 0);
            for (int run = 0; run < runs.count(); run++) {
                for (int column = runs.from(run); column < runs.to(run) && runs.part(run) == 0; column++) {
                    sums.sample(field, point.set(grid.x(column), grid.y(row), grid.z(0)), fractions);
                }
            }
        }
        return sums;
    }

    private void sample(Field field, Vector3dc point, double[] fractions) {
        field.fractionsAt(point.x(), point.y(), point.z(), fractions);
        for (int material = 0; material < volumes.length; material++) {
            volumes[material] += fractions[material];
            moments[material].fma(fractions[material], point);
        }
    }

    private void add(MaterialMoments other, double scale) {
        points += other.points;
        for (int material = 0; material < volumes.length; material++) {
            volumes[material] += scale * other.volumes[material];
            moments[material].fma(scale, other.moments[material]);
        }
    }
}
