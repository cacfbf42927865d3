package org.ombre.ui.internal.editor;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The markers of the open designs. */
public final class ProblemsView extends MarkerSupportView {
    public ProblemsView() {
        super("org.ombre.ui.problems");
    }
}
