package org.ombre.core.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.design.StoredPaths;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.storage.StoredRepresentation;

/** Saves representations beside a design, and uses them while they are current. */
public final class StoredFields {
    private StoredFields() {}

    /** What {@link #store} wrote.  */
    public record Stored(StoredRepresentation attachment, StoredField field, Path file) {
        /** Replaces what the part had of this representation. */
        public void attachTo(Part part) {
            attachmentOf(part, attachment.getRepresentation()).ifPresent(part.getAttachments()::remove);
            part.getAttachments().add(attachment);
        }
    }

    /** The part's attachment for a representation. */
    public static Optional<StoredRepresentation> attachmentOf(Part part, String representation) {
        return part.getAttachments().stream()
                .filter(StoredRepresentation.class::isInstance)
                .map(StoredRepresentation.class::cast)
                .filter(stored -> stored.getRepresentation().equalsIgnoreCase(representation))
                .findFirst();
    }

    /**
     * The part's field in a representation. A saved copy is used if the settings are its own or all defaults. One that
     * is stale or damaged gets a warning, and is made anew in memory. A posed part gets its original's, posed.
     */
    public static Field represent(
            Contribution<Representation> representation,
            GradedPart part,
            Settings settings,
            Resolution machine,
            Work work) {
        GradedPart original = part.original();
        if (original != part) {
            return part.withOriginal(original.withField(represent(representation, original, settings, machine, work)))
                    .field();
        }
        Optional<StoredRepresentation> saved = attachmentOf(part.source(), representation.id());
        Settings chosen = settings;
        if (saved.isPresent() && representation.instance() instanceof StoringRepresentation storing) {
            Settings own = representation.settings(Elements.settings(saved.get()));
            if (settings.asMap().equals(own.asMap())
                    || settings.asMap().equals(representation.settings(Map.of()).asMap())) {
                Optional<StoredField> field = load(saved.get(), storing, part, work);
                if (field.isPresent()) {
                    return field.get();
                }
                chosen = own;
            }
        }
        return make(representation, part, chosen, machine, work);
    }

    /**
     * Makes the representation and writes its bulk data beside the design. It is that of the part before any pose.
     *
     * @throws InputException if the representation stores nothing, or the file cannot be written
     */
    public static Stored store(
            Contribution<Representation> representation,
            GradedPart part,
            Map<String, String> values,
            Resolution machine,
            Work work) {
        if (!(representation.instance() instanceof StoringRepresentation)) {
            throw new InputException(representation + " has nothing to store");
        }
        StoredField field =
                (StoredField) make(representation, part.original(), representation.settings(values), machine, work);
        Design design = Elements.designOf(part.source());
        Path file = fileFor(part.source(), representation.id());
        String fingerprint = Fingerprint.of(part);
        AtomicFiles.write(file, out -> StoreFile.write(out, fingerprint, field));
        StoredRepresentation attachment = field.describe();
        attachment.setRepresentation(representation.id());
        attachment.setFile(FilePaths.relative(DesignFiles.folder(design), file));
        Elements.putSettings(attachment, values);
        return new Stored(attachment, field, file);
    }

    private static Field make(
            Contribution<Representation> representation,
            GradedPart part,
            Settings settings,
            Resolution machine,
            Work work) {
        return representation.apply(instance -> instance.represent(part, settings, machine, work));
    }

    private static Optional<StoredField> load(
            StoredRepresentation saved, StoringRepresentation representation, GradedPart part, Work work) {
        String reason;
        try {
            Path file = FilePaths.resolve(DesignFiles.folder(Elements.designOf(saved)), saved.getFile());
            return Optional.of(StoreFile.read(
                    file,
                    print -> print.equals(Fingerprint.of(part)) || print.equals(Fingerprint.ofNamedFiles(part)),
                    representation));
        } catch (NoSuchFileException e) {
            reason = "it is missing";
        } catch (IOException e) {
            reason = "it is damaged or cannot be read";
        } catch (InputException e) {
            reason = e.getMessage();
        }
        work.report(Problem.warning(Elements.describe(saved) + ": " + saved.getFile() + " is not used, because "
                        + reason + "; store the representation again to save time")
                .about(part.source()));
        return Optional.empty();
    }

    /** Named after the design and the part, and clear of other people's files and those of the design's other parts. */
    private static Path fileFor(Part part, String representation) {
        Design design = Elements.designOf(part);
        Path folder = DesignFiles.folder(design);
        List<String> taken = new ArrayList<>(StoredPaths.of(design));
        attachmentOf(part, representation).ifPresent(old -> taken.remove(old.getFile()));
        String stem = FilePaths.stem(Path.of(design.eResource().getURI().toFileString())) + "."
                + part.getName().replaceAll("[^\\p{L}\\p{N}_-]+", "_");
        for (int number = 1; ; number++) {
            String name = stem + (number == 1 ? "" : "-" + number) + "." + representation;
            Path file = folder.resolve(name);
            if (taken.stream().noneMatch(name::equalsIgnoreCase) && (!Files.exists(file) || StoreFile.isOurs(file))) {
                return file;
            }
        }
    }
}
