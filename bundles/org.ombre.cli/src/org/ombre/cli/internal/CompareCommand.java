package org.ombre.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.storage.ComparisonPlot;
import org.ombre.core.storage.StorageComparison;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre compare}. */
public final class CompareCommand extends OmbreCommand {
    @Parameters(paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Option(
            names = "--geometric",
            split = ",",
            paramLabel = "MM",
            description = "Geometric accuracies. By default three that suit the design's size.")
    List<Double> geometric = new ArrayList<>();

    @Option(
            names = "--material",
            split = ",",
            paramLabel = "FRACTION",
            description = "Material accuracies. By default 0.1,0.04.")
    List<Double> material = new ArrayList<>();

    @Option(
            names = {"-o", "--plot"},
            paramLabel = "PLOT.svg",
            description = "Also draws the result.")
    @Nullable
    Path plot;

    @Option(names = "--json", description = "Prints the result as JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        Path picture = plot;
        Arguments.requireExtension(picture, "the plot is an SVG file", "svg");
        Work work = console.work();
        GradedDesign design = open(file, work);
        List<StorageComparison.Row> rows = new ArrayList<>();
        StorageComparison.run(
                design,
                numbers(geometric, StorageComparison.usualGeometric(design)),
                numbers(material, StorageComparison.usualMaterial()),
                work,
                rows::add);
        if (json) {
            console.printJson(
                    Map.of("rows", rows.stream().map(CompareCommand::json).toList()));
        } else {
            console.print(String.join("  ", StorageComparison.Row.TITLES));
            rows.forEach(row -> console.print(aligned(row.cells())));
        }
        if (picture != null) {
            AtomicFiles.write(
                    picture,
                    out -> out.write(SvgCanvas.of(new ComparisonPlot(rows)).getBytes(StandardCharsets.UTF_8)));
        }
        return DONE;
    }

    private static double[] numbers(List<Double> given, double[] usual) {
        return given.isEmpty()
                ? usual
                : given.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static String aligned(List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(at -> String.format(
                        Locale.ROOT,
                        (at == 0 ? "%-" : "%")
                                + StorageComparison.Row.TITLES.get(at).length() + "s",
                        cells.get(at)))
                .collect(Collectors.joining("  "));
    }

    /** What a representation does not report is left out. */
    private static Map<String, Object> json(StorageComparison.Row row) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("representation", row.representation());
        json.put("geometric_accuracy_mm", row.target().geometric());
        json.put("material_accuracy", row.target().material());
        json.put("bytes", row.bytes());
        json.put("compressed_bytes", row.fileBytes());
        json.put("surface_error_mm", row.error().geometric());
        json.put("composition_error", row.error().material());
        json.put("mean_composition_error", row.meanMaterialError());
        json.put("time_s", row.seconds());
        json.values().removeIf(value -> value instanceof Double number && number.isNaN());
        return json;
    }
}
