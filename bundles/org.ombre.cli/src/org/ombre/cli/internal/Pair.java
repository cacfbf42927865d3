package org.ombre.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.InputException;

/** An argument of the form {@code KEY=VALUE}. */
record Pair(String key, String value) {
    /** @param form how the option is used, for the error */
    static Pair parse(String text, String form) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new InputException("'" + text + "' is not of the form " + form);
        }
        return new Pair(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    /** The values of {@code --set}; a later one replaces an earlier. */
    static Map<String, String> settings(List<String> texts) {
        Map<String, String> values = new LinkedHashMap<>();
        texts.stream().map(text -> parse(text, "--set KEY=VALUE")).forEach(pair -> values.put(pair.key, pair.value));
        return values;
    }
}
