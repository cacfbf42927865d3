package org.ombre.ui.designers.internal;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.InputException;
import org.ombre.core.design.Bodies;
import org.ombre.core.edit.PartEdits;
import org.ombre.model.Part;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

/** Replaces the selected part by one for each of its bodies. */
public final class SplitHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        List<Part> parts = session.design().getParts();
        Part part = session.selected(Part.class)
                .or(() -> parts.stream().findFirst().filter(only -> parts.size() == 1))
                .orElseThrow(() -> new InputException("select the part to split in the Outline"));
        Part copy = Owners.detached(session, part, Part.class);
        // Reading the bodies is slow the first time. Once they are cached, the live part splits at once.
        Tasks.start("Split into Bodies", work -> Bodies.split(copy, work), trial -> {
            if (DesignSession.of(part).isPresent()) {
                session.apply(PartEdits.split(part));
            }
        });
    }
}
