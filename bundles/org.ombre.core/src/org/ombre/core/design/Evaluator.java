package org.ombre.core.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.internal.kinds.KindReader;
import org.ombre.core.io.Colors;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Placement;

/** Makes shapes and fields from one design. */
final class Evaluator {
    private final Design design;
    private final Work work;
    private final Map<Part, Shape> shapes = new IdentityHashMap<>();
    private final Map<Part, PartScalars> scalars = new IdentityHashMap<>();
    private final Map<Composition, Field> fields = new IdentityHashMap<>();
    private final Lazy<List<BaseMaterial>> materials;

    /** The parts that are read as if they had no placement. */
    private final Collection<Part> unplaced;

    Evaluator(Design design, Work work) {
        this(design, work, List.of());
    }

    private Evaluator(Design design, Work work, Collection<Part> unplaced) {
        this.unplaced = unplaced;
        this.design = design;
        this.work = work;
        materials = new Lazy<>(
                () -> design.getMaterials().stream().map(Evaluator::detached).toList());
    }

    GradedDesign evaluate() {
        for (Problem problem : Validation.ofContent(design)) {
            if (problem.isError()) {
                throw new InputException(problem.message(), null, problem.element());
            }
            work.report(problem);
        }
        List<Part> printed =
                design.getParts().stream().filter(part -> !part.isHelper()).toList();
        read(printed);
        List<GradedPart> parts = new ArrayList<>();
        for (Part part : printed) {
            scalars(part).all();
            parts.add(new GradedPart(part.getName(), shape(part), field(part, part.getComposition()), part));
            PlacementCheck.of(this, part).ifPresent(work::report);
        }
        return new GradedDesign(design.getName(), materials(), Poses.tray(parts), design);
    }

    /** One that reports nothing, and reads some parts without their placements. For none, it starts from this one's results. */
    Evaluator trial(Collection<Part> withoutPlacement) {
        Evaluator trial = new Evaluator(design, work.reportingTo(problem -> {}), withoutPlacement);
        if (withoutPlacement.isEmpty()) {
            trial.shapes.putAll(shapes);
            trial.fields.putAll(fields);
        }
        return trial;
    }

    Design design() {
        return design;
    }

    Work work() {
        return work;
    }

    List<BaseMaterial> materials() {
        return materials.get();
    }

    Shape shape(Part part) {
        if (!shapes.containsKey(part)) {
            read(List.of(part));
        }
        return shapes.get(part);
    }

    PartScalars scalars(Part part) {
        return scalars.computeIfAbsent(part, key -> new PartScalars(this, part));
    }

    DesignerInput input(Part part, Composition composition) {
        Contribution<Designer> designer = ExtensionPoint.DESIGNERS.get(composition.getDesigner());
        Settings settings = designer.settings(Elements.settings(composition), DesignFiles.folder(design));
        return new DesignerInput(this, part, composition, settings);
    }

    Field field(Part part, Composition composition) {
        if (!fields.containsKey(composition)) {
            fields.put(composition, runDesigner(part, composition));
        }
        return fields.get(composition);
    }

    private Field runDesigner(Part part, Composition composition) {
        work.checkCancelled();
        try {
            return ExtensionPoint.DESIGNERS
                    .get(composition.getDesigner())
                    .apply(designer -> designer.design(input(part, composition)));
        } catch (InputException e) {
            throw e.toProblem().element() != null
                    ? e
                    : e.in(Elements.describe(composition)).about(composition);
        }
    }

    /** A warning that several parts have from one file is given once. */
    private void read(List<Part> parts) {
        record Remark(String origin, Path file, String text) {}
        Map<Remark, List<Part>> remarks = new LinkedHashMap<>();
        for (Part part : parts) {
            try {
                Shape shape = Shapes.read(
                        DesignInputs.sourceOf(part),
                        placement(unplaced.contains(part) ? null : part.getPlacement()),
                        work);
                shapes.put(part, shape);
                shape.warnings()
                        .forEach(text -> remarks.computeIfAbsent(
                                        new Remark(shape.origin(), shape.file(), text), key -> new ArrayList<>())
                                .add(part));
            } catch (InputException e) {
                throw e.in(Elements.describe(part)).about(part);
            }
        }
        remarks.forEach((remark, owners) -> work.report(Problem.warning(Elements.describe(owners.get(0))
                        + (owners.size() > 1 ? " and " + (owners.size() - 1) + " more" : "") + ": " + remark.text())
                .about(owners.get(0))));
    }

    static Matrix4x3d placement(@Nullable Placement placement) {
        if (placement == null) {
            return new Matrix4x3d();
        }
        return new Matrix4x3d()
                .translate(placement.getX(), placement.getY(), placement.getZ())
                .rotateZYX(
                        Math.toRadians(placement.getRotateZ()),
                        Math.toRadians(placement.getRotateY()),
                        Math.toRadians(placement.getRotateX()))
                .scale(placement.getScale());
    }

    private static BaseMaterial detached(Material material) {
        Map<String, Double> properties = new LinkedHashMap<>();
        KindReader.INSTALLED
                .propertiesOf(material)
                .forEach(property -> properties.put(property.getName(), property.getValue()));
        return new BaseMaterial(
                material.getName(),
                Colors.parse(material.getColor()),
                material.getDensity(),
                Collections.unmodifiableMap(properties));
    }
}
