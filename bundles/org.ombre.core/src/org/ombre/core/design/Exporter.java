package org.ombre.core.design;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;

/**
 * Writes a design for other programs. Contribute through the {@code org.ombre.core.exporters} extension point. Keep it
 * stateless.
 */
public interface Exporter {
    /**
     * Writes one file. The caller gives it its name once it is complete.
     *
     * @return figures for the user, such as a count of elements, under keys like {@code volume_mm3}; may be empty
     */
    Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work) throws IOException;
}
