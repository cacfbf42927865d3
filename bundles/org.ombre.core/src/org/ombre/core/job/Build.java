package org.ombre.core.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.field.MeasuredField;
import org.ombre.core.verify.ReadBack;

/** One running build, as its {@link Machine} sees it: what to make, and where the results go. Thread-safe. */
public final class Build {
    private final GradedDesign design;
    private final JobSetup setup;
    private final BuildOptions options;
    private final JobFolder folder;
    private final Work work;
    private final String fingerprint;
    private final String designFingerprint;
    private final Ledger ledger = new Ledger();
    private final Map<Integer, PlannedLayer> plan = new ConcurrentSkipListMap<>();
    /** The files of the layer that each thread is writing. */
    private final ThreadLocal<List<JobReport.JobFile>> layerFiles = ThreadLocal.withInitial(ArrayList::new);

    private final Map<String, Double> figures = new ConcurrentSkipListMap<>();
    private volatile @Nullable Grid grid;
    private volatile int layerCount;
    private volatile boolean hasLayerFiles;
    private volatile LayerRange range = new LayerRange(0, -1);

    Build(
            GradedDesign design,
            JobSetup setup,
            BuildOptions options,
            JobFolder folder,
            String fingerprint,
            String designFingerprint,
            Work work) {
        this.design = design;
        this.setup = setup;
        this.options = options;
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.designFingerprint = designFingerprint;
        this.work = work;
        for (GradedPart part : design.originals()) {
            if (part.field() instanceof MeasuredField stored) {
                // Of several parts, errors count by the worst and sizes by their sum.
                stored.figures()
                        .forEach((key, value) -> figures.merge(
                                "representation_" + key, value, key.contains("error") ? Math::max : Double::sum));
            }
        }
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
     * @return the layers to write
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
     * Writes the layers on all threads, after {@link #begin}, for a machine whose every layer has files of its own. Such
     * a build resumes after an interruption, and its ranges can be merged. A task closes its layer's files, and records its
     * volumes and figures, before it returns.
     */
    public void eachLayer(Supplier<Parallel.Task> workers) throws IOException {
        hasLayerFiles = true;
        List<LayerRecord> finished = folder
                .staging()
                .resume(fingerprint, design.materials().size())
                .stream()
                .filter(record -> record.layer() >= range.first() && record.layer() <= range.last())
                .toList();
        for (LayerRecord record : finished) {
            record.files().forEach(folder::adopt);
            ledger.put(record);
        }
        if (!finished.isEmpty()) {
            work.warn("resuming: " + finished.size() + " layers are left from an interrupted build");
        }
        Parallel.forEach(range.first(), range.end(), work, () -> {
            Parallel.Task task = workers.get();
            return layer -> {
                if (!ledger.has(layer)) {
                    layerFiles.remove();
                    task.run(layer);
                    ledger.setFiles(layer, layerFiles.get());
                    folder.staging().finish(ledger.get(layer));
                }
            };
        });
    }

    /**
     * Opens a file of the job, which the caller closes.
     *
     * @param name relative, with forward slashes; see {@link FileNames} for users' text in it
     */
    public OutputStream create(String name) throws IOException {
        return folder.create(name, file -> layerFiles.get().add(file));
    }

    /** Writes a text file in UTF-8. */
    public void write(String name, String text) throws IOException {
        try (OutputStream out = create(name)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Records what a layer deposits, in mm³ for each of the design's materials. */
    public void setVolumes(int layer, double[] deposited) {
        ledger.setVolumes(layer, deposited);
    }

    /**
     * Records what a layer of the files lays. If any layer is recorded, all that lay anything must be. The toolpaths'
     * {@code ProgramFile} and {@code CliLayerSums} work this out.
     *
     * @since 1.2
     */
    public void addPlan(PlannedLayer layer) {
        plan.put(layer.layer(), layer);
    }

    /**
     * The job as it stands, for a machine that runs its reader over the text that it is writing. It has the figures that are
     * set so far, and no files; whatever it is told is dropped.
     *
     * @since 1.2
     */
    public ReadBack readBack() {
        return ReadBack.unfinished(design, report(), settings(), work);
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

    /** Records a layer's share of a figure, from within {@link #eachLayer}. */
    public void setFigure(int layer, String key, double value, LayerRecord.Total total) {
        ledger.addFigure(layer, new LayerRecord.Figure(key, value, total));
    }

    JobReport report() {
        Map<String, String> settings = new LinkedHashMap<>(settings().asMap());
        // Settings that may be left unset, and are, say nothing.
        setup.machine().settingSpecs(settings).stream()
                .filter(spec -> spec.defaultValue().isEmpty())
                .forEach(spec -> settings.remove(spec.key(), ""));
        JobReport report = new JobReport(
                design.name(),
                setup.machine().id(),
                settings,
                ledger.uses(design.materials()),
                layerCount,
                range,
                grid,
                ledger.figures(figures),
                List.copyOf(folder.staged()),
                fingerprint,
                List.of(),
                designFingerprint,
                List.copyOf(plan.values()));
        if (!hasLayerFiles || range.count() == layerCount) {
            return report;
        }
        // Layers of the same job that the folder already holds stay.
        Optional<JobReport> earlier =
                folder.earlier().filter(job -> job.fingerprint().equals(fingerprint));
        if (earlier.isPresent() && earlier.get().isWhole()) {
            return earlier.get();
        }
        Map<String, JobReport.JobFile> files = new TreeMap<>();
        earlier.ifPresent(job -> job.layers().stream()
                .filter(record -> !ledger.has(record.layer()))
                .forEach(ledger::put));
        Stream.concat(ledger.all().stream().flatMap(record -> record.files().stream()), report.files().stream())
                .forEach(file -> files.put(file.name(), file));
        return report.of(ledger, List.copyOf(files.values()));
    }
}
