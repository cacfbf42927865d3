package org.ombre.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.SettingEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Scalar;
import org.ombre.ui.DesignSession;
import org.ombre.ui.DesignSession.Change;

/**
 * A section of the Properties view for one kind of model element, which follows edits and undo by itself. Contribute it
 * through {@code org.eclipse.ui.views.properties.tabbed.propertySections} with the contributor id {@code
 * org.ombre.ui.design}. A section that adds no rows takes no room.
 */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public abstract class ElementSection<T extends EObject> extends AbstractPropertySection {
    private final Class<T> type;
    private final List<Runnable> refreshers = new ArrayList<>();
    private @Nullable Form form;
    private @Nullable DesignSession session;
    private @Nullable T element;
    private List<Object> built = List.of();

    protected ElementSection(Class<T> type) {
        this.type = type;
    }

    /** Adds the rows. Their consumers change the model through {@link #edit}. */
    protected abstract void fill(Form rows, T shown);

    /** What decides which rows there are. When it is no longer equal, the section is filled again. */
    protected Object structure(T shown) {
        return "";
    }

    protected final DesignSession session() {
        return Objects.requireNonNull(session);
    }

    /** One undoable step, which all that is typed in one visit to a field shares. */
    protected final void edit(String label, Runnable change) {
        apply(Edit.of(label, change));
    }

    /**
     * Like {@link #edit}, for an edit of {@code org.ombre.core.edit}. What it makes is selected.
     *
     * @since 1.2
     */
    protected final void apply(Edit edit) {
        Object visit = FormField.focused().map(FormField::gesture).orElseGet(Object::new);
        session().apply(edit, List.of(edit.label(), visit));
    }

    /** For {@link FormField#check}: the session's error about an element's feature or setting. */
    protected final Supplier<String> problem(EObject about, String key) {
        return () -> session().problems().stream()
                .filter(problem -> problem.isError()
                        && problem.element() == about
                        && problem.key().equals(key))
                .map(problem -> problem.message().replace(Elements.describe(about) + ": ", ""))
                .findFirst()
                .orElse("");
    }

    /** Adds the contribution's settings, stored in {@code owner}. */
    protected final void settings(Form rows, Contribution<?> contribution, Configurable owner) {
        settings(rows, contribution, owner, List.of());
    }

    /**
     * @param omitted the keys of those that the section shows in its own way
     * @since 1.2
     */
    protected final void settings(Form rows, Contribution<?> contribution, Configurable owner, List<String> omitted) {
        SettingsForm settings = new SettingsForm(
                rows.body(),
                () -> DesignFiles.folder(session().design()),
                values -> apply(SettingEdits.replace(owner, values)));
        boolean isGrading = owner instanceof Composition || owner instanceof Scalar;
        settings.within(
                omitted, key -> isGrading ? problem(owner, key).get().replace("setting '" + key + "': ", "") : "");
        Composite body = settings.form().body();
        ((GridLayout) body.getLayout()).marginWidth = 0;
        ((GridLayout) body.getLayout()).marginHeight = 0;
        body.addListener(SWT.Modify, event -> rows.body().notifyListeners(SWT.Modify, new Event()));
        refreshers.add(() -> settings.show(contribution, Elements.settings(owner)));
    }

    @Override
    public final void createControls(@Nullable Composite parent, @Nullable TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        // It is white until the theme reaches it, and on GTK the lists of combos keep the colour that they start with.
        Objects.requireNonNull(parent)
                .setBackground(Objects.requireNonNull(page).getControl().getBackground());
        Form created = new Form(Objects.requireNonNull(parent));
        created.body().addListener(SWT.Modify, event -> {
            created.body().requestLayout();
            Objects.requireNonNull(page).resizeScrolledComposite();
        });
        form = created;
    }

    @Override
    public final void setInput(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
        super.setInput(part, selection);
        if (selection instanceof IStructuredSelection chosen && type.isInstance(chosen.getFirstElement())) {
            T selected = type.cast(chosen.getFirstElement());
            element = selected;
            if (session == null) {
                DesignSession.of(selected).ifPresent(owner -> {
                    session = owner;
                    owner.listen(Objects.requireNonNull(form).body(), this::changed);
                });
            }
        }
    }

    @Override
    public final void refresh() {
        Form rows = form;
        @Nullable T shown = element;
        if (rows == null
                || shown == null
                || rows.body().isDisposed()
                || DesignSession.of(shown).isEmpty()) {
            return;
        }
        List<Object> wanted = List.of(shown, structure(shown));
        boolean rebuild = !wanted.equals(built);
        if (rebuild) {
            built = wanted;
            refreshers.clear();
            rows.clear();
            fill(rows, shown);
        }
        refreshers.forEach(Runnable::run);
        rows.refresh();
        if (rebuild) {
            rows.body().layout(true, true);
            rows.body().notifyListeners(SWT.Modify, new Event());
        }
    }

    private void changed(Change change) {
        if (change == Change.MODEL || change == Change.PROBLEMS) {
            // Not at once: the control that made the change may be in the middle of an event.
            Display.getCurrent().asyncExec(this::refresh);
        }
    }
}
