package org.ombre.core.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;

/** One running build, as its {@link Machine} sees it: what to make, and where the results go. Thread-safe. */
public final class Build {
    private final GradedDesign design;
    private final JobSetup setup;
    private final BuildOptions options;
    private final JobFolder folder;
    private final Work work;
    private final Map<Integer, double[]> volumes = new ConcurrentSkipListMap<>();
    private final Map<String, Double> figures = new ConcurrentSkipListMap<>();
    private volatile @Nullable Grid grid;
    private volatile int layerCount;
    private volatile LayerRange range = new LayerRange(0, -1);

    Build(GradedDesign design, JobSetup setup, BuildOptions options, JobFolder folder, Work work) {
        this.design = design;
        this.setup = setup;
        this.options = options;
        this.folder = folder;
        this.work = work;
    }

    /** With the chosen representation applied. */
    public GradedDesign design() {
        return design;
    }

    public Settings settings() {
        return setup.settings();
    }

    public Work work() {
        return work;
    }

    /**
     * States how many layers the whole job has, and starts the progress bar for those that the user asked for.
     *
     * @return the layers to write, for {@link Parallel}
     */
    public LayerRange begin(int count) {
        LayerRange asked = options.layers();
        if (asked != null && asked.first() >= count) {
            throw new InputException("there is no layer " + asked.first() + ": the job has layers 0 to " + (count - 1));
        }
        if (asked != null && asked.last() >= count) {
            work.warn("the job ends at layer " + (count - 1) + ", before the end of the range");
        }
        layerCount = count;
        range = asked == null
                ? new LayerRange(0, count - 1)
                : new LayerRange(asked.first(), Math.min(asked.last(), count - 1));
        work.begin("Building", range.count());
        return range;
    }

    /** As {@link #begin(int)}, for a raster, whose grid is recorded. */
    public LayerRange begin(Grid raster) {
        grid = raster;
        return begin(raster.layers());
    }

    /**
     * Opens a file of the job, which the caller closes.
     *
     * @param name relative, with forward slashes; see {@link FileNames} for users' text in it
     */
    public OutputStream create(String name) throws IOException {
        return folder.create(name);
    }

    /** Writes a text file in UTF-8. */
    public void write(String name, String text) throws IOException {
        try (OutputStream out = create(name)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Records what a layer deposits, in mm³ for each of the design's materials. */
    public void setVolumes(int layer, double[] deposited) {
        volumes.put(layer, deposited.clone());
    }

    /** As {@link #setVolumes}, from counts of the recorded grid's voxels. */
    public void setVoxelCounts(int layer, long[] counts) {
        double voxel = Objects.requireNonNull(grid, "begin(Grid) comes first").voxelVolume();
        setVolumes(
                layer, Arrays.stream(counts).mapToDouble(count -> count * voxel).toArray());
    }

    /** Records a number for the summary and {@code job.json}. The key ends in its unit, as in {@code time_s}. */
    public void setFigure(String key, double value) {
        figures.put(key, value);
    }

    JobReport report() {
        double[] totals = new double[design.materials().size()];
        volumes.values().forEach(layer -> Arrays.setAll(totals, material -> totals[material] + layer[material]));
        List<JobReport.MaterialUse> uses = IntStream.range(0, totals.length)
                .mapToObj(
                        material -> new JobReport.MaterialUse(design.materials().get(material), totals[material]))
                .toList();
        Map<String, String> settings = new LinkedHashMap<>(settings().asMap());
        // Settings that may be left unset, and are, say nothing.
        setup.machine().settingSpecs(settings).stream()
                .filter(spec -> spec.defaultValue().isEmpty())
                .forEach(spec -> settings.remove(spec.key(), ""));
        return new JobReport(
                design.name(),
                setup.machine().id(),
                settings,
                uses,
                layerCount,
                range,
                grid,
                new TreeMap<>(figures),
                folder.written());
    }
}
