package org.ombre.ui.internal.start;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.ombre.ui.LatestTask;
import org.ombre.ui.Pixels;
import org.ombre.ui.Tasks;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.ScrollBars;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.app.Opener;
import org.ombre.ui.internal.wizard.NewDesignWizard;

/** The first thing a new user sees: how to begin, and the examples. */
public final class StartEditor extends EditorPart {
    private static final int BAR_WIDTH = 44;

    private final LatestTask listing = new LatestTask("Listing the examples");
    private ScrolledComposite scroller;
    private Composite body;

    public static void show() {
        try {
            Windows.current().getActivePage().openEditor(StartInput.INSTANCE, "org.ombre.ui.start");
        } catch (PartInitException e) {
            ILog.of(StartEditor.class).log(e.getStatus());
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        ScrollBars.keepVisible(scroller);
        body = new Composite(scroller, SWT.NONE);
        body.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        body.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(36, 24)
                .spacing(16, 10)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> reflow());

        new Label(body, SWT.NONE).setImage(Icons.get("logo"));
        Composite title = stack();
        enlarge(Labels.paragraph(title, "Ombre", 1), 12);
        Labels.paragraph(title, "Bring a part, say how its material varies, look inside, and build it.", 1);

        Composite actions = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(actions);
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(actions);
        button(actions, "New Design from a Part…", "new", () -> NewDesignWizard.open(""));
        button(
                actions,
                "Open…",
                "open",
                () -> Opener.choose(body.getShell(), "Open", true).ifPresent(Opener::open));
        Labels.paragraph(actions, "or drop a part or a design here.", 1).setLayoutData(new GridData());

        listing.submit(work -> Example.all(), this::list, failure -> Labels.paragraph(body, failure.getMessage(), 2));
    }

    private void list(List<Example> examples) {
        if (!examples.isEmpty()) {
            Label heading = Labels.paragraph(body, "Examples", 2);
            enlarge(heading, 3);
            ((GridData) heading.getLayoutData()).verticalIndent = 14;
            Labels.paragraph(body, "Each opens as a copy in your workspace, so change it freely.", 2);
        }
        for (Example example : examples) {
            colorBar(example.colors());
            Composite text = stack();
            Link link = new Link(text, SWT.NONE);
            link.setText("<a>" + Labels.literal(example.name()).replace('<', '‹') + "</a>");
            link.setData(example);
            link.addListener(
                    SWT.Selection, event -> Tasks.start("Copying the example", work -> example.copy(), Opener::open));
            if (!example.description().isBlank()) {
                Labels.paragraph(text, example.description(), 1);
            }
        }
        body.layout(true, true);
        reflow();
    }

    /** The example's materials, blending into each other. */
    private void colorBar(List<Integer> colors) {
        Canvas bar = new Canvas(body, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.BEGINNING)
                .hint(BAR_WIDTH, 18)
                .applyTo(bar);
        bar.addPaintListener(event -> {
            int blends = Math.max(1, colors.size() - 1);
            for (int i = 0; i < blends && !colors.isEmpty(); i++) {
                event.gc.setForeground(Pixels.color(colors.get(i)));
                event.gc.setBackground(Pixels.color(colors.get(Math.min(i + 1, colors.size() - 1))));
                event.gc.fillGradientRectangle(i * BAR_WIDTH / blends, 0, BAR_WIDTH / blends + 1, 18, false);
            }
        });
    }

    private Composite stack() {
        Composite stack = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(stack);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(stack);
        return stack;
    }

    private void reflow() {
        scroller.setMinHeight(body.computeSize(Math.max(300, scroller.getClientArea().width), SWT.DEFAULT).y);
    }

    private static void button(Composite parent, String text, String icon, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setImage(Icons.get(icon));
        button.addListener(SWT.Selection, event -> action.run());
    }

    private static void enlarge(Label label, int points) {
        FontDescriptor font =
                JFaceResources.getDefaultFontDescriptor().increaseHeight(points).setStyle(SWT.BOLD);
        label.setFont(JFaceResources.managerFor(label).create(font));
    }

    @Override
    public void setFocus() {
        body.setFocus();
    }

    @Override
    public void dispose() {
        listing.cancel();
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
