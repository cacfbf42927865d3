package org.ombre.ui.internal.properties;

import org.ombre.model.Design;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** The design's name and description. */
public final class DesignSection extends ElementSection<Design> {
    public DesignSection() {
        super(Design.class);
    }

    @Override
    protected void fill(Form rows, Design design) {
        rows.text("Name", "", design::getName, name -> edit("Rename", () -> design.setName(name)));
        rows.lines(
                "Description",
                design::getDescription,
                text -> edit("Change Description", () -> design.setDescription(text)));
    }
}
