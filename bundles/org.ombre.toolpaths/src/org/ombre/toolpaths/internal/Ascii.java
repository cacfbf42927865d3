package org.ombre.toolpaths.internal;

/** Makes users' text fit for the comments and labels of machine files. */
public final class Ascii {
    private static final int MAX_LENGTH = 72;

    private Ascii() {}

    /** One short line of letters, digits and signs that no G-code or CLI reader gives a meaning to. */
    public static String plain(String text) {
        String plain = java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9 .:+=_-]", "_");
        return plain.substring(0, Math.min(plain.length(), MAX_LENGTH));
    }
}
