package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.Work;

/**
 * One change to a design. Making an edit changes nothing: a front end {@linkplain #apply applies} it, once, to the
 * elements that it was made for.
 *
 * <p>An edit that cannot be made throws an {@code InputException}, and need not tidy up: the workbench rolls the design
 * back, and the command line does not save it.
 *
 * @param label follows "Undo" in the menu, such as "Move Stop"
 * @since 1.2
 */
public record Edit(String label, Change change) {
    /** What an edit does. */
    public interface Change {
        /** Returns the elements that it made and that the user will want to see; often none. */
        List<? extends EObject> apply(Work work);
    }

    public static Edit of(String label, Runnable change) {
        return of(label, work -> change.run());
    }

    /** For a change that reads shapes, or that warns. */
    public static Edit of(String label, Consumer<Work> change) {
        return new Edit(label, work -> {
            change.accept(work);
            return List.of();
        });
    }

    /** Adds an element at the end of one of the design's lists. */
    public static <T extends EObject> Edit adding(String label, List<? super T> list, T element) {
        return new Edit(label, work -> {
            list.add(element);
            return List.of(element);
        });
    }

    /** Several edits as one, in turn. */
    public static Edit all(String label, List<Edit> edits) {
        return new Edit(label, work -> {
            List<EObject> made = new ArrayList<>();
            edits.forEach(edit -> made.addAll(edit.apply(work)));
            return made;
        });
    }

    /** The same change under another label. */
    public Edit named(String other) {
        return new Edit(other, change);
    }

    /** Returns the elements that were made. */
    public List<EObject> apply(Work work) {
        return List.copyOf(change.apply(work));
    }
}
