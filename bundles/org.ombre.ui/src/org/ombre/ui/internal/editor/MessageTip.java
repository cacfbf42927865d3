package org.ombre.ui.internal.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.ombre.ui.internal.Labels;

/** Shows the whole of the message under the pointer. A row cuts off its end, which says what to do. */
final class MessageTip {
    private static final String INSTALLED = MessageTip.class.getName();

    private MessageTip() {}

    static void install(Control control) {
        if (control instanceof Tree tree && tree.getData(INSTALLED) == null) {
            tree.setData(INSTALLED, true);
            tree.addListener(SWT.MouseMove, event -> {
                TreeItem row = tree.getItem(new Point(event.x, event.y));
                tree.setToolTipText(row == null ? null : Labels.literal(row.getText()));
            });
        }
    }
}
