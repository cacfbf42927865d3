package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Totals;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.rules.HiddenParts;
import org.ombre.core.shape.Face;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.model.Part;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre info}. */
public final class InfoCommand extends OmbreCommand {
    @Parameters(paramLabel = "FILE", description = "A part file, a primitive such as box:60x20x10, or a design.")
    String file = "";

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit that a part file is drawn in.")
    @Nullable
    String unit;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of a part file's importer.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--faces", description = "Lists the faces, with the numbers that 'ombre new --face' takes.")
    boolean listsFaces;

    @Option(
            names = "--feature-angle",
            paramLabel = "DEGREES",
            description = "On a mesh, a sharper edge divides faces. By default 30.")
    @Nullable
    String featureAngle;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Map<String, Object>> faces = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public int run(Console console) {
        Work shown = console.work();
        Work work = shown.reportingTo(problem -> {
            warnings.add(problem.message());
            shown.report(problem);
        });
        ShapeSource source = ShapeSource.typed(file);
        if (source.primitive() == null && DesignFiles.isDesign(source.file())) {
            describeDesign(source.file(), work);
        } else {
            describePart(source, work);
        }
        if (listsFaces) {
            facts.put("faces", faces);
        }
        facts.put("warnings", warnings);
        if (json) {
            console.printJson(facts);
        } else {
            lines.forEach(console::print);
        }
        return DONE;
    }

    private void describePart(ShapeSource typed, Work work) {
        String unitName = unit;
        ShapeSource source =
                typed.with(unitName == null ? null : LengthUnit.parse(unitName), "", Pair.settings(settings));
        Shape shape = Shapes.read(source, work);
        shape.warnings().forEach(work::warn);
        Shapes.importerOf(source)
                .ifPresentOrElse(
                        importer -> add("format", importer.id(), "Format", importer.name()),
                        () -> add("format", "primitive", "Format", "Primitive"));
        describe(shape.volume(), shape.bounds(), shape.geometry().bodyCount(), shape.triangleCount());
        facts.put("body_names", bodyNames(shape));
        FileMaterials.of(source, work)
                .map(held -> held.materials().stream().map(BaseMaterial::name).toList())
                .ifPresent(names -> add("material_names", names, "Materials", String.join(", ", names)));
        addCentre(shape.centroid(), "");
        listFaces(source.stem(), shape, new Matrix4x3d());
    }

    private static List<String> bodyNames(Shape shape) {
        if (!shape.isMesh()) {
            return shape.bodyNames();
        }
        Mesh shells = shape.solid().shells();
        return IntStream.range(0, shells.triangleCount())
                .map(shells::body)
                .distinct()
                .sorted()
                .mapToObj(shape.bodyNames()::get)
                .toList();
    }

    private void describeDesign(Path path, Work work) {
        if (unit != null || !settings.isEmpty()) {
            throw new InputException(file + ": --unit and --set are for part files; a design stores its own");
        }
        GradedDesign design = open(path, work);
        HiddenParts.of(design, work).forEach(work::report);
        add("name", design.name(), "Design", design.name());
        Totals amounts = Totals.of(design, work);
        describe(
                amounts.volume(),
                design.bounds(),
                amounts.bodyCount(),
                design.parts().stream()
                        .mapToInt(part -> part.shape().triangleCount())
                        .sum());
        List<String> parts = design.parts().stream().map(GradedPart::name).toList();
        add("parts", parts, "Parts", TrayFacts.summary(design));
        facts.put("tray", TrayFacts.toJson(design));
        amounts.mass().ifPresent(mass -> add("mass_g", mass, "Mass", Numbers.rounded(mass, 4) + " g"));
        addCentre(amounts.centreOfMass(), amounts.mass().isPresent() ? "" : ", taking all densities as equal");
        List<Map<String, Object>> materials = new ArrayList<>();
        lines.add("Materials");
        for (BaseMaterial material : design.materials()) {
            double volume = amounts.volumes().get(materials.size());
            materials.add(toJson(material, volume));
            lines.add(Phrases.row(
                    "  " + material.name(),
                    Phrases.amount(material, volume) + " (" + Numbers.rounded(100 * volume / amounts.volume(), 3)
                            + "% by volume)"));
        }
        facts.put("materials", materials);
        ScalarFacts.add(design, facts, lines, work);
        KindFacts.add(design.source(), facts, lines);
        // Copies have the same faces under the same numbers, so each part's first stands for all.
        Set<Part> listed = new HashSet<>();
        design.parts().stream()
                .filter(part -> listed.add(part.source()))
                .forEach(part -> listFaces(part.name(), part.original().shape(), part.pose()));
    }

    private void addCentre(Vector3dc centre, String remark) {
        add("centre_of_mass", toJson(centre), "Centre of mass", Numbers.point(centre) + remark);
    }

    private void listFaces(String part, Shape shape, Matrix4x3dc pose) {
        if (!listsFaces) {
            return;
        }
        lines.add("Faces of " + part);
        for (Face face : Faces.of(shape, angle()).all()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            Vector3dc point = pose.transformPosition(face.point(), new Vector3d());
            Vector3dc centre = pose.transformPosition(face.centre(), new Vector3d());
            Optional<Vector3dc> facing = face.normal().map(normal -> pose.transformDirection(normal, new Vector3d()));
            entry.put("part", part);
            entry.put("number", face.number());
            entry.put("area_mm2", face.area());
            entry.put("centre", toJson(centre));
            entry.put("point", toJson(point));
            facing.ifPresent(normal -> entry.put("normal", toJson(normal)));
            faces.add(entry);
            lines.add(Phrases.row(
                    "  " + face.number(),
                    Numbers.rounded(face.area(), 4) + " mm², "
                            + facing.map(normal -> "flat, facing " + Numbers.point(normal))
                                    .orElse("curved, through " + Numbers.point(point))
                            + ", centre " + Numbers.point(centre)));
        }
    }

    private double angle() {
        String text = featureAngle;
        try {
            double angle = text == null ? Faces.DEFAULT_ANGLE : Numbers.parse(text);
            if (angle <= 0 || angle > 180) {
                throw new InputException("it must be more than 0 and at most 180 degrees");
            }
            return angle;
        } catch (InputException e) {
            throw e.in("--feature-angle");
        }
    }

    private void describe(double volume, Box box, int bodies, int triangles) {
        add("volume_mm3", volume, "Volume", Phrases.volume(volume));
        lines.add(Phrases.row("Size", Phrases.size(box)));
        add("bounds", TrayFacts.corners(box), "Bounds", TrayFacts.span(box));
        add("bodies", bodies, "Bodies", "" + bodies);
        facts.put("triangles", triangles);
        if (triangles > 0) {
            lines.add(Phrases.row("Triangles", "" + triangles));
        }
    }

    private void add(String key, Object value, String label, String text) {
        facts.put(key, value);
        lines.add(Phrases.row(label, text));
    }

    private static Map<String, Object> toJson(BaseMaterial material, double volume) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", material.name());
        entry.put("color", Colors.format(material.color()));
        entry.put("volume_mm3", volume);
        material.mass(volume).ifPresent(mass -> entry.put("mass_g", mass));
        return entry;
    }

    private static List<Double> toJson(Vector3dc vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
