package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Durations;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.LayerRange;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre build}. */
public final class BuildCommand extends OmbreCommand {
    @Parameters(paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The job's folder. An earlier job in it is replaced; other files stay.")
    Path output = UNSET;

    @Mixin
    JobOptions job = new JobOptions();

    @Option(
            names = "--layers",
            paramLabel = "FIRST-LAST",
            description = "Only these layers, counted from 0, both included.")
    @Nullable
    String layers;

    @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--force", description = "Builds even if the design breaks a rule of the machine.")
    boolean force;

    @Override
    public int run(Console console) {
        long started = System.nanoTime();
        if (threads < 1) {
            throw new InputException("--threads must be at least 1, not " + threads);
        }
        String range = layers;
        BuildOptions options = new BuildOptions(output, range == null ? null : LayerRange.parse(range), force);
        Design design = DesignFiles.load(file);
        JobSetup setup = job.setup(design);
        Work work = console.work(threads);
        JobReport report = Builds.run(evaluate(design, file, work), setup, options, work);
        console.print("Built " + report.design() + " for " + report.machine() + " in "
                + Durations.words((System.nanoTime() - started) / 1e9));
        summarise(report, console);
        return DONE;
    }

    private void summarise(JobReport report, Console console) {
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        LayerRange written = report.written();
        String part = written.count() == report.layerCount() ? "" : written.first() + " to " + written.last() + " of ";
        rows.add(Map.entry("Layers", part + report.layerCount()));
        Grid grid = report.grid();
        if (grid != null) {
            rows.add(Map.entry(
                    "Grid",
                    grid.columns() + " x " + grid.rows() + " x " + grid.layers() + " voxels of "
                            + Phrases.size(new Box(0, 0, 0, grid.pitchX(), grid.pitchY(), grid.pitchZ()))));
        }
        report.materials()
                .forEach(use ->
                        rows.add(Map.entry(use.material().name(), Phrases.amount(use.material(), use.volume()))));
        rows.addAll(Phrases.figures(report.figures()));
        long bytes = report.files().stream().mapToLong(JobReport.JobFile::bytes).sum();
        rows.add(Map.entry(
                "Files",
                report.files().size() + " and " + JobReport.FILE_NAME + " in " + output + ", "
                        + Phrases.fileSize(bytes)));
        Phrases.table(rows).forEach(console::print);
    }
}
