package org.ombre.ui.internal.properties;

import java.io.File;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.shape.Primitive;
import org.ombre.model.Part;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** A part's name, file, unit and body. */
public final class PartSection extends ElementSection<Part> {
    public PartSection() {
        super(Part.class);
    }

    @Override
    protected void fill(Form rows, Part part) {
        rows.text("Name", "", part::getName, name -> apply(Names.rename(part, name)))
                .check(problem(part, "name"));
        rows.file(
                        "File",
                        () -> DesignFiles.folder(session().design()),
                        part::getFile,
                        file -> edit("Change Part File", () -> part.setFile(stored(file))))
                .check(problem(part, "file"))
                .check(problem(part, ""));
        rows.choice("Unit", Choices.units(), part::getUnit, unit -> edit("Change Unit", () -> part.setUnit(unit)))
                .check(problem(part, "unit"));
        rows.flag("Helper", part::isHelper, helper -> apply(PartEdits.setHelper(part, helper)))
                .help("A helper is not printed: compositions measure from its shape or are confined to it.")
                .check(problem(part, "composition"));
        if (part.getComposition() == null && !part.isHelper()) {
            rows.button(
                    "Add a Composition",
                    () -> apply(PartEdits.setHelper(part, false).named("Add Composition")));
        }
    }

    @Override
    protected Object structure(Part part) {
        return part.getComposition() == null && !part.isHelper();
    }

    /** As on the command line, a file that has the name of a primitive is that file. */
    private String stored(String text) {
        return new File(DesignFiles.folder(session().design()).toFile(), text).exists() ? Primitive.asPath(text) : text;
    }
}
