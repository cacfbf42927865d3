package org.ombre.cli.internal;

import org.ombre.core.InputException;
import org.ombre.core.edit.Names;
import org.ombre.model.Design;
import org.ombre.model.Material;

/** An argument of the form {@code MATERIAL:NAME=VALUE}. */
record MaterialValue(Material material, String name, String value) {
    static MaterialValue parse(Design design, String text) {
        String form = "MATERIAL:NAME=VALUE";
        Pair pair = Pair.parse(text, form);
        int colon = pair.key().lastIndexOf(':');
        if (colon < 1) {
            throw new InputException("'" + text + "' is not of the form " + form);
        }
        return new MaterialValue(
                Names.material(design, pair.key().substring(0, colon).strip()),
                pair.key().substring(colon + 1).strip(),
                pair.value());
    }
}
