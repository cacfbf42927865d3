package org.ombre.ui.profile.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.Mixes;
import org.ombre.core.field.Interval;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.gef.internal.Ticks;

/** The changes that the profile editor makes, each through the session's undo stack. */
final class StopEdits {
    /** Shares are stored as percentages with this step, which keeps the file readable. */
    private static final double PERCENT_STEP = 0.01;

    private final DesignSession session;
    private final Chart chart;

    StopEdits(DesignSession session, Chart chart) {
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
        session.edit("Move Stop", gesture, () -> {
            if (chart.isGraded()) {
                // Stops at one position count in the order of the list.
                ECollections.sort(chart.composition().getStops(), Comparator.comparingDouble(Stop::getPosition));
                stop.setPosition(Math.max(low, Math.min(high, position)));
            }
            stop.getShares().clear();
            stop.getShares().addAll(EcoreUtil.copyAll(shares.getShares()));
        });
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
        List<Stop> stops = chart.composition().getStops();
        int index = (int)
                stops.stream().filter(each -> each.getPosition() <= position).count();
        session.edit("Add Stop", () -> stops.add(index, stop));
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
            session.edit("Delete Stop", () -> chart.composition().getStops().remove(stop));
        }
    }
}
