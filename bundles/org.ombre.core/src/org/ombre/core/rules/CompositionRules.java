package org.ombre.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/** The rules about a part's composition, judged along its {@link Chords}. Breaking one costs accuracy, so all warn. */
final class CompositionRules {
    /** A band is a feature if it stands out by this much of a fraction on both sides. */
    private static final double PROMINENCE = 0.2;
    /** A fraction under this is taken as absent. */
    private static final double TRACE = 1e-6;
    /** The size of the box that marks a place, as a share of the part. */
    private static final double MARK = 0.02;

    private final GradedDesign design;
    private final GradedPart part;
    private final List<Chord> chords;
    private final List<Finding> findings = new ArrayList<>();

    CompositionRules(GradedDesign design, GradedPart part, List<Chord> chords) {
        this.design = design;
        this.part = part;
        this.chords = chords;
    }

    /** The greatest difference in any fraction. */
    static double change(double[] a, double[] b) {
        double change = 0;
        for (int material = 0; material < a.length; material++) {
            change = Math.max(change, Math.abs(a[material] - b[material]));
        }
        return change;
    }

    List<Finding> check(Rules rules) {
        rules.limit(Rule.STEEPEST_GRADIENT)
                .ifPresent(
                        limit -> report(
                                Rule.STEEPEST_GRADIENT,
                                steepest(limit),
                                "%m changes by %v a millimetre at %p, and the machine follows at most %l; the change will be blurred, so spread it over a longer distance"));
        rules.limit(Rule.SMALLEST_FEATURE)
                .ifPresent(limit -> report(
                        Rule.SMALLEST_FEATURE,
                        narrowest(limit),
                        "a band in %m is %v mm wide at %p, and the machine renders none under %l mm; widen it"));
        rules.limit(Rule.SMALLEST_FRACTION)
                .ifPresent(
                        limit -> report(
                                Rule.SMALLEST_FRACTION,
                                faintest(limit),
                                "%m holds a share of %v around %p, and the machine meters none under %l; raise it, or make it 0"));
        rules.limit(Rule.SATURATION)
                .ifPresent(limit -> report(
                        Rule.SATURATION,
                        deposited(Worst.above(limit), false),
                        "the materials fill a share of %v at %p, and the machine's saturation is %l; add void there"));
        rules.limit(Rule.SURFACE_CONCENTRATION)
                .ifPresent(
                        limit -> report(
                                Rule.SURFACE_CONCENTRATION,
                                deposited(Worst.below(limit), true),
                                "the materials fill a share of %v at the surface at %p, and a sound surface needs %l; use less void there"));
        return findings;
    }

    /** Takes each line's steepest step, and measures the whole gradient there, of which the line shows only a component. */
    private Worst steepest(double limit) {
        Worst worst = Worst.above(limit);
        for (Chord chord : chords) {
            int steepest = 0;
            double slope = 0;
            for (int i = 1; i < chord.count(); i++) {
                double here = change(chord.mixes()[i - 1], chord.mixes()[i])
                        / (chord.distances()[i] - chord.distances()[i - 1]);
                steepest = here > slope ? i : steepest;
                slope = Math.max(slope, here);
            }
            if (steepest > 0) {
                double middle = (chord.distances()[steepest - 1] + chord.distances()[steepest]) / 2;
                double[] gradients = gradients(
                        chord.point(middle),
                        Math.min(0.25 / limit, part.shape().bounds().diagonal() / 1000));
                for (int material = 0; material < gradients.length; material++) {
                    worst.offer(gradients[material], material, chord, middle);
                }
            }
        }
        return worst;
    }

    private double[] gradients(Vector3dc at, double step) {
        int count = design.materials().size();
        double[] squares = new double[count];
        double[][] sides = new double[2][count];
        for (int axis = 0; axis < 3; axis++) {
            for (int side = 0; side < 2; side++) {
                Vector3d point = new Vector3d(at).setComponent(axis, at.get(axis) + (side - 0.5) * step);
                part.field().fractionsAt(point.x, point.y, point.z, sides[side]);
            }
            Arrays.setAll(
                    squares,
                    material -> squares[material] + Math.pow((sides[1][material] - sides[0][material]) / step, 2));
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    private Worst narrowest(double limit) {
        Worst worst = Worst.below(limit);
        for (Chord chord : chords) {
            for (int material = 0; material < design.materials().size(); material++) {
                for (int i = 1; i < chord.count() - 1; i++) {
                    if (chord.mixes()[i][material] > chord.mixes()[i - 1][material]
                            && chord.mixes()[i][material] >= chord.mixes()[i + 1][material]) {
                        worst.offer(bandWidth(chord, material, i), material, chord, chord.distances()[i]);
                    }
                }
            }
        }
        return worst;
    }

    /** The width of a peak at half its height over the higher of its two feet; infinite if it is too faint. */
    private static double bandWidth(Chord chord, int material, int peak) {
        double top = chord.mixes()[peak][material];
        double foot = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double lowest = top;
            for (int i = peak; i >= 0 && i < chord.count() && chord.mixes()[i][material] <= top; i += direction) {
                lowest = Math.min(lowest, chord.mixes()[i][material]);
            }
            foot = Math.max(foot, lowest);
        }
        if (top - foot < PROMINENCE) {
            return Double.POSITIVE_INFINITY;
        }
        double half = (top + foot) / 2;
        double width = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            int inner = peak;
            while (chord.mixes()[inner + direction][material] > half) {
                inner += direction;
            }
            double share = (chord.mixes()[inner][material] - half)
                    / (chord.mixes()[inner][material] - chord.mixes()[inner + direction][material]);
            width += direction
                    * (chord.distances()[inner]
                            + share * (chord.distances()[inner + direction] - chord.distances()[inner]));
        }
        return width;
    }

    /** Every gradient from 0 passes through small shares, so only those count at which the field stays. */
    private Worst faintest(double limit) {
        Worst worst = Worst.below(limit);
        for (Chord chord : chords) {
            for (int material = 0; material < design.materials().size(); material++) {
                for (int i = 1;
                        i < chord.count() && !design.materials().get(material).isVoid();
                        i++) {
                    double share = chord.mixes()[i][material];
                    if (share > TRACE
                            && Math.abs(share - chord.mixes()[i - 1][material]) < TRACE * TRACE
                            && share < limit
                            && isHeld(chord, i, material)) {
                        worst.offer(share, material, chord, (chord.distances()[i - 1] + chord.distances()[i]) / 2);
                    }
                }
            }
        }
        return worst;
    }

    /** A line that runs along a level of the field sees a steady share where there is none. */
    private boolean isHeld(Chord chord, int index, int material) {
        Vector3d middle = chord.point((chord.distances()[index - 1] + chord.distances()[index]) / 2);
        return gradients(middle, part.shape().bounds().diagonal() / 1000)[material] < TRACE;
    }

    private Worst deposited(Worst worst, boolean isSurfaceOnly) {
        for (Chord chord : chords) {
            for (int i = 0; i < chord.count() && (!isSurfaceOnly || chord.distances()[i] == 0); i++) {
                double sum = 0;
                for (int material = 0; material < design.materials().size(); material++) {
                    sum += design.materials().get(material).isVoid() ? 0 : chord.mixes()[i][material];
                }
                worst.offer(sum, 0, chord, chord.distances()[i]);
            }
        }
        return worst;
    }

    /** @param wording with %m for the material, %v the value, %l the limit and %p the point */
    private void report(Rule rule, Worst worst, String wording) {
        if (worst.isBroken()) {
            Vector3dc at = worst.point();
            String message = wording.replace("%v", Numbers.rounded(worst.value(), 3))
                    .replace("%l", Numbers.rounded(worst.limit(), 3))
                    .replace("%p", Numbers.point(at.x(), at.y(), at.z()))
                    .replace(
                            "%m", "'" + design.materials().get(worst.material()).name() + "'");
            Problem problem = Problem.warning(Elements.describe(part.source()) + ": " + message)
                    .about(part.source().getComposition())
                    .at(Box.at(at).grown(MARK * part.shape().bounds().diagonal()));
            findings.add(new Finding(rule.id(), problem, worst.value(), worst.limit()));
        }
    }
}
