package org.ombre.ui.representations.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.extension.Contribution;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.SettingsForm;

/** Chooses one of some contributions and its settings. */
class ChoiceDialog<T> extends TitleAreaDialog {
    private final String title;
    private final String label;
    private final List<Contribution<T>> choices;
    private final Path folder;
    private final Function<Contribution<T>, Map<String, String>> initialValues;
    private Contribution<T> chosen;
    private Form top;
    private SettingsForm settings;

    /** @param choices the first is chosen at the start */
    ChoiceDialog(
            Shell parent,
            String title,
            String label,
            List<Contribution<T>> choices,
            Path folder,
            Function<Contribution<T>, Map<String, String>> initialValues) {
        super(parent);
        this.title = title;
        this.label = label;
        this.choices = choices;
        this.folder = folder;
        this.initialValues = initialValues;
        chosen = choices.get(0);
        setHelpAvailable(false);
    }

    final Contribution<T> chosen() {
        return chosen;
    }

    final Map<String, String> values() {
        return settings.values();
    }

    /** Adds rows under the choice. */
    void addRows(Form rows) {}

    /** The last chance to keep the dialog open. */
    boolean confirm() {
        return true;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite inset = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 8).applyTo(inset);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(inset);
        top = new Form(inset);
        Map<String, String> names = new LinkedHashMap<>();
        choices.stream()
                .sorted(Comparator.comparing(Contribution::name))
                .forEach(each -> names.put(each.id(), each.name()));
        top.choice(label, names, () -> chosen.id(), id -> {
            chosen = choices.stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            showSettings();
        });
        addRows(top);
        ScrolledComposite scroller = new ScrolledComposite(inset, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(540, 320).applyTo(scroller);
        settings = new SettingsForm(scroller, () -> folder, values -> {});
        Scrolling.follow(scroller, settings.form().body());
        showSettings();
        return area;
    }

    @Override
    protected void okPressed() {
        Form.commitTyping();
        if (!settings.isValid() || !top.isValid()) {
            setErrorMessage("Correct the marked values first.");
        } else if (confirm()) {
            super.okPressed();
        }
    }

    private void showSettings() {
        setErrorMessage(null);
        setMessage(chosen.description());
        settings.show(chosen, initialValues.apply(chosen));
        top.refresh();
    }
}
