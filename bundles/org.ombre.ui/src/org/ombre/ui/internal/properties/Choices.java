package org.ombre.ui.internal.properties;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.widgets.Button;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.LengthUnit;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;

/** Pieces that several forms share. */
public final class Choices {
    private Choices() {}

    /** Names by id, in the order of the names. */
    public static Map<String, String> of(ExtensionPoint<?> point) {
        Map<String, String> choices = new LinkedHashMap<>();
        point.all().stream()
                .sorted((one, other) -> one.name().compareToIgnoreCase(other.name()))
                .forEach(each -> choices.put(each.id(), each.name()));
        return choices;
    }

    public static Map<String, String> units() {
        Map<String, String> units = new LinkedHashMap<>(Map.of("", "From the file, or mm"));
        Arrays.stream(LengthUnit.values()).forEach(unit -> units.put(unit.symbol(), unit.symbol()));
        return units;
    }

    public static Button removeButton(Form table, String tip, Runnable action) {
        Button button = table.button("", action);
        button.setImage(Icons.get("remove"));
        button.setToolTipText(Labels.literal(tip));
        return button;
    }
}
