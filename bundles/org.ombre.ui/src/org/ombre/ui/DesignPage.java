package org.ombre.ui;

import org.eclipse.swt.widgets.Composite;

/**
 * A page of the design editor. Contribute through the {@code org.ombre.ui.pages} extension point. Each editor has its
 * own instance, made when the page is first shown. Free resources in a dispose listener of the page's control.
 */
public interface DesignPage {
    /** @param parent has a {@code FillLayout} */
    void create(Composite parent, DesignSession session);

    void setFocus();

    /** A hidden page should put off its drawing. First called after {@link #create}. */
    default void setVisible(boolean visible) {}
}
