package org.ombre.core.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Work;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.Designs;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;

/**
 * A design in the making, as {@code ombre new} and the wizard start one: a single part without a composition, no
 * materials, and a job for the preferred machine. Edits add the rest.
 *
 * @since 1.2
 */
public final class NewDesign {
    private final Path file;
    private final Design design;
    private final Part part;

    /**
     * @param file where it will be saved
     * @param source of which only the file or the primitive is taken
     * @throws InputException if the source cannot be read, or the file holds something other than a design
     */
    public NewDesign(Path file, ShapeSource source, Work work) {
        Backups.requireReplaceable(file);
        this.file = file;
        design = Designs.create(file, List.of());
        part = (Part) PartEdits.add(design, source, false).apply(work).get(0);
        part.eUnset(ModelPackage.Literals.PART__COMPOSITION);
    }

    public Design design() {
        return design;
    }

    public Part part() {
        return part;
    }

    public Job job() {
        return design.getJobs().get(0);
    }

    /** The materials that the part's file holds, if its importer has those of the settings that it declares. */
    public Optional<FileMaterials> materialsInFile(@Nullable LengthUnit unit, Map<String, String> settings, Work work) {
        Map<String, String> own = new LinkedHashMap<>(settings);
        ShapeSource source = DesignInputs.sourceOf(part);
        own.keySet().retainAll(PartEdits.settingKeys(source));
        return FileMaterials.of(source.with(unit, "", own), work);
    }

    /** Returns the backup, if another design is replaced. */
    public Optional<Path> save() {
        return Backups.save(design, file);
    }
}
