package org.ombre.core.internal.xmi;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ombre.model.Design;
import org.ombre.model.ModelPackage;

/** What each version of the design format can hold. A design is saved in the lowest, so that older releases open it. */
public final class FormatVersions {
    public static final int FIRST = 1;
    public static final int NEWEST = 2;

    /** The features that version 2 added to the classes of version 1. */
    private static final Set<EStructuralFeature> ADDED =
            Set.of(ModelPackage.Literals.PART__POSES, ModelPackage.Literals.PART__SCALARS);

    private FormatVersions() {}

    /** Whether the feature came after version 1, so that an extension may have an attribute of the same name. */
    public static boolean isAdded(EStructuralFeature feature) {
        return ADDED.contains(feature);
    }

    /** Whether the design sets any such feature. */
    public static boolean usesAdded(Design design) {
        Iterable<EObject> elements = design::eAllContents;
        for (EObject element : elements) {
            if (ADDED.stream()
                    .anyMatch(
                            feature -> feature.getEContainingClass().isInstance(element) && element.eIsSet(feature))) {
                return true;
            }
        }
        return false;
    }
}
