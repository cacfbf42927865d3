package org.ombre.ui.representations.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Lets a form scroll. */
final class Scrolling {
    private Scrolling() {}

    static void follow(ScrolledComposite scroller, Composite content) {
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        content.addListener(SWT.Modify, event -> fit(scroller));
        scroller.addListener(SWT.Resize, event -> fit(scroller));
    }

    static void fit(ScrolledComposite scroller) {
        scroller.setMinHeight(scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
}
