package org.ombre.core.storage;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;

/** A representation that can be saved with a design, and compared with others at a given accuracy. */
public interface StoringRepresentation extends Representation {
    @Override
    StoredField represent(GradedPart part, Settings settings, Resolution machine, Work work);

    /** @since 1.2 */
    @Override
    default Field loadOrRepresent(
            Contribution<Representation> self, GradedPart part, Settings settings, Resolution machine, Work work) {
        return StoredFields.represent(self, part, settings, machine, work);
    }

    /**
     * Reads what {@link StoredField#write} wrote.
     *
     * @throws InputException if it is damaged or of a newer version
     */
    StoredField read(DataInputStream in) throws IOException;

    /** The settings that aim at an accuracy with the least storage. */
    Map<String, String> settingsFor(GradedPart part, Accuracy accuracy);
}
