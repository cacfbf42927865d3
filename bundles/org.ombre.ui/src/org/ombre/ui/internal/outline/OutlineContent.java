package org.ombre.ui.internal.outline;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.ombre.model.Attachment;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.ui.internal.editor.SessionSelection;

/** The design, its materials, its parts with their compositions and poses, and its jobs. */
record OutlineContent(Design design) implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return Stream.concat(Stream.of(design), Arrays.stream(Branch.values())).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof Branch branch) {
            return branch.members.apply(design).toArray();
        }
        if (parent instanceof Design
                || parent instanceof Attachment
                || parent instanceof Part part && part.isHelper()) {
            return new Object[0];
        }
        return ((EObject) parent)
                .eContents().stream()
                        .filter(child -> SessionSelection.owner(child) == child)
                        .toArray();
    }

    @Override
    public Object getParent(Object child) {
        for (Branch branch : Branch.values()) {
            if (branch.members.apply(design).stream().anyMatch(member -> member == child)) {
                return branch;
            }
        }
        return child instanceof EObject element ? element.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
        return getChildren(parent).length > 0;
    }
}
