package org.ombre.ui.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/** Text for controls. */
public final class Labels {
    private Labels() {}

    /** Keeps a label from taking an ampersand in the user's text for a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** The core's messages start in lower case, to follow a file name. A leading path stays as it is. */
    public static String sentence(String message) {
        return message.matches("(?s)[a-z]+(,? .*)?")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }

    /** A label that wraps in a grid. */
    public static Label paragraph(Composite parent, String text, int columns) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(220, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    public static String size(Box box) {
        return Numbers.rounded(box.size(0), 4) + " × " + Numbers.rounded(box.size(1), 4) + " × "
                + Numbers.rounded(box.size(2), 4) + " mm";
    }
}
