package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.design.Grading;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.edit.RangeEdits;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.LengthUnit;
import org.ombre.model.Design;
import org.ombre.model.Part;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code new} and {@code edit} share. In whatever order they come, materials go first and splitting last. */
final class DesignOptions {
    @Mixin
    MaterialOptions materials = new MaterialOptions();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit that the file is drawn in: um, mm, cm, m, inch or foot.")
    @Nullable
    String unit;

    @Mixin
    KindOptions kinds = new KindOptions();

    @Mixin
    ScalarOptions scalars = new ScalarOptions();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Option(
            names = "--forbid",
            paramLabel = "B=LOW:HIGH",
            description = "Fractions that no place may have, such as a brittle phase.")
    List<String> forbidden = new ArrayList<>();

    @Option(names = "--machine", paramLabel = "ID", description = "The machine of the design's saved job.")
    @Nullable
    String machine;

    @Option(
            names = "--split",
            description = "Makes each body of an assembly a part with its own copy of the composition.")
    boolean split;

    @Option(names = "--name", paramLabel = "TEXT", description = "The design's name; by default its file's.")
    @Nullable
    String name;

    @Option(names = "--description", paramLabel = "TEXT", description = "What the design is for.")
    @Nullable
    String description;

    /** Null for the one that the file states. */
    @Nullable
    LengthUnit unit() {
        String symbol = unit;
        return symbol == null || symbol.isEmpty() ? null : LengthUnit.parse(symbol);
    }

    void applyTo(Focus focus) {
        Design design = focus.design();
        if (unit != null) {
            LengthUnit length = unit();
            focus.part().setUnit(length == null ? "" : length.symbol());
        }
        materials.applyTo(focus);
        kinds.applyTo(focus);
        Arguments.ifGiven("--name", name, design::setName);
        Arguments.ifGiven("--description", description, design::setDescription);
        String machineId = machine;
        if (machineId != null) {
            focus.useMachine(ExtensionPoint.MACHINES.get(machineId));
        }
        scalars.applyTo(focus);
        grading.applyTo(focus);
        forbidden.forEach(text -> focus.apply(RangeEdits.add(design, text)));
        if (split || Grading.EMBEDDED.equalsIgnoreCase(grading.grade)) {
            divide(focus);
        }
    }

    /** A file whose bodies have different materials is split in any case. */
    private void divide(Focus focus) {
        Part part = focus.part();
        if (Grading.EMBEDDED.equalsIgnoreCase(grading.grade) && focus.composition() == part.getComposition()) {
            Optional<FileMaterials> byBody =
                    PartEdits.materialsOf(part, focus.work()).filter(FileMaterials::isByBody);
            if (byBody.isPresent()) {
                part = (Part)
                        focus.apply(PartEdits.gradeFromFile(part, byBody.get())).get(0);
                if (!part.getBody().isEmpty()) {
                    return;
                }
            }
        }
        if (split) {
            focus.apply(PartEdits.split(part));
        }
    }
}
