package org.ombre.core.storage;

import java.io.DataOutputStream;
import java.io.IOException;
import org.ombre.core.field.Field;

/** A representation's field whose storage a {@link StorageComparison} can measure. */
public interface SizedField extends Field {
    /** Writes all its data, uncompressed. */
    void write(DataOutputStream out) throws IOException;
}
