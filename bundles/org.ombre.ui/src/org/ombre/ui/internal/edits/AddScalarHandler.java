package org.ombre.ui.internal.edits;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.edit.ScalarEdits;
import org.ombre.model.Part;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;

/** Adds a scalar to the selected part, or to the only one that is printed. */
public final class AddScalarHandler extends DesignHandler {
    @Override
    public boolean isEnabled() {
        return DesignSession.active().flatMap(AddScalarHandler::part).isPresent();
    }

    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        part(session).ifPresent(part -> session.apply(ScalarEdits.add(part)));
    }

    private static Optional<Part> part(DesignSession session) {
        List<Part> printed = session.design().getParts().stream()
                .filter(part -> !part.isHelper())
                .toList();
        return printed.size() == 1
                ? Optional.of(printed.get(0))
                : session.selected(Part.class).filter(printed::contains);
    }
}
