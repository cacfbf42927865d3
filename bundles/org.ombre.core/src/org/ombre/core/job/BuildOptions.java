package org.ombre.core.job;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How to run one build.
 *
 * @param layers null for all
 * @param force builds in spite of broken rules
 */
public record BuildOptions(Path folder, @Nullable LayerRange layers, boolean force) {
    public BuildOptions(Path folder) {
        this(folder, null, false);
    }
}
