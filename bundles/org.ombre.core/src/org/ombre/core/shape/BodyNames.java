package org.ombre.core.shape;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.InputException;

/** A distinct name for each body number of an imported mesh. Designs store these names, so they must not change. */
final class BodyNames {
    private static final int MOST_LISTED = 12;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final BitSet given = new BitSet();
    private final List<String> all;

    BodyNames(Imported imported) {
        int count = imported.extra(Geometry.class).isPresent() ? 1 : 0;
        for (int triangle = 0; triangle < imported.mesh().triangleCount(); triangle++) {
            count = Math.max(count, imported.mesh().body(triangle) + 1);
        }
        Map<String, Integer> copies = new HashMap<>();
        for (int body = 0; body < count; body++) {
            String own = body < imported.bodyNames().size()
                    ? imported.bodyNames().get(body).strip()
                    : "";
            given.set(body, !own.isEmpty());
            String stem = own.isEmpty() ? "Body " + (body + 1) : own;
            String name = stem;
            while (numbers.putIfAbsent(name, body) != null) {
                name = stem + " (" + (copies.merge(stem, 1, Integer::sum) + 1) + ")";
            }
        }
        all = List.copyOf(numbers.keySet());
    }

    List<String> all() {
        return all;
    }

    /** -1 if there is no such body. */
    int indexOf(String name) {
        return numbers.getOrDefault(name, -1);
    }

    /** Whether the file names the body. */
    boolean isGiven(int body) {
        return given.get(body);
    }

    static InputException leftOut(String name) {
        return new InputException("the body '" + name + "' is left out of the file's solid, as one that is hidden, not"
                + " printable or on another plate; remove this part, or change the file");
    }

    InputException unknown(String name) {
        int listed = Math.min(all.size(), MOST_LISTED);
        return new InputException("there is no body '" + name + "'; the file has "
                + String.join(", ", all.subList(0, listed))
                + (listed < all.size() ? " and " + (all.size() - listed) + " more" : ""));
    }
}
