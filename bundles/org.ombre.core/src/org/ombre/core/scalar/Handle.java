package org.ombre.core.scalar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.model.Configurable;

/**
 * A figure by which the workbench lets the user move and size a composition or a scalar, as a {@code handle} element of
 * {@code plugin.xml} declares it. The figure's measures are settings.
 *
 * @param attributes of the declaration
 * @since 1.2
 */
public record Handle(Figure figure, Map<String, String> attributes) {
    /** The words of the attribute {@code figure}. */
    public enum Figure {
        POINT,
        /** Has a knob that turns it. */
        LINE,
        /** A line without that knob. */
        AXIS,
        PLANE,
        SPHERE,
        BOX,
        CYLINDER
    }

    /** What a figure can have. The attribute of the same name gives the key of its setting, which is by default that name. */
    public enum Measure {
        /** A vector: the centre. While it is empty, that is the middle of the part. */
        ORIGIN(SettingType.VECTOR),
        /** A vector: along a line or axis, or the normal of a plane. */
        DIRECTION(SettingType.VECTOR),
        /** Of a line or cylinder. */
        LENGTH(SettingType.NUMBER),
        RADIUS(SettingType.NUMBER),
        /** A vector: the sides of a box. */
        SIZE(SettingType.VECTOR),
        /** Of a box about z, in degrees. */
        TURN(SettingType.NUMBER);

        private final SettingType type;

        Measure(SettingType type) {
            this.type = type;
        }
    }

    /** Those of a composition's designer and of its own scalar, or those of a scalar's kind, as the settings are now. */
    public static List<Handle> of(Configurable owner) {
        Map<String, String> values = Elements.settings(owner);
        return Stream.<Contribution<?>>concat(Scalars.contributionOf(owner).stream(), Scalars.kindOf(owner).stream())
                .distinct()
                .flatMap(source -> source.children("handle").stream()
                        .filter(declared -> applies(declared.getOrDefault("when", ""), source, values))
                        .flatMap(declared -> figureOf(declared).map(figure -> new Handle(figure, declared)).stream())
                        .filter(handle -> handle.fits(source.settingSpecs(values))))
                .toList();
    }

    /** The key of the setting that holds a measure. */
    public String key(Measure measure) {
        String name = measure.name().toLowerCase(Locale.ROOT);
        return attributes.getOrDefault(name, name);
    }

    /** A handle that has no origin to move, or whose settings are of other types, is left out. */
    private boolean fits(List<SettingSpec> specs) {
        return specs.stream().anyMatch(spec -> spec.key().equals(key(Measure.ORIGIN)))
                && Arrays.stream(Measure.values())
                        .allMatch(measure -> specs.stream()
                                .filter(spec -> spec.key().equals(key(measure)))
                                .allMatch(spec -> spec.type() == measure.type));
    }

    /** A figure that a later release knows is left out. */
    private static Optional<Figure> figureOf(Map<String, String> declared) {
        return Arrays.stream(Figure.values())
                .filter(figure -> figure.name().equalsIgnoreCase(declared.get("figure")))
                .findFirst();
    }

    private static boolean applies(String when, Contribution<?> source, Map<String, String> values) {
        return new SettingSpec("", "", SettingType.TEXT, "", "", 0, 0, List.of(), "", when)
                .applies(source.settingSpecs(values), values);
    }
}
