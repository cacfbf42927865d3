package org.ombre.ui.internal.editor;

import java.util.Comparator;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.ombre.ui.internal.Icons;

/** The Problems view's first column. It is wider than the platform's, because messages name the place and the cause. */
public final class MessageColumn extends MarkerField {
    @Override
    public String getValue(MarkerItem item) {
        return item.getAttributeValue(IMarker.MESSAGE, "");
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
        return 600;
    }

    @Override
    public int compare(MarkerItem one, MarkerItem other) {
        return Comparator.comparing(MessageColumn::isWarning)
                .thenComparing(this::getValue)
                .compare(one, other);
    }

    @Override
    public void update(ViewerCell cell) {
        super.update(cell);
        MessageTip.install(cell.getControl());
        boolean warning = isWarning((MarkerItem) cell.getElement());
        cell.setImage(Icons.shared(warning ? ISharedImages.IMG_OBJS_WARN_TSK : ISharedImages.IMG_OBJS_ERROR_TSK));
    }

    private static boolean isWarning(MarkerItem item) {
        return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_ERROR) != IMarker.SEVERITY_ERROR;
    }
}
