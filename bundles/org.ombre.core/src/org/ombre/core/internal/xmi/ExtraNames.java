package org.ombre.core.internal.xmi;

import org.ombre.model.Extensible;

/** How the XML names of an unknown class and its prefixes are kept in the model. */
public final class ExtraNames {
    /** Starts the name of a value that gives a prefix its namespace. */
    public static final String DECLARATION = "xmlns:";

    private ExtraNames() {}

    /** The class that is not compiled in, as {@code prefix:Name}; empty for a plain element. */
    public static String type(Extensible element) {
        return element.getExtra() == null ? "" : element.getExtra().getType();
    }

    /** Whether an extension's classes can be written with this prefix. */
    public static boolean isFreePrefix(String prefix) {
        return !prefix.matches("(?i)xml.*|xmi|xsi|ecore|ombre.*|contours|storage");
    }
}
