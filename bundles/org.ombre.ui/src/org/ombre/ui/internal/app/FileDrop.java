package org.ombre.ui.internal.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.ombre.ui.internal.Windows;

/** Takes files that are dragged from the desktop or the Project Explorer. */
public final class FileDrop extends DropTargetAdapter {
    private final Consumer<List<Path>> receiver;

    public FileDrop(Consumer<List<Path>> receiver) {
        this.receiver = receiver;
    }

    /** A move would have the source delete the file. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
            // A dialog that opened now would freeze the program that the files come from.
            Windows.later(
                    () -> receiver.accept(Arrays.stream(names).map(Path::of).toList()));
        }
    }
}
