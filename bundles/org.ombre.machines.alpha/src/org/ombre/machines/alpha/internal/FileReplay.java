package org.ombre.machines.alpha.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Resolution;
import org.ombre.core.io.Limits;
import org.ombre.core.job.JobReport;
import org.ombre.core.raster.Drops;
import org.ombre.core.verify.DropSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;

/** Runs a job's files through the simulator for a verification. Deflection stays within a row, and is not compared. */
final class FileReplay implements ReadBack.LayerReader {
    /** With the drop error a run of one drop is off by a whole drop two times in three, which is this much noise. */
    private static final double DROP_NOISE = 0.04;

    private final ReadBack job;
    private final boolean hasDropError;
    private final List<String> names;
    private final Drops drops;
    /** Those that land on another. */
    private final Drops collisions;

    private boolean hasCollisions;

    FileReplay(ReadBack job, boolean hasDropError) {
        this.hasDropError = hasDropError;
        this.job = job;
        names = job.materials().stream().map(BaseMaterial::name).toList();
        drops = new Drops(job.grid().columns(), job.grid().rows());
        collisions = new Drops(drops.columns(), drops.rows());
    }

    /** Eight cells wide, since the comparison takes columns in eights and part of a cell would look like an error. */
    static Resolution cell(Resolution resolution) {
        return new Resolution(8 * resolution.x(), resolution.y(), resolution.z());
    }

    /** Drops that were added on purpose may count in the mean, and can be all there is in a cell on the outline. */
    static Tolerance tolerance(ReadBack job, Tolerance plain, boolean hasDropError) {
        double volume = job.report().materials().stream()
                .mapToDouble(JobReport.MaterialUse::volume)
                .sum();
        double added = job.report().figures().getOrDefault(Alpha.ADDED, 0.0);
        double share = added > 0 ? added / volume : 0;
        double scarcest = job.report().materials().stream()
                .filter(use -> !use.material().isVoid() && use.volume() > 0)
                .mapToDouble(use -> Math.max(use.volume() - added, use.volume() / 100))
                .min()
                .orElse(1);
        double noise = hasDropError ? DROP_NOISE : 0;
        return new Tolerance(
                plain.mean() + share + noise,
                share > 0.002 ? 1 : plain.p99() + 3 * noise,
                share > 0 ? 1 : plain.max() + 6 * noise,
                plain.volume() + noise,
                plain.layer() + 2 * share,
                plain.material() + added / scarcest);
    }

    @Override
    public void read(int layer, DropSink sink) throws IOException {
        Path file = job.file(Alpha.fileName(layer, job.grid().layers()));
        try {
            run(new Simulator(Limits.readWhole(file)), layer);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
        sink.add(drops);
        if (hasCollisions) {
            sink.add(collisions);
        }
    }

    private void run(Simulator simulator, int layer) {
        Header header = simulator.header();
        if (header.layer() != layer) {
            throw new InputException("it holds layer " + header.layer());
        }
        if (!header.grid().equals(job.grid()) || !names.containsAll(header.materials())) {
            throw new InputException("its grid or its materials are not those of the job");
        }
        int[] inJob = header.materials().stream().mapToInt(names::indexOf).toArray();
        drops.clear();
        if (hasCollisions) {
            collisions.clear();
            hasCollisions = false;
        }
        simulator.run((material, row, from, to, deflection) -> print(inJob[material], row, from, to), hasDropError);
    }

    private void print(int material, int row, int from, int to) {
        byte[] voxels = drops.voxels();
        for (int at = drops.offset(row) + from, end = at + to - from; at < end; at++) {
            if (voxels[at] == Drops.OUTSIDE) {
                voxels[at] = (byte) (material + 1);
            } else {
                collisions.voxels()[at] = (byte) (material + 1);
                hasCollisions = true;
            }
        }
    }
}
