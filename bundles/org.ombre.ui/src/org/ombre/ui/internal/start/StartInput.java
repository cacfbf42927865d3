package org.ombre.ui.internal.start;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.ombre.ui.internal.Icons;

/** There is one start page. */
enum StartInput implements IEditorInput {
    INSTANCE;

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean exists() {
        return false; // Keeps it out of the recent files.
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("start");
    }

    @Override
    public String getName() {
        return "Start";
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return getName();
    }
}
