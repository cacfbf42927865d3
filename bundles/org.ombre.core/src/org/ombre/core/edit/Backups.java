package org.ombre.core.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FileErrors;
import org.ombre.model.Design;

/**
 * Saves a design under a name that another may have. That one is kept beside it as {@code NAME.fgm.bak}, or {@code
 * .bak2}, {@code .bak3} and so on: no backup is ever overwritten.
 *
 * @since 1.2
 */
public final class Backups {
    private Backups() {}

    /** @throws InputException if the file holds something other than a design */
    public static void requireReplaceable(Path file) {
        if (hasContent(file) && !DesignFiles.isDesign(file)) {
            throw new InputException(file + ": exists and is not a design, so it is not overwritten");
        }
    }

    /** Where the design that the file holds now would be kept; empty if it holds none. */
    public static Optional<Path> placeFor(Path file) {
        if (!hasContent(file)) {
            return Optional.empty();
        }
        try {
            for (int number = 1; ; number++) {
                Path backup = file.resolveSibling(file.getFileName() + ".bak" + (number == 1 ? "" : number));
                if (!Files.exists(backup, LinkOption.NOFOLLOW_LINKS)
                        || Files.isRegularFile(backup, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(file, backup) < 0) {
                    return Optional.of(backup);
                }
            }
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Returns the backup, if a design was replaced. */
    public static Optional<Path> save(Design design, Path file) {
        requireReplaceable(file);
        Optional<Path> backup = placeFor(file);
        backup.filter(Files::notExists).ifPresent(copy -> AtomicFiles.write(copy, out -> Files.copy(file, out)));
        DesignFiles.save(design, file);
        return backup;
    }

    private static boolean hasContent(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }
}
