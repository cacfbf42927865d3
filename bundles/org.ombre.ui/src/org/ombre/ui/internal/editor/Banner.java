package org.ombre.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISharedImages;
import org.ombre.core.Problem;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Job;
import org.ombre.model.Part;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.app.Opener;
import org.ombre.ui.internal.session.Session;

/** The strip above the pages that says what is wrong and offers a way out. It takes no room while all is well. */
final class Banner {
    private final Composite strip;
    private final Label text;
    private final Button button;
    private Runnable action = () -> {};

    Banner(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 6)
                .spacing(8, 0)
                .applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        new Label(strip, SWT.NONE).setImage(Icons.shared(ISharedImages.IMG_OBJS_ERROR_TSK));
        text = Labels.paragraph(strip, "", 1);
        ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
        button = new Button(strip, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        setVisible(false);
    }

    void show(String message, String offer, Runnable taken) {
        text.setText(Labels.literal(Labels.sentence(message)));
        button.setText(offer);
        button.requestLayout();
        action = taken;
        setVisible(true);
    }

    /** The error that keeps the design from being evaluated, if there is one. */
    void showFault(Session session) {
        Optional<Problem> fault = session.ownProblems().stream()
                .filter(problem -> problem.isError() && !(problem.element() instanceof Job))
                .findFirst();
        if (fault.isEmpty()) {
            if (strip.getVisible()) {
                setVisible(false);
            }
        } else if (fault.get().element() instanceof Part part
                && List.of("", "file").contains(fault.get().key())) {
            show(fault.get().message(), "Locate Part File…", () -> locate(session, part));
        } else {
            show(fault.get().message(), "Show", () -> {
                session.reveal(fault.get());
                Windows.showView(IPageLayout.ID_PROP_SHEET);
            });
        }
    }

    private void locate(DesignSession session, Part part) {
        Opener.choose(strip.getShell(), "Locate the File of " + part.getName(), false)
                .ifPresent(file -> session.apply(PartEdits.relocate(part, new ShapeSource(file))));
    }

    private void setVisible(boolean visible) {
        strip.setVisible(visible);
        ((GridData) strip.getLayoutData()).exclude = !visible;
        text.requestLayout();
    }
}
