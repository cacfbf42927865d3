package org.ombre.ui.profile.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Profiles;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.scalar.StopScale;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;

/**
 * What the profile editor shows of a composition, as it was after the last edit.
 *
 * @param stops live, by rising position
 * @param remark why the curve is only straight lines between the stops; mostly empty
 */
record Chart(
        Composition composition,
        DesignerTraits traits,
        StopScale scale,
        List<BaseMaterial> materials,
        List<Stop> stops,
        Profile curve,
        String remark) {
    private static final int GREY = 0x808080;

    /** @throws InputException if there is nothing to draw, with the reason */
    static Chart of(Composition composition) {
        Contribution<Designer> designer = ExtensionPoint.DESIGNERS.get(composition.getDesigner());
        DesignerTraits traits = DesignerTraits.of(designer);
        if (!traits.needsStops()) {
            throw new InputException(
                    "\u201c" + designer.name() + "\u201d has no stops; its settings are in Properties");
        }
        Design design = Elements.designOf(composition);
        List<Stop> stops = composition.getStops().stream()
                .sorted(Comparator.comparingDouble(Stop::getPosition))
                .toList();
        if (stops.isEmpty() || !stops.stream().allMatch(stop -> Double.isFinite(stop.getPosition()))) {
            throw new InputException("the grading needs a stop with a position; add one in Properties");
        }
        List<BaseMaterial> materials =
                design.getMaterials().stream().map(Chart::detached).toList();
        StopScale scale = StopScale.of(composition);
        if (!traits.uses(DesignerTraits.Feature.STOPS)) {
            List<Stop> only = List.of(composition.getStops().get(0));
            return new Chart(composition, traits, scale, materials, only, straight(only, design), "");
        }
        try {
            return new Chart(composition, traits, scale, materials, stops, Profiles.of(composition), "");
        } catch (InputException e) {
            return new Chart(composition, traits, scale, materials, stops, straight(stops, design), e.getMessage());
        }
    }

    /** The selected composition, or the selected part's; one that only holds others stands for its first that is graded. */
    static Optional<Composition> selected(DesignSession session) {
        return session.selected(Composition.class)
                .or(() -> session.selected(Part.class).map(Part::getComposition))
                .map(Chart::withStops);
    }

    static Optional<Composition> first(DesignSession session) {
        return session.design().getParts().stream()
                .filter(part -> !part.isHelper() && part.getComposition() != null)
                .map(part -> withStops(part.getComposition()))
                .findFirst();
    }

    /** False for one mix throughout, whose stop has no position. */
    boolean isGraded() {
        return traits.uses(DesignerTraits.Feature.STOPS);
    }

    /** The least position that a drag may reach. Depths, distances and radii have none below zero. */
    double floor() {
        return Math.min(scale.least(), stops.get(0).getPosition());
    }

    /** The positions to show: all stops, and room to drag the outer ones farther. */
    Interval range() {
        double low = Double.isFinite(floor()) ? floor() : stops.get(0).getPosition();
        double high = stops.get(stops.size() - 1).getPosition();
        double room = high > low ? 0.15 * (high - low) : scale.kind() == StopScale.Kind.VALUE ? 1 : 5;
        return new Interval(Math.max(floor(), low - room), high + room);
    }

    double[] mix(Stop stop) {
        return Mixes.fractions(stop, Elements.designOf(composition));
    }

    double[] mixAt(double position) {
        double[] mix = new double[materials.size()];
        curve.mixAt(position, mix);
        return mix;
    }

    String describe(double position, double[] mix) {
        String place = scale.label() + " " + (Numbers.rounded(position, 5) + " " + scale.unit()).strip();
        return (isGraded() ? place + ":  " : "") + Mixes.describe(materials, mix);
    }

    private static Composition withStops(Composition composition) {
        boolean hasOwn = ExtensionPoint.DESIGNERS
                .find(composition.getDesigner())
                .filter(designer -> DesignerTraits.of(designer).needsStops())
                .isPresent();
        if (hasOwn || composition.getChildren().isEmpty()) {
            return composition;
        }
        List<Composition> inner =
                composition.getChildren().stream().map(Chart::withStops).toList();
        return inner.stream()
                .filter(each -> each.getStops().size() > 1)
                .findFirst()
                .orElse(inner.get(0));
    }

    private static Profile straight(List<Stop> stops, Design design) {
        return new Profile(
                stops.stream().mapToDouble(Stop::getPosition).toArray(),
                stops.stream().map(stop -> Mixes.fractions(stop, design)).toArray(double[][]::new));
    }

    private static BaseMaterial detached(Material material) {
        int color;
        try {
            color = Colors.parse(String.valueOf(material.getColor()));
        } catch (InputException e) {
            color = GREY;
        }
        return new BaseMaterial(String.valueOf(material.getName()), color, 0, Map.of());
    }
}
