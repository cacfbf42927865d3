package org.ombre.core.io;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** JSON in one form for every command and file. Values are maps, lists, arrays, strings, numbers and booleans. */
public final class Json {
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private Json() {}

    /** Indented, with a final line break. */
    public static String text(Object value) {
        return GSON.toJson(value) + "\n";
    }
}
