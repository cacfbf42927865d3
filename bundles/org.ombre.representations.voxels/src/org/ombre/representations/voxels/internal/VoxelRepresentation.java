package org.ombre.representations.voxels.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.core.storage.Accuracy;
import org.ombre.core.storage.StoredField;
import org.ombre.core.storage.StoringRepresentation;
import org.ombre.geometry.Box;

/** Samples a part's field at the centres of voxels. */
public final class VoxelRepresentation implements StoringRepresentation {
    private static final double MAX_COMPARED_VOXELS = 30e6;
    private static final int SLOPE_SAMPLES = 2000;

    @Override
    public StoredField represent(GradedPart part, Settings settings, Resolution machine, Work work) {
        Bricks layout = new Bricks(grid(part.shape().bounds(), settings.numbers("pitch"), machine));
        boolean isTransformed = settings.text("distance").equals("transform") && isByDepth(part, work);
        requireMemory(layout, part, isTransformed);
        int bits = settings.integer("bits");
        try {
            Occupancy occupancy = Occupancy.of(part.shape(), layout.grid(), work);
            Field field = isTransformed
                    ? new ProfiledField(
                            new DistanceTransform(occupancy, layout.grid(), work),
                            ((ProfiledField) part.field()).profile())
                    : part.field();
            char[][] bricks = new char[(int) layout.count()][];
            work.begin("Filling voxels", layout.slabs());
            Parallel.forEach(
                    0, layout.slabs(), work, () -> new SlabSampler(layout, part.shape(), field, bits, bricks)::fill);
            return new VoxelField(layout, field.materialCount(), bits, occupancy, bricks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public StoredField read(DataInputStream in) throws IOException {
        return VoxelField.read(in);
    }

    /** No point is further than half a diagonal from its voxel's centre, which bounds both errors. */
    @Override
    public Map<String, String> settingsFor(GradedPart part, Accuracy accuracy) {
        Box box = part.shape().bounds();
        int bits = (int) Math.min(16, Math.ceil(Math.log(5 / accuracy.material()) / Math.log(2)));
        double reach = Math.min(accuracy.geometric(), 0.9 * accuracy.material() / steepest(part, accuracy.geometric()));
        double pitch = Math.max(
                2 * reach / Math.sqrt(3), Math.cbrt(box.size(0) * box.size(1) * box.size(2) / MAX_COMPARED_VOXELS));
        return Map.of("pitch", Numbers.rounded(pitch, 3), "bits", Integer.toString(bits));
    }

    private static Grid grid(Box box, double[] pitch, Resolution machine) {
        if (pitch.length == 0) {
            return Grid.covering(box, machine.x(), machine.y(), machine.z());
        }
        if (pitch.length != 1 && pitch.length != 3 || Arrays.stream(pitch).anyMatch(side -> side <= 0)) {
            throw new InputException("setting 'pitch' of the voxels: give one length or three, each more than 0");
        }
        return Grid.covering(box, pitch[0], pitch[1 % pitch.length], pitch[2 % pitch.length]);
    }

    private static boolean isByDepth(GradedPart part, Work work) {
        if (part.field() instanceof ProfiledField profiled && isDepth(profiled.scalar(), part.shape())) {
            return true;
        }
        work.report(Problem.warning("part '" + part.name()
                        + "' is not graded by depth alone, so its voxels use no distance transform")
                .about(part.source()));
        return false;
    }

    /** A designer may have made the depth of a mesh for itself. */
    private static boolean isDepth(ScalarField scalar, Shape shape) {
        return scalar == shape.depth()
                || shape.isMesh() && scalar instanceof DistanceField distance && distance.isDepthBelow(shape.tree());
    }

    /** As if no brick were uniform, with room for those that the surface only touches. */
    private static void requireMemory(Bricks layout, GradedPart part, boolean isTransformed) {
        Grid grid = layout.grid();
        double all = (double) layout.count() * Bricks.VOXELS;
        double reached = Math.min(all, 1.5 * part.shape().volume() / grid.voxelVolume());
        double bytes = 8.0 * layout.count()
                + reached * Character.BYTES * (part.field().materialCount() - 1)
                + (isTransformed ? all * Float.BYTES : 0);
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > 0.8 * heap || layout.count() >= Integer.MAX_VALUE) {
            throw new InputException(
                    "part '" + part.name() + "': " + grid.columns() + " x " + grid.rows() + " x " + grid.layers()
                            + " voxels may need " + (long) (bytes / (1 << 20)) + " MB, and there are " + (heap >> 20)
                            + " MB of memory; choose a larger pitch, or allow more, as in OMBRE_JAVA_OPTS=-Xmx"
                            + ((long) (bytes / 0.8) / (1 << 30) + 1) + "g");
        }
    }

    /** The fastest change of a fraction for each mm, over steps of a given length at random places inside. */
    private static double steepest(GradedPart part, double step) {
        Box box = part.shape().bounds();
        Random random = new Random(1);
        double[] here = new double[part.field().materialCount()];
        double[] there = here.clone();
        double steepest = 0;
        for (int sample = 0; sample < SLOPE_SAMPLES; sample++) {
            Vector3d point = new Vector3d(
                    box.minX() + random.nextDouble() * box.size(0),
                    box.minY() + random.nextDouble() * box.size(1),
                    box.minZ() + random.nextDouble() * box.size(2));
            if (part.shape().contains(point.x, point.y, point.z)) {
                part.field().fractionsAt(point.x, point.y, point.z, here);
                point.add(new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                        .normalize(step));
                part.field().fractionsAt(point.x, point.y, point.z, there);
                for (int channel = 0; channel < here.length; channel++) {
                    steepest = Math.max(steepest, Math.abs(here[channel] - there[channel]) / step);
                }
            }
        }
        return steepest;
    }
}
