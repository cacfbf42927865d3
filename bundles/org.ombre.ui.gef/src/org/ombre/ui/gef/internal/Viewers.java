package org.ombre.ui.gef.internal;

import java.util.List;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.widgets.Composite;

/** GEF viewers whose figures are in the pixels of their control, and the one place that reads GEF's raw lists. */
public final class Viewers {
    private Viewers() {}

    /** Its commands run at once and are not kept: they edit through the session, which has the undo stack. */
    public static EditDomain domain() {
        EditDomain domain = new EditDomain();
        domain.setCommandStack(new CommandStack() {
            @Override
            public void execute(Command command) {
                if (command != null && command.canExecute()) {
                    command.execute();
                }
            }
        });
        domain.setDefaultTool(new SteadySelection());
        domain.loadDefaultTool();
        return domain;
    }

    public static GraphicalViewer create(Composite parent, EditDomain domain) {
        GraphicalViewer viewer = new GraphicalViewerImpl();
        viewer.setRootEditPart(new SimpleRootEditPart());
        viewer.createControl(parent);
        domain.addViewer(viewer);
        return viewer;
    }

    public static <T extends EditPart> List<T> children(EditPart parent, Class<T> type) {
        List<?> children = parent.getChildren();
        return children.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
