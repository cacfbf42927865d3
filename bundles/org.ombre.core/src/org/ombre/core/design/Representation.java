package org.ombre.core.design;

import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;

/**
 * Stores a part's field in some form, which is a field again, so that any design reaches any machine. Contribute through
 * the {@code org.ombre.core.representations} extension point. Keep it stateless.
 */
public interface Representation {
    /** @param machine the resolution that the result is for, from which defaults may follow */
    Field represent(GradedPart part, Settings settings, Resolution machine, Work work);
}
