package org.ombre.core.io;

/** Keeps users' text from acting as anything but text where it is written. */
public final class PlainText {
    private PlainText() {}

    /** On one line, with no control characters. */
    public static String line(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** For the content or a quoted attribute of XML or HTML. */
    public static String markup(String text) {
        return line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** As one CSV cell, which a spreadsheet will not take for a formula. */
    public static String cell(String text) {
        String inert = line(text).replaceFirst("^(?=\\s*[=+\\-@])", "'");
        return inert.matches("[^,;\"]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
