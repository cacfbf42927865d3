package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.job.Machine;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/**
 * The G-code of one build for one kind of machine. What is written for a layer depends on the steps of that layer and of
 * the next ones alone, never on what was written before, so a range of layers reads as it does in the whole job.
 */
abstract class Program {
    /** Moves shorter than this, in mm, are not split off for a change of mix, and not made between beads. */
    static final double TINY = 0.02;

    final Build build;
    final Settings settings;
    final Feeds feeds;
    final BedPlacement placement;
    final GcodeText text;
    final double height;

    /** The job's time so far. */
    double seconds;

    private final Template layerCode;
    private double feedRate;
    private double[] commanded = {};
    private double clock;

    /** Makes one piece of a move. */
    interface Mover {
        void to(double x, double y, double length);
    }

    Program(Build build, GcodeText.Comments comments) {
        this.build = build;
        settings = build.settings();
        feeds = new Feeds(build.design().materials());
        placement = BedPlacement.of(build.design().bounds(), settings);
        text = new GcodeText(comments);
        height = settings.number(Machine.LAYER);
        layerCode = Template.of(settings, "layer-code", "layer", "z");
    }

    abstract String extension();

    /** How early each feed is commanded, on the clock of its steps. */
    abstract double[] leads();

    /** Adds the steps that lead from one bead, if there is one, to the end of the next. */
    abstract void plan(@Nullable Toolpath last, Toolpath next, boolean opensLayer, List<Step> steps);

    /** Writes what comes before the first layer, and returns the steps that fill the feeds for the first one. */
    abstract List<Step> start(Step first, double z);

    abstract void perform(Step step, int layer, double z, LagCompensation lag);

    /** Writes the codes that set the rates, which differ from those before unless those are empty. */
    void command(double[] rates, double[] before, boolean isMoving) {}

    abstract void end();

    void header(String feedName) {
        text.comment("Ombre job: ", build.design().name());
        for (int feed = 0; feed < feeds.count(); feed++) {
            text.comment(feedName + " " + feed + ": ", feeds.material(feed).name());
        }
        text.line("G21\nG90");
    }

    void openLayer(int layer, double z) {
        text.comment("LAYER:", String.valueOf(layer));
        text.line(layerCode.fill(layer, z + placement.written(2)));
        restart();
    }

    void closeLayer() {}

    /** Forgets what the machine was told, and sets the clock to zero. */
    final void restart() {
        feedRate = 0;
        commanded = new double[0];
        clock = 0;
    }

    /** Starts a move in x and y. */
    final GcodeText move(String code, double x, double y) {
        return text.begin(code).word('X', x + placement.written(0), 3).word('Y', y + placement.written(1), 3);
    }

    /** Ends a move, with its speed in mm/s if that has changed. */
    final void endAt(double speed) {
        double rate = Math.rint(600 * speed) / 10;
        if (rate != feedRate) {
            text.word('F', rate, rate == Math.rint(rate) ? 0 : 1);
            feedRate = rate;
        }
        text.end();
    }

    /** For after a template, which may have set another. */
    final void forgetSpeed() {
        feedRate = 0;
    }

    /** Makes a step's moves, split wherever the rates must change. */
    final void follow(Step step, LagCompensation lag, Mover mover) {
        double[] points = step.points();
        double perLength = step.cost() / Math.max(1e-12, step.length());
        double end = clock + step.cost();
        for (int at = 2; at < points.length; at += 2) {
            double dx = points[at] - points[at - 2];
            double dy = points[at + 1] - points[at - 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            double done = 0;
            do {
                update(lag, TINY * perLength, true);
                double toChange = (lag.nextChange() - clock) / perLength;
                double piece = toChange < length - done - TINY ? toChange : length - done;
                done = piece == toChange ? done + piece : length;
                clock += piece * perLength;
                double back = length == 0 ? 0 : 1 - done / length;
                mover.to(points[at] - back * dx, points[at + 1] - back * dy, piece);
            } while (done < length);
        }
        clock = end;
    }

    /** Spends a step's cost on the spot, in pieces between which the rates change. */
    final void flush(Step step, LagCompensation lag, java.util.function.DoubleConsumer spender) {
        double slack = 1e-3;
        for (double end = clock + step.cost(); clock < end; ) {
            update(lag, slack, false);
            double until = lag.nextChange() < end - slack ? lag.nextChange() : end;
            spender.accept(until - clock);
            clock = until;
        }
    }

    private void update(LagCompensation lag, double slack, boolean isMoving) {
        if (commanded.length == 0 || lag.nextChange() <= clock + slack) {
            double[] rates = lag.commandAt(clock + slack);
            if (!Arrays.equals(rates, commanded)) {
                command(rates, commanded, isMoving);
                commanded = rates;
            }
        }
    }

    /** The straight way from the end of one bead, if there is one, to the start of the next. */
    static double[] between(@Nullable Toolpath last, Toolpath next) {
        Toolpath from = last == null ? next : last;
        int end = last == null ? 0 : last.pointCount() - 1;
        return new double[] {from.x(end), from.y(end), next.x(0), next.y(0)};
    }

    static double span(double[] way) {
        double dx = way[2] - way[0];
        double dy = way[3] - way[1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** How many time constants a change takes to come within half a band. */
    final double settling(double change) {
        return Math.max(1, Math.log(2 * change / settings.number("mix-step")));
    }
}
