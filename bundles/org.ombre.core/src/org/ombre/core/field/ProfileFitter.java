package org.ombre.core.field;

import java.util.ArrayList;
import java.util.List;

/** Turns a curve into a profile: samples it densely, more densely at jumps, then drops the knots that add nothing. */
final class ProfileFitter {
    private static final double ERROR = 0.0005;
    private static final int SAMPLES = 16_381;
    private static final int MAX_HALVINGS = 20;
    private static final int MAX_SAMPLES = 1 << 20;

    private final Profile.Curve curve;
    private final int materialCount;
    private final List<Sample> samples = new ArrayList<>();

    private record Sample(double position, double[] mix) {}

    ProfileFitter(Profile.Curve curve, int materialCount) {
        this.curve = curve;
        this.materialCount = materialCount;
    }

    Profile fit(Interval range) {
        samples.add(sample(range.low()));
        for (int i = 1; i <= SAMPLES && range.width() > 0; i++) {
            extendTo(sample(range.low() + range.width() * i / SAMPLES), 0);
        }
        List<Sample> knots = simplified();
        return new Profile(
                knots.stream().mapToDouble(Sample::position).toArray(),
                knots.stream().map(Sample::mix).toArray(double[][]::new));
    }

    private Sample sample(double position) {
        double[] mix = new double[materialCount];
        curve.mixAt(position, mix);
        return new Sample(position, mix);
    }

    private void extendTo(Sample end, int halvings) {
        Sample start = samples.get(samples.size() - 1);
        Sample middle = sample((start.position + end.position) / 2);
        boolean strays = false;
        for (int material = 0; material < materialCount; material++) {
            strays |= Math.abs(middle.mix[material] - (start.mix[material] + end.mix[material]) / 2) > ERROR / 4;
        }
        if (strays && halvings < MAX_HALVINGS && samples.size() < MAX_SAMPLES) {
            extendTo(middle, halvings + 1);
            extendTo(end, halvings + 1);
        } else {
            samples.add(end);
        }
    }

    /** Extends each line for as long as its slopes stay in the fan that all samples since the last knot allow. */
    private List<Sample> simplified() {
        List<Sample> knots = new ArrayList<>(List.of(samples.get(0)));
        double[] least = new double[materialCount];
        double[] most = new double[materialCount];
        for (int i = 1; i < samples.size(); i++) {
            Sample anchor = knots.get(knots.size() - 1);
            Sample next = samples.get(i);
            boolean isFirst = anchor == samples.get(i - 1);
            double run = next.position - anchor.position;
            boolean fits = true;
            for (int material = 0; material < materialCount; material++) {
                double slope = (next.mix[material] - anchor.mix[material]) / run;
                double play = ERROR / 2 / run;
                fits &= isFirst || slope >= least[material] && slope <= most[material];
                least[material] = isFirst ? slope - play : Math.max(least[material], slope - play);
                most[material] = isFirst ? slope + play : Math.min(most[material], slope + play);
            }
            if (!fits) {
                knots.add(samples.get(--i));
            }
        }
        knots.add(samples.get(samples.size() - 1));
        return knots;
    }
}
