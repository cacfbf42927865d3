package org.ombre.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.io.Colors;
import org.ombre.ui.Pixels;
import org.ombre.ui.internal.Labels;

/** The controls of forms. */
final class Inputs {
    private Inputs() {}

    static Input text(Composite parent, boolean lines) {
        Text text = new Text(parent, SWT.BORDER | (lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        fill(text).heightHint = lines ? 4 * text.getLineHeight() : SWT.DEFAULT;
        text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        return new Input(text, text, () -> text.getText().replace("\r\n", "\n"), text::setText);
    }

    static Input label(Composite parent) {
        Label label = new Label(parent, SWT.NONE);
        label.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, false, false));
        return new Input(label, label, label::getText, text -> {
            label.setText(Labels.literal(text));
            label.requestLayout();
        });
    }

    static Input check(Composite parent) {
        Button box = new Button(parent, SWT.CHECK);
        box.setLayoutData(new GridData());
        box.addListener(SWT.Selection, event -> finish(box));
        return new Input(box, box, () -> "" + box.getSelection(), text -> box.setSelection(Boolean.parseBoolean(text)));
    }

    static Input choice(Composite parent, Map<String, String> choices) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        fill(combo);
        List<String> values = new ArrayList<>(choices.keySet());
        combo.setItems(choices.values().toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> finish(combo));
        // Scrolling the form past it must not change the design.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return new Input(combo, combo, () -> values.get(Math.max(0, combo.getSelectionIndex())), value -> {
            if (!values.contains(value)) {
                values.add(value);
                combo.add(value);
            }
            combo.select(values.indexOf(value));
        });
    }

    static Input color(Composite parent) {
        Composite row = row(parent);
        Input hex = text(row, false);
        ColorSelector picker = new ColorSelector(row);
        picker.getButton().setToolTipText("Choose a colour");
        picker.addListener(event -> {
            hex.write().accept(Colors.format(Pixels.rgb(new Color(picker.getColorValue()))));
            finish(hex.focus());
        });
        hex.focus().addListener(SWT.Modify, event -> {
            if (hex.read().get().matches("#\\p{XDigit}{6}")) {
                picker.setColorValue(
                        Pixels.color(Colors.parse(hex.read().get())).getRGB());
            }
        });
        return new Input(row, hex.focus(), hex.read(), hex.write());
    }

    static Input browse(Composite parent, Function<Shell, Optional<String>> dialog) {
        Composite row = row(parent);
        Input path = text(row, false);
        Button button = new Button(row, SWT.PUSH);
        button.setText("Browse…");
        button.addListener(
                SWT.Selection,
                event -> dialog.apply(row.getShell()).ifPresent(picked -> {
                    if (!row.isDisposed()) {
                        path.write().accept(picked);
                        finish(path.focus());
                    }
                }));
        return new Input(row, path.focus(), path.read(), path.write());
    }

    private static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        fill(row).widthHint = SWT.DEFAULT;
        return row;
    }

    private static GridData fill(Control control) {
        GridData cell = new GridData(SWT.FILL, SWT.CENTER, true, false);
        cell.widthHint = 80;
        control.setLayoutData(cell);
        return cell;
    }

    private static void finish(Control control) {
        control.notifyListeners(SWT.DefaultSelection, new Event());
    }
}
