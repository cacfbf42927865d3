package org.ombre.machines.deposition.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.LagCompensation.Demand;

/**
 * Times the hoppers' commands where their templates hold dwells. Each command then stops the steps' clock while the powder
 * flows on, so an earlier one needs less lead on that clock. They are placed from the last to the first, since only later
 * commands lie between one and its arrival.
 *
 * @param withMove the dwell of setting a hopper for a move, in seconds
 * @param atOnce that of setting it on the spot
 */
record SlowCommands(double[] leads, double withMove, double atOnce) {
    /** @param due on a clock that runs on during the commands' dwells, and agrees with the steps' after the last */
    private record Command(double due, int hopper, double before) {}

    LagCompensation schedule(List<Step> steps) {
        if (withMove == 0 && atOnce == 0) {
            return new LagCompensation(FeedSchedule.demands(steps), leads);
        }
        double[] starts = new double[steps.size() + 1];
        for (int i = 0; i < steps.size(); i++) {
            starts[i + 1] = starts[i] + steps.get(i).cost();
        }
        PriorityQueue<Command> open = new PriorityQueue<>(
                Comparator.comparingDouble(Command::due).reversed().thenComparingInt(Command::hopper));
        Deque<Demand> commands = new ArrayDeque<>();
        double[] rates = steps.get(steps.size() - 1).rates();
        double paused = 0;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            boolean isMoving = step.points().length > 0 || isInZ(step);
            // A rate that is set for a move takes effect after its dwell, and any other before.
            double afterEffect = isMoving ? 0 : atOnce;
            double clock = starts[i + 1];
            // No command comes within a step that takes no time, such as switching the laser.
            while (step.cost() > 0 && !open.isEmpty() && open.element().due() + paused + afterEffect >= starts[i]) {
                Command command = open.remove();
                clock = Math.min(clock, command.due() + paused + afterEffect);
                paused += isMoving ? withMove : atOnce;
                commands.addFirst(new Demand(clock, rates));
                rates = rates.clone();
                rates[command.hopper()] = command.before();
            }
            for (int hopper = 0; hopper < leads.length && i > 0; hopper++) {
                double before = steps.get(i - 1).rates()[hopper];
                if (before != step.rates()[hopper]) {
                    open.add(new Command(starts[i] - paused - leads[hopper], hopper, before));
                }
            }
            // Every layer opens by setting all hoppers.
            paused += step.kind() == Step.Kind.LAYER_CODE ? leads.length * withMove : 0;
        }
        commands.addFirst(new Demand(0, rates));
        return new LagCompensation(new ArrayList<>(commands), new double[leads.length]);
    }

    private static boolean isInZ(Step step) {
        return step.kind() == Step.Kind.RISE || step.kind() == Step.Kind.LOWER;
    }
}
