package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.model.Material;

/**
 * Removes, copies and reorders elements of any kind.
 *
 * @since 1.2
 */
public final class Structure {
    private Structure() {}

    /** Whether it is one of a list, and so can be moved and duplicated. */
    public static boolean isListed(EObject element) {
        return element.eContainmentFeature() != null
                && element.eContainmentFeature().isMany();
    }

    /** The copy follows the original, under a name of its own. */
    public static Edit duplicate(EObject element) {
        return new Edit("Duplicate", work -> {
            EObject copy = EcoreUtil.copy(element);
            EList<EObject> siblings = siblings(element);
            Names.makeUnique(copy, siblings);
            siblings.add(siblings.indexOf(element) + 1, copy);
            return List.of(copy);
        });
    }

    public static boolean canMove(EObject element, int step) {
        if (!isListed(element)) {
            return false;
        }
        int target = siblings(element).indexOf(element) + step;
        return target >= 0 && target < siblings(element).size();
    }

    /** @param step places towards the end of its list */
    public static Edit move(EObject element, int step) {
        return Edit.of(step < 0 ? "Move Up" : "Move Down", () -> {
            EList<EObject> siblings = siblings(element);
            siblings.move(siblings.indexOf(element) + step, element);
        });
    }

    /** Puts some elements of one list in the given order, in the places that they hold now. */
    public static Edit reorder(List<? extends EObject> elements) {
        return Edit.of("Reorder", () -> {
            if (Set.copyOf(elements).size() < elements.size()) {
                throw new InputException("a name is given twice");
            }
            EList<EObject> siblings = siblings(elements.get(0));
            Iterator<? extends EObject> next = elements.iterator();
            List<EObject> sorted = new ArrayList<>();
            siblings.forEach(each -> sorted.add(elements.contains(each) ? next.next() : each));
            ECollections.setEList(siblings, sorted);
        });
    }

    /** References to the elements go too. A material leaves every mix, formula and forbidden range. */
    public static Edit delete(List<? extends EObject> elements) {
        return Edit.of("Delete", work -> {
            ScalarEdits.requireUnused(elements);
            for (EObject element : EcoreUtil.filterDescendants(elements)) {
                if (element instanceof Material material) {
                    MaterialEdits.withdraw(material, work);
                }
                EcoreUtil.delete(element, true);
            }
        });
    }

    static EList<EObject> siblings(EObject element) {
        if (!isListed(element)) {
            throw new InputException("it is not one of a list");
        }
        return list(element.eContainer(), element.eContainmentFeature());
    }

    @SuppressWarnings("unchecked") // EMF gives every list as an Object.
    static <T> EList<T> list(EObject owner, EStructuralFeature feature) {
        return (EList<T>) owner.eGet(feature);
    }
}
