package org.ombre.core.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.TemporaryFolder;
import org.ombre.model.Design;

/**
 * A design that is opened, edited and saved in one go, as a command does. No file changes before {@link #save}, so the
 * edits take effect all together or not at all.
 *
 * @since 1.2
 */
public final class EditedFile {
    private final Path file;
    private final Work work;
    private final Design design;
    private final Design original;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * What {@link #save} did.
     *
     * @param graded empty if the design still cannot be evaluated
     * @param backup of another design that had the same name
     */
    public record Saved(Path file, Optional<GradedDesign> graded, Optional<Path> backup) {}

    /** Opens the design even if a part file, an extension or a plug-in is missing. */
    public EditedFile(Path file, Work work) {
        this.file = file;
        this.work = work;
        design = DesignFiles.load(file);
        original = DesignFiles.snapshot(design);
    }

    public Design design() {
        return design;
    }

    /** Returns the elements that were made. */
    public List<EObject> apply(Edit edit) {
        return edit.apply(work());
    }

    /** For making and applying edits. Its warnings are held back until the design is saved, since they may not come true. */
    public Work work() {
        return work.reportingTo(warnings::add);
    }

    /**
     * Checks the design and saves it. Errors that it had when it was opened are only warned of, so that it can be repaired
     * one step at a time.
     *
     * @param output null for the file that was opened
     * @throws InputException if the edits have brought a new error; nothing is then written
     */
    public Saved save(@Nullable Path output) {
        Faults faults = Faults.of(design, work());
        if (!faults.errors().isEmpty()) {
            Optional<Problem> added = faults.firstNotIn(Faults.of(original, work.reportingTo(problem -> {})));
            if (added.isPresent()) {
                throw new InputException(
                        file + " is not changed, since the result would be invalid: "
                                + added.get().message(),
                        null,
                        added.get().element());
            }
        }
        requireReadable();
        Path target = output == null ? file : output;
        Optional<Path> backup = Optional.empty();
        if (isOpened(target)) {
            DesignFiles.save(design, target);
        } else {
            backup = Backups.save(design, target);
        }
        warnings.forEach(work::report);
        faults.graded().ifPresent(graded -> TrayCoordinates.warnOfStored(original, graded, work));
        faults.errors().forEach(error -> work.warn("still to repair: " + error.message()));
        return new Saved(target, faults.graded(), backup);
    }

    /** What is kept from extensions is written as it stands, so an edit of it could make a file that does not open. */
    private void requireReadable() {
        try (TemporaryFolder folder = new TemporaryFolder("ombre-edit")) {
            Path trial = folder.path().resolve("trial." + DesignFiles.EXTENSION);
            try {
                DesignFiles.save(DesignFiles.snapshot(design), trial);
                DesignFiles.load(trial);
            } catch (InputException e) {
                throw new InputException(
                        file + " is not changed, since the result could not be saved and opened again: "
                                + e.getMessage().replace(trial + ": ", ""),
                        e);
            }
        }
    }

    private boolean isOpened(Path target) {
        try {
            return Files.exists(target) && Files.isSameFile(file, target);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }
}
