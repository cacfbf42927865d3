package org.ombre.ui.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.ui.internal.Labels;

/**
 * Rows of label, control and unit. Each field reads its value through a supplier and writes it through a consumer, which
 * may refuse it with an {@link InputException}: the message then shows beside the field. Typing is passed on at Enter,
 * on leaving the field and after a pause.
 */
public final class Form {
    private static final int COLUMNS = 3;
    private static final int LABEL_WIDTH = 112;

    private final Composite body;
    private final List<FormField> fields;
    private final @Nullable FieldMessage tableMessage;

    /** Adds one composite to {@code parent}; see {@link #body}. */
    public Form(Composite parent) {
        this(new Composite(parent, SWT.NONE), new ArrayList<>(), null);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).spacing(8, 5).applyTo(body);
        body.setBackground(parent.getBackground());
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        if (parent.getLayout() instanceof GridLayout grid) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .span(grid.numColumns, 1)
                    .applyTo(body);
        }
    }

    private Form(Composite body, List<FormField> fields, @Nullable FieldMessage tableMessage) {
        this.body = body;
        this.fields = fields;
        this.tableMessage = tableMessage;
    }

    /** Passes on what is being typed in any form. Call it before reading values for a command. */
    public static void commitTyping() {
        FormField.focused().ifPresent(FormField::commit);
    }

    /** Has a grid layout. It gets an {@code SWT.Modify} event when its content needs another height. */
    public Composite body() {
        return body;
    }

    /** Removes all rows. */
    public void clear() {
        fields.forEach(FormField::retire);
        fields.clear();
        Arrays.stream(body.getChildren()).forEach(Control::dispose);
    }

    /** Reads all values and checks again. */
    public void refresh() {
        fields.forEach(FormField::refresh);
    }

    /** Whether no field shows an error. */
    public boolean isValid() {
        return fields.stream().allMatch(field -> field.problem().isEmpty());
    }

    public void heading(String text) {
        Label label = note(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));

        ((GridData) label.getLayoutData()).verticalIndent = body.getChildren().length > 1 ? 10 : 0;
    }

    public Label note(String text) {
        return Labels.paragraph(body, text, ((GridLayout) body.getLayout()).numColumns);
    }

    public FormField text(String label, String unit, Supplier<String> value, Consumer<String> change) {
        return add(label, unit, parent -> Inputs.text(parent, false), value, change);
    }

    /** Several lines. */
    public FormField lines(String label, Supplier<String> value, Consumer<String> change) {
        return add(label, "", parent -> Inputs.text(parent, true), value, change);
    }

    public FormField number(String label, String unit, DoubleSupplier value, DoubleConsumer change) {
        return text(label, unit, () -> Numbers.exact(value.getAsDouble()), text -> change.accept(Numbers.parse(text)));
    }

    public FormField flag(String label, BooleanSupplier value, Consumer<Boolean> change) {
        return add(
                label,
                "",
                Inputs::check,
                () -> "" + value.getAsBoolean(),
                text -> change.accept(Boolean.valueOf(text)));
    }

    /** @param choices the label of each value, in the order to show */
    public FormField choice(
            String label, Map<String, String> choices, Supplier<String> value, Consumer<String> change) {
        return add(label, "", parent -> Inputs.choice(parent, choices), value, change);
    }

    /** As {@code #rrggbb}, with a colour picker. */
    public FormField color(String label, Supplier<String> value, Consumer<String> change) {
        return add(label, "", Inputs::color, value, change);
    }

    /** A path with a button to browse. One that is picked is made relative to {@code folder}. */
    public FormField file(String label, Supplier<Path> folder, Supplier<String> value, Consumer<String> change) {
        return browse(label, value, change, shell -> {
            FileDialog dialog = new FileDialog(shell, SWT.OPEN);
            dialog.setText(label);
            dialog.setFilterPath(folder.get().toString());
            return Optional.ofNullable(dialog.open()).map(picked -> FilePaths.relative(folder.get(), Path.of(picked)));
        });
    }

    /** Text with a button that opens a dialog to pick it. */
    public FormField browse(
            String label, Supplier<String> value, Consumer<String> change, Function<Shell, Optional<String>> dialog) {
        return add(label, "", parent -> Inputs.browse(parent, dialog), value, change);
    }

    /** A value that is only shown. */
    public FormField value(String label, Supplier<String> value) {
        return add(label, "", Inputs::label, value, text -> {});
    }

    public Button button(String text, Runnable action) {
        Button button = new Button(body, SWT.PUSH);
        button.setText(Labels.literal(text));
        button.addListener(SWT.Selection, event -> {
            commitTyping();
            action.run();
        });
        GridDataFactory.swtDefaults()
                .span(tableMessage == null ? COLUMNS : 1, 1)
                .applyTo(button);
        return button;
    }

    /** A table under the rows so far. Fields added to it fill its cells row by row, without labels and units. */
    public Form table(List<String> headings) {
        Composite cells = new Composite(body, SWT.NONE);
        cells.setBackground(body.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(headings.size())
                .spacing(8, 3)
                .applyTo(cells);
        GridDataFactory.fillDefaults().grab(true, false).span(COLUMNS, 1).applyTo(cells);
        if (!String.join("", headings).isEmpty()) {
            headings.forEach(heading -> new Label(cells, SWT.NONE).setText(Labels.literal(heading)));
        }
        return new Form(cells, fields, new FieldMessage(body));
    }

    private FormField add(
            String label,
            String unit,
            Function<Composite, Input> maker,
            Supplier<String> value,
            Consumer<String> change) {
        FieldMessage message = tableMessage;
        if (message == null) {
            Label name = new Label(body, SWT.WRAP);
            name.setText(Labels.literal(label));
            // One width for all, so that forms above each other line up.
            GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(name);
        }
        Input input = maker.apply(body);
        GridData cell = (GridData) input.outer().getLayoutData();
        if (message == null) {
            cell.horizontalSpan = unit.isEmpty() ? 2 : 1;
            if (!unit.isEmpty()) {
                new Label(body, SWT.NONE).setText(Labels.literal(unit));
            }
            message = new FieldMessage(body);
        } else if (cell.widthHint != SWT.DEFAULT) {
            cell.widthHint = 36;
        }
        FormField field = new FormField(label, input, message, value, change);
        fields.add(field);
        field.refresh();
        return field;
    }
}
