package org.ombre.core.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Rule;

/** The settings that every machine has without declaring them, as the attributes of {@code setting} elements. */
final class MachineSettings {
    private static final String COMPOSITION = "Composition";

    private MachineSettings() {}

    static List<Map<String, String>> all() {
        List<Map<String, String>> settings = new ArrayList<>();
        settings.add(Map.of(
                "key",
                Machine.REPRESENTATION,
                "type",
                "representation",
                "group",
                COMPOSITION,
                "help",
                "How the composition is stored on its way to the machine."));
        settings.add(Map.of(
                "key",
                Machine.CALIBRATION,
                "type",
                "file",
                "group",
                COMPOSITION,
                "help",
                "A table of measured test bars, by which every mix is corrected."));
        for (Rule rule : Rule.values()) {
            settings.add(Map.of(
                    "key",
                    Rule.SETTING_PREFIX + rule.id(),
                    "label",
                    rule.label(),
                    "group",
                    "Design rules",
                    "type",
                    rule.isSpatial() ? "numbers" : "number",
                    "unit",
                    rule.unit(),
                    "min",
                    "0",
                    "help",
                    rule.help() + " Empty for the machine's own rule."));
        }
        return settings;
    }
}
