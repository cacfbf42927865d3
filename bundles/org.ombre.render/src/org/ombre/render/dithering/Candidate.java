package org.ombre.render.dithering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.RasterMachine;

/** A ditherer with checked settings. */
public record Candidate(Contribution<Ditherer> ditherer, Settings settings) {
    /**
     * Reads an id with any settings, as in {@code matrix:cell=4x4:run=2}.
     *
     * @throws InputException if the ditherer is missing or a setting is wrong
     */
    public static Candidate parse(String text) {
        String[] items = text.split(":", -1);
        Map<String, String> values = new LinkedHashMap<>();
        for (String item : List.of(items).subList(1, items.length)) {
            String[] pair = item.split("=", 2);
            if (pair.length < 2) {
                throw new InputException("'" + text + "' is not of the form ID:KEY=VALUE");
            }
            values.put(pair[0].strip(), pair[1]);
        }
        Contribution<Ditherer> ditherer = ExtensionPoint.DITHERERS.get(items[0].strip());
        Settings settings = ditherer.settings(values);
        ditherer.apply(instance -> instance.cell(settings));
        return new Candidate(ditherer, settings);
    }

    /** Every installed ditherer: the one that a raster machine's settings choose as they set it, the others as they come. */
    public static List<Candidate> all(Settings machine) {
        return ExtensionPoint.DITHERERS.all().stream()
                .map(each -> new Candidate(
                        each,
                        each.id().equals(machine.text(RasterMachine.DITHERER))
                                ? machine.nested(RasterMachine.DITHERER)
                                : each.settings(Map.of())))
                .toList();
    }

    /** As {@link #parse} reads it, without the settings that have their defaults. */
    @Override
    public String toString() {
        return ditherer.id()
                + ditherer.settingSpecs().stream()
                        .filter(spec -> !settings.text(spec.key()).equals(spec.defaultValue()))
                        .map(spec -> ":" + spec.key() + "=" + settings.text(spec.key()))
                        .collect(Collectors.joining());
    }
}
