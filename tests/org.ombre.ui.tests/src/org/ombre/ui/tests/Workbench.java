package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.ombre.core.design.DesignFiles;
import org.ombre.testing.Examples;
import org.ombre.ui.DesignEditors;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.FormField;

/** Drives the running workbench from its UI thread. */
public final class Workbench {
    private static final long PATIENCE_MILLIS = 60_000;

    private static final AtomicInteger SCHEDULED = new AtomicInteger();

    static {
        Job.getJobManager().addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void scheduled(IJobChangeEvent event) {
                SCHEDULED.addAndGet(event.getJob().belongsTo(Tasks.FAMILY) ? 1 : 0);
            }
        });
    }

    private Workbench() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Opens a design and waits until it is evaluated. */
    public static DesignSession open(Path file) {
        DesignSession session = DesignEditors.open(file).orElseThrow();
        settle();
        return session;
    }

    /** Opens a copy of an example that is saved in {@code folder}. Its parts stay where they are. */
    public static DesignSession openExample(String name, Path folder) {
        Path copy = folder.resolve(name + ".fgm");
        DesignFiles.save(DesignFiles.load(Examples.design(name)), copy);
        return open(copy);
    }

    /** Handles events until no job of {@link Tasks#FAMILY} is left and their results have arrived. */
    public static void settle() {
        Display display = Display.getCurrent();
        waitUntil("background work ends", () -> {
            int before = SCHEDULED.get();
            boolean idle = Job.getJobManager().find(Tasks.FAMILY).length == 0;
            AtomicBoolean delivered = new AtomicBoolean();
            display.asyncExec(() -> delivered.set(true));
            while (!delivered.get()) {
                display.readAndDispatch();
            }
            return idle && SCHEDULED.get() == before; // A result may have started more work.
        });
    }

    /** Handles events until the condition holds, and fails if it never does. */
    public static void waitUntil(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        do {
            assertTrue(System.currentTimeMillis() < end, "Waited in vain until " + what);
            AtomicBoolean due = new AtomicBoolean();
            display.timerExec(10, () -> due.set(true));
            while (!due.get()) {
                if (!display.readAndDispatch() && !due.get()) {
                    display.sleep();
                }
            }
        } while (!condition.getAsBoolean());
    }

    /** Runs a command as its menu entry would. */
    public static void execute(String commandId) {
        try {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (org.eclipse.core.commands.common.CommandException e) {
            throw new AssertionError(commandId, e);
        }
        settle();
    }

    /** Runs {@code opener}, which opens a modal dialog, and {@code inside} on that dialog, which must close it. */
    public static void inDialog(Runnable opener, Consumer<Shell> inside) {
        Display display = Display.getCurrent();
        List<Shell> before = List.of(display.getShells());
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        display.timerExec(10, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Arrays.stream(display.getShells())
                        .filter(shell ->
                                !before.contains(shell) && shell.isVisible() && shell.getData() instanceof Window)
                        .filter(shell -> !(shell.getData() instanceof ProgressMonitorDialog))
                        .findFirst();
                if (dialog.isEmpty()) {
                    display.timerExec(outcome.isDone() ? -1 : 10, this);
                    return;
                }
                try {
                    inside.accept(dialog.get());
                    outcome.complete(null);
                } catch (RuntimeException | AssertionError e) {
                    outcome.completeExceptionally(e);
                    dialog.get().dispose();
                }
            }
        });
        try {
            opener.run();
            waitUntil("the dialog has been shown", outcome::isDone);
            outcome.join();
        } finally {
            outcome.cancel(false);
        }
        settle();
    }

    /** All controls of a type inside {@code root}, hidden ones too. */
    public static <T extends Control> List<T> controls(Control root, Class<T> type) {
        List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
        }
        return found;
    }

    /** The visible field of a form that has this label. */
    public static Control field(Control root, String label) {
        Supplier<Optional<Control>> search = () -> controls(root, Control.class).stream()
                .filter(each -> each.isVisible()
                        && label.equals(String.valueOf(each.getData(FormField.LABEL_KEY))
                                .strip()))
                .findFirst();
        waitUntil("the field '" + label + "' shows", () -> search.get().isPresent());
        return search.get().orElseThrow();
    }

    /** Types into a form's field and presses Enter, or picks the item of that text. */
    public static void enter(Control root, String label, String text) {
        Control field = field(root, label);
        if (field instanceof Combo combo) {
            assertTrue(combo.indexOf(text) >= 0, text + " is not among " + List.of(combo.getItems()));
            combo.select(combo.indexOf(text));
        } else if (field instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(text));
        } else {
            ((Text) field).setText(text);
        }
        field.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    /** Presses the visible button with this text or tool tip. */
    public static void press(Control root, String text) {
        Button button = controls(root, Button.class).stream()
                .filter(each -> each.isVisible()
                        && (text.equals(each.getText().replace("&", "")) || text.equals(each.getToolTipText())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button '" + text + "'"));
        assertTrue(button.isEnabled(), text + " is disabled");
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Whether a visible label of the window holds this text. */
    public static boolean shows(String text) {
        return controls(shell(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains(text));
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }
}
