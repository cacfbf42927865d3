package org.ombre.ui.profile.internal;

import java.util.Arrays;
import java.util.List;
import org.ombre.core.design.Mixes;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.edit.Structure;
import org.ombre.core.field.Interval;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.gef.internal.Ticks;

/** Turns what the user does in the profile editor into edits, with values that are round and stay within the chart. */
final class StopGestures {
    /** Shares are stored as percentages with this step, which keeps the file readable. */
    private static final double PERCENT_STEP = 0.01;

    private final DesignSession session;
    private final Chart chart;

    StopGestures(DesignSession session, Chart chart) {
        this.session = session;
        this.chart = chart;
    }

    /** A mix with one fraction changed. The others keep their ratio, or share the rest evenly if they were all 0. */
    static double[] withFraction(double[] mix, int material, double fraction) {
        double own = mix.length == 1 ? 1 : Math.max(0, Math.min(1, fraction));
        double rest = 1 - mix[material];
        double[] changed = new double[mix.length];
        Arrays.setAll(changed, at -> (1 - own) * (rest > 1e-9 ? mix[at] / rest : 1.0 / (mix.length - 1)));
        changed[material] = own;
        return changed;
    }

    /** Gives a stop a position, as far as its neighbours allow, and the shares of another. */
    void move(Object gesture, Stop stop, double position, Stop shares) {
        int index = chart.stops().indexOf(stop);
        double low = index > 0 ? chart.stops().get(index - 1).getPosition() : chart.floor();
        double high = index + 1 < chart.stops().size()
                ? chart.stops().get(index + 1).getPosition()
                : Double.POSITIVE_INFINITY;
        Edit mix = StopEdits.setMix(stop, shares);
        Edit place = StopEdits.move(List.of(stop), Math.max(low, Math.min(high, position)));
        session.apply(Edit.all("Move Stop", chart.isGraded() ? List.of(place, mix) : List.of(mix)), gesture);
    }

    /** A stop that is not in the design. */
    Stop stop(double position, double[] mix) {
        return Mixes.stop(
                session.design(),
                position,
                Arrays.stream(mix)
                        .map(fraction -> Ticks.snap(100 * fraction, PERCENT_STEP))
                        .toArray());
    }

    /** Adds a stop with the mix that is there now, and selects it. */
    void add(double position) {
        Stop stop = stop(position, chart.mixAt(position));
        session.apply(StopEdits.insert(chart.composition(), stop));
        session.select(List.of(stop));
    }

    /** Adds a stop in the middle of the widest gap, or after the only one. */
    void addInWidestGap() {
        Interval widest = new Interval(0, 0);
        for (int at = 1; at < chart.stops().size(); at++) {
            Interval gap = new Interval(
                    chart.stops().get(at - 1).getPosition(),
                    chart.stops().get(at).getPosition());
            widest = gap.width() > widest.width() ? gap : widest;
        }
        if (widest.width() == 0) {
            widest = new Interval(
                    chart.stops().get(0).getPosition(), chart.range().high());
        }
        add(Ticks.snap(widest.low() + widest.width() / 2, Ticks.atLeast(widest.width() / 50)));
    }

    /** The last stop stays, since a composition needs a mix. */
    boolean canDelete(Stop stop) {
        return chart.stops().size() > 1 && chart.stops().contains(stop);
    }

    void delete(Stop stop) {
        if (canDelete(stop)) {
            session.select(List.of(chart.composition()));
            session.apply(Structure.delete(List.of(stop)).named("Delete Stop"));
        }
    }
}
