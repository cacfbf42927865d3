package org.ombre.ui.forms;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;

/** The line under a field or a table that tells of its first error. It takes no room while there is none. */
final class FieldMessage {
    private final Composite line;
    private final Label text;
    private final Map<FormField, String> problems = new LinkedHashMap<>();

    FieldMessage(Composite body) {
        line = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        GridDataFactory.fillDefaults()
                .span(((GridLayout) body.getLayout()).numColumns, 1)
                .exclude(true)
                .applyTo(line);
        line.setVisible(false);
        Label icon = new Label(line, SWT.NONE);
        icon.setImage(Icons.shared(ISharedImages.IMG_OBJS_ERROR_TSK));
        icon.setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
        text = Labels.paragraph(line, "", 1);
    }

    void set(FormField field, String problem) {
        problems.put(field, Labels.literal(Labels.sentence(problem)));
        String first = problems.values().stream()
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        if (!first.equals(text.getText())) {
            text.setText(first);
            line.setVisible(!first.isEmpty());
            ((GridData) line.getLayoutData()).exclude = first.isEmpty();
            text.requestLayout();
            line.getParent().notifyListeners(SWT.Modify, new Event());
        }
    }
}
