package org.ombre.core.scalar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.Contribution;
import org.ombre.core.field.Interval;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;

/**
 * What the positions of a composition's stops measure, or the values of a scalar. Editors act on {@link #kind}; the label
 * and the unit are only shown.
 *
 * @param axis for a coordinate along x, y or z: 0, 1 or 2
 * @param least no value is lower; may be minus infinity
 * @since 1.2
 */
public record StopScale(Kind kind, String label, String unit, OptionalInt axis, double least) {
    private static final List<String> AXES = List.of("x", "y", "z");
    /** For a designer that declares no kind: the one that assumes least. */
    private static final Map<String, Kind> BY_UNIT = Map.of("mm", Kind.SIGNED_DISTANCE, "deg", Kind.ANGLE);

    private static final double NONE = Double.NEGATIVE_INFINITY;
    private static final StopScale UNKNOWN = new StopScale(Kind.VALUE, "Position", "", OptionalInt.empty(), NONE);

    /** The words of the attribute {@code stopKind}, in lower case and with hyphens. */
    public enum Kind {
        /** Below the part's surface, in mm. */
        DEPTH,
        /** In mm, and never negative. */
        DISTANCE,
        /** In mm, and negative within or behind something. */
        SIGNED_DISTANCE,
        /** In mm, along the axis that the first setting with the choices x, y and z names. */
        COORDINATE,
        /** From 0 to 360 degrees. */
        ANGLE,
        /** Any other number. */
        VALUE
    }

    /** Of a composition or a scalar. A named scalar lends its name as the label. */
    public static StopScale of(Configurable owner) {
        if (owner instanceof Composition composition) {
            Optional<StopScale> chosen = Scalars.chosenBy(composition)
                    .map(scalar -> of(scalar).labelled(scalar.getName()))
                    .or(() -> Scalars.choiceOf(composition).flatMap(StopScale::ofVariable));
            if (chosen.isPresent()) {
                return chosen.get();
            }
        }
        Optional<Contribution<?>> own = Scalars.contributionOf(owner);
        Optional<Contribution<?>> source = own.filter(
                        declared -> !declared.attribute("stopKind").isEmpty())
                .or(() -> Scalars.kindOf(owner))
                .or(() -> own);
        return source.map(declared -> declaredBy(declared, Elements.settings(owner)))
                .orElse(UNKNOWN);
    }

    /** Where new stops look well on a part with these bounds. */
    public Interval usualRange(Box bounds) {
        if (axis.isPresent()) {
            return new Interval(bounds.min(axis.getAsInt()), bounds.max(axis.getAsInt()));
        }
        double thinnest = Math.min(bounds.size(0), Math.min(bounds.size(1), bounds.size(2)));
        double end =
                switch (kind) {
                    case DEPTH -> Numbers.parse(Numbers.rounded(thinnest / 4, 1));
                    case DISTANCE, SIGNED_DISTANCE, COORDINATE ->
                        Numbers.parse(Numbers.rounded(bounds.diagonal() / 3, 1));
                    case ANGLE -> 360;
                    case VALUE -> 1;
                };
        return new Interval(0, end);
    }

    /** Whether stops that suit one scale suit the other as well. */
    public boolean isLike(StopScale other) {
        return kind == other.kind && axis.equals(other.axis);
    }

    private StopScale labelled(String name) {
        return new StopScale(kind, name, unit, axis, least);
    }

    private static Optional<StopScale> ofVariable(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        if (AXES.contains(name)) {
            return Optional.of(new StopScale(Kind.COORDINATE, name, "mm", OptionalInt.of(AXES.indexOf(name)), NONE));
        }
        return name.equals("d")
                ? Optional.of(new StopScale(Kind.DEPTH, "Depth", "mm", OptionalInt.empty(), 0))
                : Optional.empty();
    }

    private static StopScale declaredBy(Contribution<?> source, Map<String, String> values) {
        String label = source.attribute("stopLabel").isEmpty() ? UNKNOWN.label : source.attribute("stopLabel");
        String unit = source.attribute("stopUnit");
        Optional<Kind> declared = Arrays.stream(Kind.values())
                .filter(each -> each.name().replace('_', '-').equalsIgnoreCase(source.attribute("stopKind")))
                .findFirst();
        Kind kind = declared.orElse(BY_UNIT.getOrDefault(unit, Kind.VALUE));
        boolean startsAtZero = kind == Kind.DEPTH || kind == Kind.DISTANCE;
        OptionalInt axis = kind == Kind.COORDINATE ? axis(source, values) : OptionalInt.empty();
        return new StopScale(kind, label, unit, axis, startsAtZero ? 0 : NONE);
    }

    private static OptionalInt axis(Contribution<?> source, Map<String, String> values) {
        return source.settingSpecs().stream()
                .filter(spec -> spec.choices().containsAll(AXES))
                .map(spec -> values.getOrDefault(spec.key(), spec.defaultValue()))
                .mapToInt(value -> AXES.indexOf(value.strip().toLowerCase(Locale.ROOT)))
                .filter(axis -> axis >= 0)
                .findFirst();
    }
}
