package org.ombre.core.design;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingType;
import org.ombre.core.shape.Primitive;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.ExtraValue;
import org.ombre.model.Job;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Setting;

/** Finds the paths that a design stores: every attribute named {@code file}, and every setting of the type file. A primitive is no path. */
public final class StoredPaths {
    private StoredPaths() {}

    /** In the order of the design, as stored. */
    public static List<String> of(Design design) {
        List<String> paths = new ArrayList<>();
        rewrite(design, path -> {
            paths.add(path);
            return path;
        });
        return paths;
    }

    /** Replaces each path that is not empty. Those that stay the same are not touched. */
    public static void rewrite(Design design, UnaryOperator<String> change) {
        design.eAllContents().forEachRemaining(element -> {
            if (element instanceof Part part) {
                if (!DesignInputs.isPrimitive(part)) {
                    rewrite(part, ModelPackage.Literals.PART__FILE, path -> Primitive.asPath(change.apply(path)));
                }
            } else if (element.eClass().getEStructuralFeature("file") instanceof EAttribute file) {
                rewrite(element, file, change);
            } else if (element instanceof ExtraValue value && value.getName().equals("file")) {
                rewrite(element, ModelPackage.Literals.EXTRA_VALUE__TEXT, change);
            } else if (element instanceof Setting setting && isFile(setting)) {
                rewrite(element, ModelPackage.Literals.SETTING__VALUE, change);
            }
        });
    }

    /** Format version 1 has no primitives, so there a part's file may have the name of one. This marks it as a path. */
    static void keepFilesOfVersion1(Design design) {
        for (Part part : design.getParts()) {
            if (DesignInputs.isPrimitive(part) && exists(DesignFiles.folder(design), part.getFile())) {
                part.setFile(Primitive.asPath(part.getFile()));
            }
        }
    }

    private static boolean exists(Path folder, String name) {
        return new File(folder.toFile(), name).exists();
    }

    private static void rewrite(EObject element, EAttribute attribute, UnaryOperator<String> change) {
        if (element.eGet(attribute) instanceof String path && !path.isBlank()) {
            String changed = change.apply(path);
            if (!changed.equals(path)) {
                element.eSet(attribute, changed);
            }
        }
    }

    private static boolean isFile(Setting setting) {
        Configurable owner = (Configurable) setting.eContainer();
        Optional<? extends Contribution<?>> contribution = owner instanceof Job job
                ? ExtensionPoint.MACHINES.find(job.getMachine())
                : Scalars.contributionOf(owner);
        return contribution.isPresent()
                && contribution.get().settingSpecs(Elements.settings(owner)).stream()
                        .anyMatch(spec ->
                                spec.type() == SettingType.FILE && spec.key().equals(setting.getKey()));
    }
}
