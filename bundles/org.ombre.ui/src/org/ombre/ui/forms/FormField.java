package org.ombre.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.ombre.core.InputException;
import org.ombre.ui.internal.Labels;

/** One field of a {@link Form}. */
public final class FormField {
    /** The key under which a field's control holds its label, by which tests find it. */
    public static final String LABEL_KEY = "org.eclipse.swtbot.widget.key";

    private static final int TYPING_PAUSE_MILLIS = 500;

    private final Input input;
    private final FieldMessage message;
    private final Supplier<String> value;
    private final Consumer<String> change;
    private final Runnable afterPause = this::commit;
    private final List<Supplier<String>> checks = new ArrayList<>();
    private @Nullable String known;
    private String passedOn = "";
    private String refusal = "";
    private boolean retired;
    private boolean committing;
    private Object gesture = new Object();

    FormField(String label, Input input, FieldMessage message, Supplier<String> value, Consumer<String> change) {
        this.input = input;
        this.message = message;
        this.value = value;
        this.change = change;
        Control control = input.focus();
        control.setData(LABEL_KEY, label);
        control.setData(FormField.class.getName(), this);
        control.addListener(SWT.Modify, event -> control.getDisplay().timerExec(TYPING_PAUSE_MILLIS, afterPause));
        Listener finish = event -> {
            commit();
            gesture = new Object();
            if (refusal.isEmpty() && !retired && !control.isDisposed()) {
                known = null; // Shows the value as it was taken, such as the default for an emptied field.
                refresh();
            }
        };
        control.addListener(SWT.DefaultSelection, finish);
        control.addListener(SWT.FocusOut, finish);
        // A shortcut is coming, and Save is not even enabled until the design has what was typed.
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.MOD1) {
                commit();
            }
        });
    }

    public Control control() {
        return input.focus();
    }

    public FormField help(String text) {
        input.focus().setToolTipText(Labels.literal(text));
        return this;
    }

    /** @param problem asked at every refresh what is wrong with the value; empty for nothing */
    public FormField check(Supplier<String> problem) {
        checks.add(problem);
        message.set(this, problem());
        return this;
    }

    /** The error that it shows, or empty. */
    public String problem() {
        return Stream.concat(Stream.of(refusal), checks.stream().map(Supplier::get))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    static Optional<FormField> focused() {
        return Optional.ofNullable(Display.getCurrent().getFocusControl())
                .map(control -> (FormField) control.getData(FormField.class.getName()));
    }

    /** The same for all that is typed in one visit to the field. */
    Object gesture() {
        return gesture;
    }

    /** Losing the focus while being disposed must not write to an element that the form no longer shows. */
    void retire() {
        retired = true;
    }

    /** Leaves the text alone unless the value has changed, so that typing is not disturbed. */
    void refresh() {
        String now = value.get();
        if (!now.equals(known) && !committing) {
            if (known != null || !now.equals(passedOn) || now.isEmpty()) {
                input.write().accept(now);
            }
            passedOn = input.read().get();
            known = now;
            refusal = "";
        }
        message.set(this, problem());
    }

    void commit() {
        if (retired || control().isDisposed() || input.read().get().equals(passedOn)) {
            return;
        }
        passedOn = input.read().get();
        committing = true;
        refusal = "";
        try {
            change.accept(passedOn);
        } catch (InputException e) {
            refusal = e.getMessage();
        } finally {
            committing = false;
        }
        if (!retired && !control().isDisposed()) {
            known = value.get();

            message.set(this, problem());
        }
    }
}
