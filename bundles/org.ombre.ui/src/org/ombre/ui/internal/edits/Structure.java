package org.ombre.ui.internal.edits;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.FractionLimit;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Share;
import org.ombre.ui.DesignSession;

/** Adds, removes and reorders the elements of a design, each time as one undoable step. */
public final class Structure {
    private Structure() {}

    public static void addMaterial(DesignSession session) {
        Design design = session.design();
        add(session, "Add Material", design.getMaterials(), Designs.newMaterial(design, nextMaterialName(design)));
    }

    public static String nextMaterialName(Design design) {
        int count = design.getMaterials().size();
        String stem = count < 26 ? "Material " + (char) ('A' + count) : "Material";
        return Designs.unusedName(
                stem, design.getMaterials().stream().map(Material::getName).toList());
    }

    public static void addPart(DesignSession session, Path file, boolean helper) {
        Design design = session.design();
        Part part = Designs.newPart(
                design, file, Compositions.uniform(design, design.getMaterials().size() - 1));
        if (helper) {
            part.setHelper(true);
            part.setComposition(null);
        }
        add(session, helper ? "Add Helper Part" : "Add Part", design.getParts(), part);
    }

    public static void addChild(DesignSession session, Composition parent) {
        add(session, "Add Nested Composition", parent.getChildren(), Compositions.uniform(session.design(), 0));
    }

    public static void addJob(DesignSession session) {
        Job job = Designs.newJob(ExtensionPoint.MACHINES.preferred());
        rename(job, session.design().getJobs());
        add(session, "Add Job", session.design().getJobs(), job);
    }

    /** Whether it is one of a list, and so can be moved and duplicated. */
    public static boolean isListed(EObject element) {
        return element.eContainmentFeature() != null
                && element.eContainmentFeature().isMany();
    }

    public static void duplicate(DesignSession session, EObject element) {
        EObject copy = EcoreUtil.copy(element);
        EList<EObject> siblings = siblings(element);
        rename(copy, siblings);
        session.edit("Duplicate", () -> siblings.add(siblings.indexOf(element) + 1, copy));
        session.select(List.of(copy));
    }

    public static boolean canMove(EObject element, int step) {
        if (!isListed(element)) {
            return false;
        }
        int target = siblings(element).indexOf(element) + step;
        return target >= 0 && target < siblings(element).size();
    }

    public static void move(DesignSession session, EObject element, int step) {
        EList<EObject> siblings = siblings(element);
        session.edit(
                step < 0 ? "Move Up" : "Move Down", () -> siblings.move(siblings.indexOf(element) + step, element));
    }

    public static void delete(DesignSession session, List<EObject> elements) {
        session.edit("Delete", () -> {
            for (EObject element : EcoreUtil.filterDescendants(elements)) {
                if (element instanceof Material material) {
                    withdraw(material);
                }
                EcoreUtil.delete(element, true);
            }
        });
    }

    /** Takes a material out of every mix and formula. A mix of it alone passes to another material. */
    private static void withdraw(Material material) {
        Design design = Elements.designOf(material);
        Optional<Material> heir = design.getMaterials().stream()
                .filter(other -> other != material)
                .findFirst();
        for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(material, design)) {
            if (use.getEObject() instanceof Share share
                    && share.eContainer().eContents().size() == 1
                    && heir.isPresent()) {
                share.setMaterial(heir.get());
            } else if (use.getEObject() instanceof FractionLimit limit) {
                EcoreUtil.remove(limit.eContainer());
            } else if (use.getEObject() instanceof Share || use.getEObject() instanceof Formula) {
                EcoreUtil.remove(use.getEObject());
            }
        }
    }

    /** Makes its name, if it has one, differ from the others'. */
    public static void rename(EObject element, List<? extends EObject> others) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        if (name != null && element.eGet(name) instanceof String stem && !stem.isEmpty()) {
            List<String> taken = others.stream()
                    .filter(other -> other != element && other.eClass() == element.eClass())
                    .map(other -> (String) other.eGet(name))
                    .toList();
            element.eSet(name, Designs.unusedName(stem, taken));
        }
    }

    private static <T extends EObject> void add(DesignSession session, String label, List<T> list, T element) {
        session.edit(label, () -> list.add(element));
        session.select(List.of(element));
    }

    @SuppressWarnings("unchecked") // EMF gives every containment list as an Object.
    private static EList<EObject> siblings(EObject element) {
        return (EList<EObject>) element.eContainer().eGet(element.eContainmentFeature());
    }
}
