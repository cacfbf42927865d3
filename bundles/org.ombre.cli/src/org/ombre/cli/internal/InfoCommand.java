package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.extension.Contribution;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Importer;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Box;
import org.ombre.geometry.Solid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Describes a part file or a design.")
final class InfoCommand extends OmbreCommand {
    @Parameters(paramLabel = "FILE", description = "A part file or a design.")
    Path file = UNSET;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit that a part file is drawn in.")
    @Nullable
    String unit;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of a part file's importer.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    int run(Console console) {
        Work shown = console.work();
        Work work = shown.reportingTo(problem -> {
            warnings.add(problem.message());
            shown.report(problem);
        });
        if (DesignFiles.isDesign(file)) {
            describeDesign(work);
        } else {
            describePart(work);
        }
        facts.put("warnings", warnings);
        if (json) {
            console.printJson(facts);
        } else {
            lines.forEach(console::print);
        }
        return Ombre.DONE;
    }

    private void describePart(Work work) {
        String unitName = unit;
        Shape shape = Shapes.read(
                new ShapeSource(
                        file, unitName == null ? null : LengthUnit.parse(unitName), "", Pair.settings(settings)),
                work);
        shape.warnings().forEach(work::warn);
        Contribution<Importer> importer = Shapes.importerOf(file);
        add("format", importer.id(), "Format", importer.name());
        describe(shape.solid(), shape.triangleCount());
        facts.put("body_names", shape.bodyNames());
    }

    private void describeDesign(Work work) {
        if (unit != null || !settings.isEmpty()) {
            throw new InputException(file + ": --unit and --set are for part files; a design stores its own");
        }
        GradedDesign design = open(file, work);
        add("name", design.name(), "Design", design.name());
        describe(
                design.solid(work),
                design.parts().stream()
                        .mapToInt(part -> part.shape().triangleCount())
                        .sum());
        List<String> parts = design.parts().stream().map(GradedPart::name).toList();
        add("parts", parts, "Parts", String.join(", ", parts));
        add(
                "materials",
                design.materials().stream().map(InfoCommand::toJson).toList(),
                "Materials",
                design.materials().stream().map(BaseMaterial::name).collect(Collectors.joining(", ")));
    }

    private void describe(Solid solid, int triangles) {
        Box box = solid.bounds();
        add("volume_mm3", solid.volume(), "Volume", Phrases.volume(solid.volume()));
        lines.add(Phrases.row("Size", Phrases.size(box)));
        add(
                "bounds",
                List.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()),
                "Bounds",
                Numbers.point(box.minX(), box.minY(), box.minZ()) + " to "
                        + Numbers.point(box.maxX(), box.maxY(), box.maxZ()));
        add("bodies", solid.bodyCount(), "Bodies", "" + solid.bodyCount());
        add("triangles", triangles, "Triangles", "" + triangles);
    }

    private void add(String key, Object value, String label, String text) {
        facts.put(key, value);
        lines.add(Phrases.row(label, text));
    }

    private static Map<String, Object> toJson(BaseMaterial material) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", material.name());
        entry.put("color", Colors.format(material.color()));
        return entry;
    }
}
