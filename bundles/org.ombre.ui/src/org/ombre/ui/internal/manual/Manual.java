package org.ombre.ui.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.io.FileErrors;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.Windows;

/** Shows the pages that come with Ombre. It is made of plain widgets, because a system may have no browser for SWT. */
public final class Manual extends Dialog {
    private static final int CONTENTS = IDialogConstants.CLIENT_ID;

    private final Path contents = Path.of(System.getProperty("ombre.home", ""), "docs", "README.md");
    private final Deque<Place> left = new ArrayDeque<>();
    private Path shown = contents.resolveSibling("guides").resolve("getting-started.md");
    private ScrolledComposite scroller;

    /** Where the reader was, for Back. */
    private record Place(Path page, int scrolled) {}

    public Manual(Shell parent) {
        super(parent);
        setShellStyle(SWT.SHELL_TRIM);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Manual");
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(MarkdownPage.WIDTH + 70, 700)
                .applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> reflow());
        show(shown);
        return scroller;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.BACK_ID, "Back", false).setEnabled(false);
        createButton(parent, CONTENTS, "Contents", false);
        createButton(parent, OK, "Close", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == CONTENTS) {
            visit(contents, "");
        } else if (id == IDialogConstants.BACK_ID) {
            Place place = left.pop();
            show(place.page());
            scroller.setOrigin(0, place.scrolled());
        } else {
            super.buttonPressed(id);
        }
    }

    private void visit(Path page, String anchor) {
        left.push(new Place(shown, scroller.getOrigin().y));
        show(page).heading(anchor).ifPresent(heading -> scroller.setOrigin(0, heading.getLocation().y));
    }

    private MarkdownPage show(Path page) {
        shown = page;
        Optional.ofNullable(getButton(IDialogConstants.BACK_ID)).ifPresent(back -> back.setEnabled(!left.isEmpty()));
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        Composite body = new Composite(scroller, SWT.NONE);
        body.setBackground(body.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        body.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(24, 16).spacing(0, 10).applyTo(body);
        MarkdownPage laidOut = new MarkdownPage(body, page, target -> Windows.later(() -> follow(page, target)));
        try {
            laidOut.add(Files.readString(page));
        } catch (IOException e) {
            Labels.paragraph(body, FileErrors.reading(page, e).getMessage(), 1);
        }
        scroller.setContent(body);
        reflow();
        body.layout();
        scroller.setOrigin(0, 0);
        return laidOut;
    }

    private void follow(Path from, String target) {
        String name = target.replaceFirst("#.*", "");
        if (name.contains("://")) {
            Program.launch(target);
            return;
        }
        Path file = name.isEmpty() ? from : from.resolveSibling(name);
        if (!file.toString().endsWith(".md")) {
            Program.launch(file.toAbsolutePath().toString());
        } else if (!scroller.isDisposed()) {
            visit(file, target.replaceFirst("[^#]*#?", ""));
        }
    }

    private void reflow() {
        if (scroller.getContent() != null && scroller.getClientArea().width > 0) {
            scroller.setMinHeight(scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }
    }
}
