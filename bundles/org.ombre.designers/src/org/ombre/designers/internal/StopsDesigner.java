package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.UniformField;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;

/** Stops by the scalar that the designer declares. It may fade into a composition beneath. */
public final class StopsDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        Profile profile = input.profile();
        ScalarField scalar = input.scalar();
        Field own = profiled(scalar, profile);
        List<Composition> children = input.composition().getChildren();
        if (children.isEmpty() || !input.settings().has("fade")) {
            warnOfUnreachedStops(input, profile, scalar.range(input.shape().bounds()));
            return own;
        }
        if (children.size() > 1) {
            throw new InputException("it holds " + children.size() + " compositions, but can lie over only one");
        }
        double last = profile.extent().high();
        Profile ramp =
                BlendField.ramp(last, BlendField.UPPER, last + input.settings().number("fade"), BlendField.LOWER);
        return new BlendField(input.fieldOf(children.get(0)), own, scalar, ramp);
    }

    /** @param values bounds for the scalar in the part, which need not be tight */
    static void warnOfUnreachedStops(DesignerInput input, Profile profile, Interval values) {
        Interval stops = profile.extent();
        boolean above = stops.low() >= values.high();
        if (stops.width() > 0 && values.width() > 0 && (above || stops.high() <= values.low())) {
            input.warn(
                    "the mix is the same throughout, because the stops lie outside the part, in which no position is "
                            + (above
                                    ? "over " + Numbers.rounded(values.high(), 4)
                                    : "under " + Numbers.rounded(values.low(), 4)));
        }
    }

    /** A profile that never changes needs no scalar. */
    static Field profiled(ScalarField scalar, Profile profile) {
        if (profile.steepest(Interval.ALL) > 0) {
            return new ProfiledField(scalar, profile);
        }
        double[] mix = new double[profile.materialCount()];
        profile.mixAt(0, mix);
        return new UniformField(mix);
    }
}
