package org.ombre.designers.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Profiles;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.io.Numbers;

/** Grades a property along any scalar, and finds the mixes that give it. */
public final class PropertyDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        Settings settings = input.settings();
        PropertyCurve curve = PropertyCurve.of(input);
        double[] positions = settings.numbers("at");
        double[] values =
                settings.has("values") ? settings.numbers("values") : falling(curve.reachable(), positions.length);
        check(settings, positions, values, curve);
        // A profile of two materials serves for one number: its place in the reachable range.
        Interval range = curve.reachable();
        double[][] places = Arrays.stream(values)
                .map(value -> (value - range.low()) / range.width())
                .mapToObj(place -> new double[] {place, 1 - place})
                .toArray(double[][]::new);
        Profile wanted = Profiles.through(positions, places, settings);
        double[] place = new double[2];
        Profile.Curve mixes = (position, fractions) -> {
            wanted.mixAt(position, place);
            curve.mixAt(range.low() + place[0] * range.width(), fractions);
        };
        Interval extent = wanted.extent();
        double margin = Math.max(extent.width() / 1000, 1e-6);
        Profile profile = Profile.following(
                mixes, input.materials().size(), new Interval(extent.low() - margin, extent.high() + margin));
        return StopsDesigner.profiled(input.scalar(), profile);
    }

    private static double[] falling(Interval range, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.max(range.low(), range.high() - range.width() * i / Math.max(1, count - 1)))
                .toArray();
    }

    private static void check(Settings settings, double[] positions, double[] values, PropertyCurve curve) {
        String reach = curve.source() + " reach from "
                + Numbers.rounded(curve.reachable().low(), 6) + " to "
                + Numbers.rounded(curve.reachable().high(), 6);
        if (positions.length != values.length) {
            throw new InputException("setting 'values': give one value for each of the " + positions.length
                    + " positions in 'at'; " + reach);
        }
        for (int i = 0; i < values.length; i++) {
            if (i > 0 && positions[i] < positions[i - 1]) {
                throw new InputException("setting 'at': the positions must not fall");
            }
            if (!curve.reachable().contains(values[i])) {
                throw new InputException("a " + settings.text("property") + " of " + Numbers.exact(values[i])
                        + ", wanted at " + Numbers.exact(positions[i]) + ", cannot be reached: " + reach);
            }
        }
    }
}
