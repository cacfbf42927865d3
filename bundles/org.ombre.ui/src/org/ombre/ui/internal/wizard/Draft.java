package org.ombre.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Grading;
import org.ombre.core.edit.Backups;
import org.ombre.core.edit.Compositions;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.edit.JobEdits;
import org.ombre.core.edit.NewDesign;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.edit.SettingEdits;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.FilePaths;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.ui.internal.WorkspaceFiles;

/** The choices made in the wizard so far. */
final class Draft {
    private static final String DEPTH = "surface";

    /** Holds only the materials. */
    final Design palette = Designs.create(Path.of("design.fgm"), List.of("Material A", "Material B"));

    /** Those that the user has changed. */
    final Map<String, String> importerSettings = new LinkedHashMap<>();

    String partFile = "";
    String unit = "";
    String grading = usualGrading();
    String machine = ExtensionPoint.MACHINES.preferred().id();
    String designFile = "";
    /** Null until the part has been read. */
    Shape shape;

    /** The composition in the part's file, if it holds one. */
    private Optional<FileMaterials> embedded = Optional.empty();

    /** Takes the part, and the materials and grading that its file holds. Returns whether the choices have changed. */
    boolean adopt(Shape read, Optional<FileMaterials> held) {
        shape = read;
        Optional<FileMaterials> before = embedded;
        // Many programs give every body one default material, which says nothing about the part.
        embedded = held.filter(each -> !each.isByBody() || each.materials().size() > 1);
        if (embedded.map(FileMaterials::materials).equals(before.map(FileMaterials::materials))) {
            return false;
        }
        grading = embedded.isPresent() ? Grading.EMBEDDED : usualGrading();
        embedded.ifPresent(composition -> {
            palette.getMaterials().clear();
            composition.addMaterialsTo(palette);
        });
        return true;
    }

    /** The gradings for this part. */
    List<Grading> offered() {
        return Stream.concat(embedded.stream().map(composition -> Grading.named(Grading.EMBEDDED)), gradings().stream())
                .toList();
    }

    private static String usualGrading() {
        return gradings().stream()
                .max(Comparator.comparing((Grading each) -> each.name().equals(DEPTH)))
                .map(Grading::name)
                .orElse("");
    }

    /** Those that show something at once: they need no other part, no choice of faces and no further file. */
    static List<Grading> gradings() {
        return Grading.all().stream()
                .filter(each -> {
                    DesignerTraits traits = DesignerTraits.of(each.designer());
                    return (traits.needsStops() || traits.uses(Feature.FORMULAS))
                            && !traits.uses(Feature.BODY)
                            && !traits.uses(Feature.FACES);
                })
                .filter(each ->
                        each.designer().settingSpecs().stream().noneMatch(spec -> spec.type() == SettingType.FILE))
                .sorted(Comparator.comparing(Grading::label))
                .toList();
    }

    /** @throws InputException if the text is neither a path nor a primitive */
    ShapeSource source() {
        return ShapeSource.typed(partFile.strip())
                .with(unit.isEmpty() ? null : LengthUnit.parse(unit), "", Map.copyOf(importerSettings));
    }

    /** A relative name is taken to be in the workspace. */
    Path target() {
        String name = designFile.strip();
        String ending = "." + DesignFiles.EXTENSION;
        return FilePaths.resolve(
                WorkspaceFiles.root(), name.toLowerCase(Locale.ROOT).endsWith(ending) ? name : name + ending);
    }

    String suggestedFile() {
        String stem = source().stem();
        String folder = stem.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        return WorkspaceFiles.unusedFolder(folder)
                .getFileName()
                .resolve(stem + "." + DesignFiles.EXTENSION)
                .toString();
    }

    String targetProblem() {
        try {
            if (!designFile.isBlank()) {
                Backups.requireReplaceable(target());
            }
            return "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /** Where the design that is about to be replaced will be kept. */
    Optional<Path> backup() {
        try {
            return designFile.isBlank() ? Optional.empty() : Backups.placeFor(target());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    Path save() {
        Work work = Work.silent();
        NewDesign made = new NewDesign(target(), source(), work);
        made.design().getMaterials().addAll(EcoreUtil.copyAll(palette.getMaterials()));
        Part part = made.part();
        part.setUnit(unit);
        SettingEdits.replace(part, importerSettings).apply(work);
        JobEdits.changeMachine(made.job(), ExtensionPoint.MACHINES.get(machine)).apply(work);
        embedded.filter(held -> grading.equals(Grading.EMBEDDED))
                .map(held -> PartEdits.gradeFromFile(part, held))
                .orElseGet(() -> Compositions.start(part, Grading.named(grading), shape))
                .apply(work);
        made.save();
        return target();
    }
}
