package org.ombre.ui.internal.tray;

import java.util.Collections;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.ombre.model.Part;
import org.ombre.ui.DesignSession;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** How many copies of a part are on the tray, with the commands that place them. */
public final class TraySection extends ElementSection<Part> {
    public TraySection() {
        super(Part.class);
    }

    @Override
    protected void fill(Form rows, Part part) {
        if (part.isHelper()) {
            rows.note("A helper is not printed, so it has no place on the tray.");
            return;
        }
        rows.note("Where the part lies for printing. Its grading goes with it, and so do the parts that it touches.");
        rows.value(
                        "Copies",
                        () -> part.getPoses().isEmpty()
                                ? "1, where it is modelled"
                                : "" + part.getPoses().size())
                .check(problem(part, "poses"));
        addCommands(rows, session());
    }

    @Override
    protected Object structure(Part part) {
        return part.isHelper();
    }

    static void addCommands(Form rows, DesignSession session) {
        Form buttons = rows.table(Collections.nCopies(2, ""));
        for (PlaceCommand command : PlaceCommand.values()) {
            Button button = buttons.button(
                    command.label(), () -> command.run(session, rows.body().getShell()));
            ((GridData) button.getLayoutData()).horizontalAlignment = SWT.FILL;
        }
    }
}
