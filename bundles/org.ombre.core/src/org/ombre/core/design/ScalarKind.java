package org.ombre.core.design;

import org.ombre.core.field.ScalarField;

/**
 * Computes one number at every point of a part, such as a distance or a stress. Contribute through the {@code
 * org.ombre.core.scalars} extension point; the kind can then drive stops, a property or a mask, and formulas can name it.
 * One instance serves concurrent calls, so keep it stateless.
 *
 * @since 1.2
 */
public interface ScalarKind {
    /**
     * Called after every edit, so put off or cache what is slow. The field must not hold on to the model. Give it a tight
     * {@code range} if you can: builds skip all places where its value does not matter.
     *
     * @throws InputException if the settings cannot be used; the caller adds whose they are
     */
    ScalarField field(ScalarInput input);
}
