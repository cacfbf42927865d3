package org.ombre.core.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.FilePaths;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Part;
import org.ombre.model.storage.StoredRepresentation;

/**
 * Changes the settings that elements store for contributions, and the attributes of their kinds.
 *
 * @since 1.2
 */
public final class SettingEdits {
    private SettingEdits() {}

    /** Makes these the element's settings. The values are as a design stores them. */
    public static Edit replace(Configurable element, Map<String, String> values) {
        return Edit.of("Change Setting", () -> {
            element.getSettings().removeIf(setting -> !values.containsKey(setting.getKey()));
            Elements.putSettings(element, values);
        });
    }

    /**
     * Gives each value to the first owner whose kind or contribution declares its key. One on which it would have no effect
     * comes last.
     *
     * @param values as they were typed: a file is relative to the working folder
     */
    public static Edit distribute(Map<String, String> values, List<? extends Configurable> owners) {
        return Edit.of("Change Setting", work -> {
            Map<String, String> rest = new LinkedHashMap<>(values);
            Set<String> asked = new LinkedHashSet<>();
            for (boolean takesIdle : List.of(false, true)) {
                for (Configurable owner : owners) {
                    if (!rest.isEmpty()) {
                        KindEdits.take(owner, rest);
                        contributionOf(owner).ifPresent(contribution -> {
                            asked.add(contribution.toString());
                            take(owner, contribution, rest, takesIdle, work);
                        });
                    }
                }
            }
            if (!rest.isEmpty()) {
                throw new InputException((asked.isEmpty() ? "nothing" : "none of " + String.join(", ", asked))
                        + " has a setting '" + rest.keySet().iterator().next() + "'; see 'ombre list'");
            }
        });
    }

    /** Has the first owner that stores a setting or an attribute fall back on its default. */
    public static Edit unset(String key, List<? extends Configurable> owners) {
        return Edit.of("Change Setting", () -> {
            Set<String> stored = new LinkedHashSet<>();
            for (Configurable owner : owners) {
                stored.addAll(Elements.settings(owner).keySet());
                stored.addAll(Extras.values(owner).keySet());
                if (stored.contains(key)) {
                    Extras.remove(owner, key);
                    owner.getSettings().removeIf(setting -> setting.getKey().equals(key));
                    dropNested(owner, key);
                    return;
                }
            }
            throw new InputException("'" + key + "' is not set; "
                    + (stored.isEmpty() ? "nothing is" : "those that are set are " + String.join(", ", stored)));
        });
    }

    /** The one whose settings the element holds; empty if that is missing, as is the importer of a missing file. */
    static Optional<? extends Contribution<?>> contributionOf(Configurable element) {

        if (element instanceof Job job) {
            return ExtensionPoint.MACHINES.find(job.getMachine());
        }
        if (element instanceof StoredRepresentation stored) {
            return ExtensionPoint.REPRESENTATIONS.find(stored.getRepresentation());
        }
        try {
            return element instanceof Part part
                    ? Shapes.importerOf(DesignInputs.sourceOf(part))
                    : Scalars.contributionOf(element);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A value as a design stores it: a path that was typed becomes relative to the design. */
    static String stored(SettingSpec spec, String text, Design design) {
        String value = spec.normalise(text);
        return spec.type() == SettingType.FILE && !value.isEmpty()
                ? FilePaths.relative(DesignFiles.folder(design), Path.of(value))
                : value;
    }

    /** @param takesIdle whether to take settings that have no effect as the others are set */
    private static void take(
            Configurable owner, Contribution<?> contribution, Map<String, String> rest, boolean takesIdle, Work work) {
        Map<String, String> all = Elements.settings(owner);
        all.putAll(rest);
        List<SettingSpec> specs = contribution.settingSpecs(all);
        for (SettingSpec spec : specs) {
            boolean applies = spec.applies(specs, all);
            String text = applies || takesIdle ? rest.remove(spec.key()) : null;
            if (text != null) {
                if (!applies) {
                    work.warn("the setting '" + spec.key() + "' has no effect without " + spec.when());
                }
                String value = stored(spec, text, Elements.designOf(owner));
                if (!value.equals(Elements.settings(owner).getOrDefault(spec.key(), spec.defaultValue()))
                        && spec.type().point().isPresent()) {
                    dropNested(owner, spec.key());
                }
                Elements.putSettings(owner, Map.of(spec.key(), value));
            }
        }
    }

    /** The settings of a ditherer or a representation leave with it. */
    private static void dropNested(Configurable owner, String key) {
        owner.getSettings().removeIf(setting -> setting.getKey().startsWith(key + "."));
    }
}
