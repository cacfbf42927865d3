package org.ombre.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.FileErrors;
import org.ombre.core.section.Deviation;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre deviation}. */
public final class DeviationCommand extends OmbreCommand {
    private static final int MOST_SECTIONS = 100_000;
    private static final String ROW = "%10s %12s %12s %14s %14s";

    @Parameters(index = "0", paramLabel = "PART", description = "A STEP or IGES part, or a primitive.")
    String part = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "MESH",
            description = "The tessellation, such as an STL file. By default Ombre's own.")
    @Nullable
    Path mesh;

    @Option(names = "--sections", paramLabel = "N", description = "How many even heights to compare. By default 16.")
    int count = 16;

    @Option(names = "--json", description = "Prints the result as JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        if (count < 1 || count > MOST_SECTIONS) {
            throw new InputException("--sections must be from 1 to " + MOST_SECTIONS);
        }
        Work work = console.work();
        ShapeSource source = ShapeSource.typed(part);
        Shape exact = Shapes.read(source, work);
        Path other = mesh;
        List<Deviation> rows;
        try {
            rows = Deviation.of(exact, other == null ? exact : Shapes.read(new ShapeSource(other), work), count, work);
        } catch (IOException e) {
            throw FileErrors.reading(source.file(), e);
        }
        Deviation worst = Collections.max(rows, Comparator.comparingDouble(Deviation::max));
        if (json) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("worst", json(worst));
            result.put("sections", rows.stream().map(DeviationCommand::json).toList());
            console.printJson(result);
        } else {
            console.print(String.format(Locale.ROOT, ROW, Deviation.TITLES.toArray()));
            rows.forEach(row ->
                    console.print(String.format(Locale.ROOT, ROW, row.cells().toArray())));
            console.print(worst.summary());
        }
        return DONE;
    }

    private static Map<String, Object> json(Deviation row) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("where", List.of(row.where().x(), row.where().y(), row.where().z()));
        if (Double.isFinite(row.max())) {
            json.put("max_mm", row.max());
            json.put("mean_mm", row.mean());
        }
        json.put("exact_area_mm2", row.exactArea());
        json.put("mesh_area_mm2", row.meshArea());
        return json;
    }
}
