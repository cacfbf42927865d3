package org.ombre.core.io;

import java.util.HexFormat;
import org.ombre.core.InputException;

/** Colours as {@code 0xrrggbb} and as {@code #rrggbb}. */
public final class Colors {
    private Colors() {}

    /** @throws InputException unless the text is {@code #rrggbb} */
    public static int parse(String text) {
        if (!text.strip().matches("#\\p{XDigit}{6}")) {
            throw new InputException("'" + text + "' is not a colour of the form #rrggbb");
        }
        return Integer.parseInt(text.strip().substring(1), 16);
    }

    public static String format(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
