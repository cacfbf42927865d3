package org.ombre.ui.internal.properties;

import org.ombre.core.design.DesignFiles;
import org.ombre.model.Part;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.edits.Compositions;

/** A part's name, file, unit and body. */
public final class PartSection extends ElementSection<Part> {
    public PartSection() {
        super(Part.class);
    }

    @Override
    protected void fill(Form rows, Part part) {
        rows.text("Name", "", part::getName, name -> {
                    Choices.requireUnused(name, part, session().design().getParts(), Part::getName);
                    edit("Rename", () -> part.setName(name.strip()));
                })
                .check(problem(part, "name"));
        rows.file(
                        "File",
                        () -> DesignFiles.folder(session().design()),
                        part::getFile,
                        file -> edit("Change Part File", () -> part.setFile(file)))
                .check(problem(part, "file"))
                .check(problem(part, ""));
        rows.choice("Unit", Choices.units(), part::getUnit, unit -> edit("Change Unit", () -> part.setUnit(unit)))
                .check(problem(part, "unit"));
        rows.flag(
                        "Helper",
                        part::isHelper,
                        helper -> edit(helper ? "Make Helper" : "Print Part", () -> setHelper(part, helper)))
                .help("A helper is not printed: compositions measure from its shape or are confined to it.")
                .check(problem(part, "composition"));
        if (part.getComposition() == null && !part.isHelper()) {
            rows.button("Add a Composition", () -> edit("Add Composition", () -> setHelper(part, false)));
        }
    }

    @Override
    protected Object structure(Part part) {
        return part.getComposition() == null && !part.isHelper();
    }

    private void setHelper(Part part, boolean helper) {
        part.setHelper(helper);
        if (!helper && part.getComposition() == null) {
            part.setComposition(Compositions.uniform(session().design(), 0));
        }
    }
}
