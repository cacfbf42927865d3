package org.ombre.ui.sections.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ombre.core.section.Deviation;

/** The table that {@code ombre deviation} prints. */
final class DeviationDialog extends MessageDialog {
    private static final int COLUMN_CHARACTERS = 16;
    private static final int SHOWN_ROWS = 16;

    private final List<Deviation> rows;

    DeviationDialog(Shell parent, List<Deviation> rows) {
        super(
                parent,
                "Deviation from the Exact Sections",
                null,
                Collections.max(rows, Comparator.comparingDouble(Deviation::max))
                        .summary(),
                NONE,
                0,
                "Close");
        this.rows = rows;
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String title : Deviation.TITLES) {
            TableColumn column = new TableColumn(table, SWT.RIGHT);
            column.setText(title);
            column.setWidth(convertWidthInCharsToPixels(COLUMN_CHARACTERS));
        }
        rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.cells().toArray(String[]::new)));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, SHOWN_ROWS * table.getItemHeight())
                .applyTo(table);
        return table;
    }
}
