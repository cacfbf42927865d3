package org.ombre.ui.internal.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.metamodel.Kind;
import org.ombre.core.shape.Primitive;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Windows;

/** Asks for a box, a cylinder or a sphere, and its sizes. */
public final class PrimitiveDialog extends Dialog {
    private final String title;
    private Primitive primitive = Primitive.Kind.BOX.example();
    private Form form;

    private PrimitiveDialog(Shell shell, String title) {
        super(shell);
        this.title = title;
    }

    /** Empty if the user cancels. */
    public static Optional<Primitive> ask(Shell shell, String title) {
        PrimitiveDialog dialog = new PrimitiveDialog(shell, title);
        return dialog.open() == OK ? Optional.of(dialog.primitive) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        form = new Form((Composite) super.createDialogArea(parent));
        GridData place = new GridData(SWT.FILL, SWT.FILL, true, true);
        place.widthHint = 380;
        form.body().setLayoutData(place);
        form.body().addListener(SWT.Modify, event -> Windows.later(this::fit));
        fill();
        return form.body().getParent();
    }

    @Override
    protected void okPressed() {
        Form.commitTyping();
        if (form.isValid()) {
            super.okPressed();
        }
    }

    private void fill() {
        form.clear();
        Map<String, String> kinds = new LinkedHashMap<>();
        Stream.of(Primitive.Kind.values()).forEach(kind -> kinds.put(kind.name(), Kind.label(kind.id())));
        form.choice("Shape", kinds, () -> primitive.kind().name(), name -> {
            primitive = Primitive.Kind.valueOf(name).example();
            Windows.later(() -> {
                if (!form.body().isDisposed()) {
                    fill();
                    fit();
                    form.body().setFocus();
                }
            });
        });
        List<String> dimensions = primitive.kind().dimensions();
        for (String dimension : dimensions) {
            addSize(primitive.kind(), Kind.label(dimension), dimensions.indexOf(dimension));
        }
        form.note("The low corner of its bounds is at the origin. A part's placement moves it.");
        form.refresh();
    }

    /** The row outlives a change of shape by a moment, and must then do nothing. */
    private void addSize(Primitive.Kind kind, String label, int index) {
        form.number(
                label, "mm", () -> primitive.kind() == kind ? primitive.sizes().get(index) : 0, size -> {
                    if (primitive.kind() == kind) {
                        List<Double> sizes = new ArrayList<>(primitive.sizes());
                        sizes.set(index, size);
                        primitive = new Primitive(kind, sizes);
                    }
                });
    }

    private void fit() {
        if (!form.body().isDisposed()) {
            form.body().layout(true, true);
            getShell().pack();
        }
    }
}
