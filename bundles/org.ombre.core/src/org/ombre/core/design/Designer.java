package org.ombre.core.design;

import org.ombre.core.field.Field;

/**
 * Turns a composition into a field. Contribute through the {@code org.ombre.core.designers} extension point. One
 * instance serves concurrent calls, so keep it stateless.
 */
public interface Designer {
    /**
     * Called after every edit, so put off or cache what is slow. The field must not hold on to the model.
     *
     * @throws InputException if the composition cannot be used; the caller adds which composition it is
     */
    Field design(DesignerInput input);
}
