package org.ombre.core.design;

import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;

/**
 * Stores a part's field in some form, which is a field again, so that any design reaches any machine. Contribute through
 * the {@code org.ombre.core.representations} extension point. Keep it stateless.
 */
public interface Representation {
    /** @param machine the resolution that the result is for, from which defaults may follow */
    Field represent(GradedPart part, Settings settings, Resolution machine, Work work);

    /**
     * What a job asks for: as {@link #represent}, but a copy that is saved with the design may be used.
     *
     * @param self the contribution that this is the instance of
     * @since 1.2
     */
    default Field loadOrRepresent(
            Contribution<Representation> self, GradedPart part, Settings settings, Resolution machine, Work work) {
        return represent(part, settings, machine, work);
    }
}
