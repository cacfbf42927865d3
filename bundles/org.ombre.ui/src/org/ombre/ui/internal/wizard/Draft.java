package org.ombre.ui.internal.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Bodies;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Grading;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.internal.WorkspaceFiles;
import org.ombre.ui.internal.edits.Compositions;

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

    Path part() {
        return FilePaths.resolve(Path.of("").toAbsolutePath(), partFile.strip());
    }

    /** A relative name is taken to be in the workspace. */
    Path target() {
        String name = designFile.strip();
        String ending = "." + DesignFiles.EXTENSION;
        return FilePaths.resolve(
                WorkspaceFiles.root(), name.toLowerCase(Locale.ROOT).endsWith(ending) ? name : name + ending);
    }

    String suggestedFile() {
        String stem = FilePaths.stem(part());
        String folder = stem.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        return WorkspaceFiles.unusedFolder(folder)
                .getFileName()
                .resolve(stem + "." + DesignFiles.EXTENSION)
                .toString();
    }

    String targetProblem() {
        try {
            return !designFile.isBlank() && Files.exists(target()) ? "this file exists; choose another name" : "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    Path save() {
        Design design = Designs.create(target(), List.of());
        design.getMaterials().addAll(EcoreUtil.copyAll(palette.getMaterials()));
        design.getJobs().set(0, Designs.newJob(ExtensionPoint.MACHINES.get(machine)));
        Part part = Designs.newPart(design, part(), Grading.named(grading).newComposition());
        part.setUnit(unit);
        Elements.putSettings(part, importerSettings);
        design.getParts().add(part);
        Compositions.complete(part.getComposition(), shape.bounds());
        if (grading.equals(DEPTH)) {
            fitToWalls(part.getComposition().getStops());
        }
        embedded.filter(held -> grading.equals(Grading.EMBEDDED))
                .ifPresent(held -> Bodies.replace(part, held.graded(part, Work.silent())));
        DesignFiles.save(design, target());
        return target();
    }

    /**
     * Most real parts are far thinner than their bounds, and would show only their first material. Volume over area is the
     * depth of the middle of a wall.
     */
    private void fitToWalls(List<Stop> stops) {
        Mesh skin = shape.solid().skin();
        double area = 0;
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            Vector3d first = skin.corner(triangle, 0, new Vector3d());
            area += skin.corner(triangle, 1, new Vector3d())
                            .sub(first)
                            .cross(skin.corner(triangle, 2, new Vector3d()).sub(first))
                            .length()
                    / 2;
        }
        double depth = Numbers.parse(Numbers.rounded(shape.solid().volume() / area, 1));
        for (int at = 1; at < stops.size(); at++) {
            stops.get(at).setPosition(Numbers.parse(Numbers.rounded(depth * at / (stops.size() - 1), 3)));
        }
    }
}
