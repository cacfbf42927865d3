package org.ombre.core.shape;

import java.io.IOException;
import java.nio.file.Path;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;

/**
 * Reads one kind of part file. Contribute through the {@code org.ombre.core.importers} extension point.
 *
 * <p>An importer reports what the file holds, in the file's own unit. It gives triangles, or {@linkplain Imported#of a
 * geometry} that has none. Repair, scaling and placement happen afterwards.
 * One instance serves concurrent calls, so keep it stateless.
 */
public interface Importer {
    /**
     * Whether the content is of this format, even if it is damaged further on. Must be quick. If no importer recognises
     * a file, the one that declares its extension reads it, so that the error can be specific.
     */
    boolean recognises(FileHead head);

    /** @throws InputException with the place (such as the line) and the cause; the caller adds the file's name */
    Imported read(Path file, Settings settings, Work work) throws IOException;
}
