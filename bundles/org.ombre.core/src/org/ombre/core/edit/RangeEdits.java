package org.ombre.core.edit;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.Elements;
import org.ombre.core.rules.ForbiddenRanges;
import org.ombre.model.Design;
import org.ombre.model.ForbiddenRange;
import org.ombre.model.FractionLimit;
import org.ombre.model.ModelFactory;

/**
 * Changes a design's forbidden ranges.
 *
 * @since 1.2
 */
public final class RangeEdits {
    private RangeEdits() {}

    /** @param text such as {@code B=0.4:0.6}, with commas between the limits of several materials */
    public static Edit add(Design design, String text) {
        return Edit.adding("Add Forbidden Range", design.getForbidden(), ForbiddenRanges.parse(design, text));
    }

    /** Adds a range around an even mix of the first material, to be changed. */
    public static Edit add(Design design) {
        return Edit.of("Add Forbidden Range", work -> {
            ForbiddenRange range = ModelFactory.eINSTANCE.createForbiddenRange();
            range.setName("Range");
            Names.makeUnique(range, design.getForbidden());
            design.getForbidden().add(range);
            addLimit(range).apply(work);
        });
    }

    /** Adds a limit for the next material. */
    public static Edit addLimit(ForbiddenRange range) {
        return Edit.of("Add Limit", () -> {
            FractionLimit limit = ModelFactory.eINSTANCE.createFractionLimit();
            limit.setMaterial(Elements.designOf(range)
                    .getMaterials()
                    .get(range.getLimits().size()));
            limit.setLow(0.4);
            limit.setHigh(0.6);
            range.getLimits().add(limit);
        });
    }

    /** A range goes with its last limit. */
    public static Edit removeLimit(FractionLimit limit) {
        ForbiddenRange range = (ForbiddenRange) limit.eContainer();
        return Edit.of("Remove Limit", () -> EcoreUtil.remove(range.getLimits().size() == 1 ? range : limit));
    }
}
