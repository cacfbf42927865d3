package org.ombre.core.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Bodies;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;

/**
 * Changes a design's parts. Of a {@link ShapeSource}, only the file or the primitive is taken.
 *
 * @since 1.2
 */
public final class PartEdits {
    private PartEdits() {}

    /** Adds a helper, or a part that is all of the last material. */
    public static Edit add(Design design, ShapeSource source, boolean isHelper) {
        return new Edit(isHelper ? "Add Helper Part" : "Add Part", work -> {
            Shapes.importerOf(source); // Refuses a file that is missing or holds no part.
            Part part = Designs.newPart(
                    design,
                    source,
                    Compositions.uniform(design, design.getMaterials().size() - 1));
            if (isHelper) {
                part.setHelper(true);
                part.eUnset(ModelPackage.Literals.PART__COMPOSITION);
            }
            design.getParts().add(part);
            return List.of(part);
        });
    }

    /** The settings of an importer that does not read the new source are dropped. */
    public static Edit setSource(Part part, ShapeSource source) {
        return Edit.of("Change Part File", () -> {
            List<String> keys = settingKeys(source);
            part.setFile(source.toStored(DesignFiles.folder(Elements.designOf(part))));
            part.getSettings().removeIf(setting -> !keys.contains(setting.getKey()));
        });
    }

    /** Gives a new source to a part whose file has moved, and to the other parts of that file. */
    public static Edit relocate(Part part, ShapeSource source) {
        String old = part.getFile();
        return Edit.all(
                "Locate Part File",
                Elements.designOf(part).getParts().stream()
                        .filter(each ->
                                each == part || !old.isEmpty() && each.getFile().equals(old))
                        .map(each -> setSource(each, source))
                        .toList());
    }

    /** A part that is printed from now on, and has no composition, is all of the first material. */
    public static Edit setHelper(Part part, boolean isHelper) {
        return Edit.of(isHelper ? "Make Helper" : "Print Part", () -> {
            part.setHelper(isHelper);
            if (!isHelper && part.getComposition() == null) {
                part.setComposition(Compositions.uniform(Elements.designOf(part), 0));
            }
        });
    }

    /** Replaces a part by one for each of its bodies, as {@link Bodies#split} makes them. Slow the first time. */
    public static Edit split(Part part) {
        return new Edit(
                "Split into Bodies", work -> replace(part, Bodies.split(part, work.reportingTo(problem -> {}))));
    }

    /** Gives a part the mixes that its file holds. Where they differ from body to body, each body becomes a part. */
    public static Edit gradeFromFile(Part part, FileMaterials materials) {
        return new Edit("Change Grading", work -> replace(part, materials.graded(part, work)));
    }

    /** The materials that a part's file holds. */
    public static Optional<FileMaterials> materialsOf(Part part, Work work) {
        return FileMaterials.of(DesignInputs.sourceOf(part), work);
    }

    /** Those that its importer declares; none for a primitive. */
    static List<String> settingKeys(ShapeSource source) {
        return Shapes.importerOf(source).stream()
                .flatMap(importer -> importer.settingSpecs().stream())
                .map(SettingSpec::key)
                .toList();
    }

    /** The elements that measure from a part or are confined to it. */
    static List<EObject> users(Part part) {
        return EcoreUtil.UsageCrossReferencer.find(part, Elements.designOf(part)).stream()
                .map(EStructuralFeature.Setting::getEObject)
                .filter(Configurable.class::isInstance)
                .toList();
    }

    private static List<Part> replace(Part part, List<Part> others) {
        List<EObject> users = users(part);
        if (!users.isEmpty()) {
            throw new InputException(Elements.describe(users.get(0))
                    + " measures from this part as a whole; choose another body for it first");
        }
        Bodies.replace(part, others);
        return others.subList(0, 1);
    }
}
