package org.ombre.core.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobReport;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.geometry.Box;

/**
 * A finished job, as its machine reads it back. The machine reads its own files, never a note of what was meant, and
 * says what they deposit through exactly one call of {@link #drops} or {@link #beads}. Materials are numbered as in
 * {@link #materials}; what is given for void is ignored.
 *
 * <p>An {@link InputException} or {@link IOException} from the machine counts as a damaged job, and what was read up to
 * then is still compared.
 */
public final class ReadBack {
    private final Path folder;
    private final JobReport report;
    private final Settings settings;
    private final Comparison comparison;
    private final Work work;

    ReadBack(Path folder, JobReport report, Settings settings, Comparison comparison, Work work) {
        this.folder = folder;
        this.report = report;
        this.settings = settings;
        this.comparison = comparison;
        this.work = work;
    }

    /**
     * Of a job that is still being written, and is compared with nothing. See {@code Build.readBack}.
     *
     * @since 1.2
     */
    public static ReadBack unfinished(GradedDesign design, JobReport report, Settings settings, Work work) {
        Comparison unread = new Comparison(design, design.materials(), ForbiddenMixes.of(design), work);
        return new ReadBack(Path.of(""), report, settings, unread, work);
    }

    /** For what the files cannot say themselves, such as a raster's origin and which layers were built. */
    public JobReport report() {
        return report;
    }

    /** The job's settings, which describe the machine: its dead volume, polarity and so on. */
    public Settings settings() {
        return settings;
    }

    public List<BaseMaterial> materials() {
        return report.materials().stream().map(JobReport.MaterialUse::material).toList();
    }

    /** The names of the files that the job lists. */
    public List<String> fileNames() {
        return report.files().stream().map(JobReport.JobFile::name).toList();
    }

    /** @throws InputException if the file is missing or empty, or the name leads out of the job's folder */
    public Path file(String name) {
        Path file = FilePaths.resolve(folder, name);
        if (!file.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new InputException("'" + name + "' is not in the job's folder");
        }
        FileErrors.requireContent(file);
        return file;
    }

    /** @throws InputException if the job records no grid */
    public Grid grid() {
        Grid grid = report.grid();
        if (grid == null) {
            throw new InputException(JobReport.FILE_NAME + " has no grid");
        }
        return grid;
    }

    public Work work() {
        return work;
    }

    /** Reports damage after which reading goes on. The job then fails. */
    public void fault(String message) {
        comparison.fault(Problem.error(message));
    }

    /**
     * Reports what the machine would do wrong. An error fails the job, and a warning does not.
     *
     * @since 1.2
     */
    public void report(Finding finding) {
        comparison.report(finding);
    }

    /**
     * Of the design, for a machine that must know where it would have put the job.
     *
     * @since 1.2
     */
    public Box designBounds() {
        return comparison.design.bounds();
    }

    /**
     * Whether the design forbids any mix. Beads must then be split finely wherever their mix changes.
     *
     * @since 1.2
     */
    public boolean forbidsMixes() {
        return !comparison.forbidden.isEmpty();
    }

    /** One thread's reader of a raster's layers. */
    public interface LayerReader {
        /** An exception marks this layer as damaged, and the others are still read. */
        void read(int layer, DropSink sink) throws IOException;
    }

    /**
     * Compares a raster. The layers that the job wrote are asked for on all threads, each thread's in rising runs.
     *
     * @param cell the least block over which drops are averaged; it is enlarged to 512 voxels or more
     */
    public void drops(Grid grid, Resolution cell, Tolerance tolerance, Supplier<LayerReader> readers)
            throws IOException {
        comparison.compareDrops(Cells.over(grid, cell), report.written(), tolerance, readers);
    }

    /**
     * Starts a deposit of beads or regions, in any order. It is compared when the machine returns.
     *
     * @param layer the nominal height of a layer
     * @param cell the block over which the deposit is averaged: two bead widths or more, and whole layers
     */
    public BeadSink beads(double layer, Resolution cell, Tolerance tolerance) {
        BeadSink sink = comparison.startBeads(layer, cell, tolerance);
        if (report.written().count() < report.layerCount()) {
            comparison.limitBeads(report.written(), report.layerCount());
        }
        return sink;
    }
}
