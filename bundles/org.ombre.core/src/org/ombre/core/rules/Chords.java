package org.ombre.core.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.shape.Surface;
import org.ombre.geometry.Box;

/**
 * Samples a part's field along lines that enter at right angles to the surface, at places spread evenly over its area.
 * Lines cross every band and skin however thin, which a lattice of as many points would not. Stretches where the field
 * is constant are skipped.
 */
final class Chords {
    /** The lines of a whole design, and the most and the fewest that one part gets of them. */
    private static final int BUDGET = 1536;

    private static final int MOST = 96;
    private static final int FEWEST = 6;
    /** The finest steps of a line are this many to the part's diagonal, or two to the smallest limit if that is coarser. */
    private static final int STEPS = 256;
    /** A step whose middle strays further than this from the line between its ends is halved, so many times at most. */
    private static final double BEND = 0.002;

    private static final int MAX_HALVINGS = 12;

    private final GradedDesign design;
    private final GradedPart part;
    private final double step;
    private final List<Double> distances = new ArrayList<>();
    private final List<double[]> mixes = new ArrayList<>();
    private final Vector3d start = new Vector3d();
    private final Vector3d heading = new Vector3d();

    Chords(GradedDesign design, GradedPart part, Rules rules) {
        this.design = design;
        this.part = part;
        step = Math.max(
                part.shape().bounds().diagonal() / STEPS,
                rules.limit(Rule.SMALLEST_FEATURE).orElse(0) / 2);
    }

    /** @param share of the design's lines that are this part's due */
    List<Chord> sample(double share, Work work) {
        int count = (int) Math.max(FEWEST, Math.min(MOST, Math.ceil(share * BUDGET)));
        double clear = 1e-6 * part.shape().bounds().diagonal();
        List<Chord> chords = new ArrayList<>();
        for (Surface.Entry entry : part.shape().surface().entries(count)) {
            work.checkCancelled();
            start.set(entry.start());
            heading.set(entry.heading());
            trace(entry.length());
            addVisible(chords, clear, entry.length());
        }
        return chords;
    }

    private void trace(double length) {
        distances.clear();
        mixes.clear();
        distances.add(0.0);
        mixes.add(mixAt(0));
        extend(length, mixAt(length), 0);
    }

    private void extend(double to, double[] mix, int halvings) {
        double from = distances.get(distances.size() - 1);
        double change = CompositionRules.change(mixes.get(mixes.size() - 1), mix);
        boolean isFine = to - from <= step;
        if (halvings < MAX_HALVINGS && (change > 0 || !part.field().isConstant(around(from, to)))) {
            double[] middle = mixAt((from + to) / 2);
            double[] straight = IntStream.range(0, mix.length)
                    .mapToDouble(i -> (mixes.get(mixes.size() - 1)[i] + mix[i]) / 2)
                    .toArray();
            if (!isFine || CompositionRules.change(middle, straight) > BEND) {
                extend((from + to) / 2, middle, isFine ? halvings + 1 : 0);
                extend(to, mix, isFine ? halvings + 1 : 0);
                return;
            }
        }
        distances.add(to);
        mixes.add(mix);
    }

    /** Cuts out the stretches that a later part covers. */
    private void addVisible(List<Chord> chords, double clear, double length) {
        boolean isLast = design.parts().get(design.parts().size() - 1) == part;
        int first = 0;
        for (int i = 0; i <= distances.size(); i++) {
            if (i == distances.size()
                    || !isLast && isCovered(Math.max(clear, Math.min(length - clear, distances.get(i))))) {
                if (i > first) {
                    chords.add(new Chord(
                            new Vector3d(start),
                            new Vector3d(heading),
                            distances.subList(first, i).stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray(),
                            mixes.subList(first, i).toArray(double[][]::new)));
                }
                first = i + 1;
            }
        }
    }

    private boolean isCovered(double distance) {
        Vector3d at = new Vector3d(start).fma(distance, heading);
        return design.partAt(at.x, at.y, at.z).filter(winner -> winner != part).isPresent();
    }

    private Box around(double from, double to) {
        return Box.at(new Vector3d(start).fma(from, heading)).union(Box.at(new Vector3d(start).fma(to, heading)));
    }

    private double[] mixAt(double distance) {
        double[] mix = new double[design.materials().size()];
        part.field()
                .fractionsAt(
                        start.x + distance * heading.x,
                        start.y + distance * heading.y,
                        start.z + distance * heading.z,
                        mix);
        return mix;
    }
}
