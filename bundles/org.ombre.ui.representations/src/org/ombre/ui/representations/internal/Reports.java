package org.ombre.ui.representations.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.io.Figures;

/** Tells what was written, without blocking the workbench. */
final class Reports {
    private Reports() {}

    static String lines(Map<String, Double> figures) {
        return figures.entrySet().stream()
                .map(each -> Figures.label(each.getKey()) + ": " + Figures.value(each.getKey(), each.getValue()))
                .collect(Collectors.joining("\n"));
    }

    static void show(Shell parent, String title, String message) {
        MessageDialog dialog =
                new MessageDialog(
                        parent.isDisposed() ? null : parent,
                        title,
                        null,
                        message.replace("&", "&&"),
                        MessageDialog.INFORMATION,
                        0,
                        "OK") {
                    @Override
                    protected int getShellStyle() {
                        return super.getShellStyle() & ~SWT.APPLICATION_MODAL;
                    }
                };
        dialog.setBlockOnOpen(false);
        dialog.open();
    }
}
