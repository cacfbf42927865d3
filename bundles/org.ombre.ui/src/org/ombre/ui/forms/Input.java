package org.ombre.ui.forms;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;

/**
 * A control whose value is text.
 *
 * @param outer what stands in the form's grid
 * @param focus what takes the keyboard. It sends {@code SWT.Modify} while being typed in, and {@code
 *     SWT.DefaultSelection} when a value is final.
 */
record Input(Control outer, Control focus, Supplier<String> read, Consumer<String> write) {}
