package org.ombre.ui.internal;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Scroll bars that hide until the pointer comes would leave no sign of the rows further down. */
public final class ScrollBars {
    private static final String WIDTH = ScrollBars.class.getName();

    private ScrollBars() {}

    /** For this scroller, or the outermost ones within the control. */
    public static void keepVisible(Control control) {
        if (control instanceof ScrolledComposite scroller) {
            scroller.setScrollbarsMode(SWT.NONE);
            // GTK takes a bar's room only after the layout that showed it, and tells nobody.
            scroller.addListener(SWT.Paint, event -> {
                Integer width = scroller.getClientArea().width;
                if (!width.equals(scroller.getData(WIDTH))) {
                    scroller.setData(WIDTH, width);
                    Windows.later(() -> fit(scroller));
                }
            });
        } else if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(ScrollBars::keepVisible);
        }
    }

    private static void fit(ScrolledComposite scroller) {
        if (!scroller.isDisposed()) {
            scroller.layout();
        }
    }
}
