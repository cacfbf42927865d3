package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRange;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.ProgramFile;
import org.ombre.toolpaths.gcode.ProgramReader;

/**
 * Streams a job from paths to steps to text. Layers are filled on all threads and written in order, each as soon as enough
 * of those after it is known to command their mixes early.
 */
final class ProgramWriter {
    private final Build build;
    private final PathPlan plan;
    private final StepPlanner planner;
    private final Program program;
    private final Deque<Planned> waiting = new ArrayDeque<>();
    private boolean hasStarted;
    private double pathLength;

    private record Planned(int layer, List<Step> steps, double cost) {}

    ProgramWriter(Build build, PathPlan plan, StepPlanner planner, Program program) {
        this.build = build;
        this.plan = plan;
        this.planner = planner;
        this.program = program;
    }

    /** Returns the program's figures, which the build has been given. */
    Map<String, Double> write(BiFunction<ReadBack, BeadSink, ProgramReader> readers) throws IOException {
        LayerRange range = build.begin(plan.layerCount());
        rehearseBefore(range.first());
        try (ProgramFile out = new ProgramFile(build, program.extension(), readers)) {
            Parallel.<List<Toolpath>>inOrder(
                    range.first(), range.end(), build.work(), () -> plan::paths, (layer, paths) -> {
                        add(layer, paths);
                        drain(range, false, out);
                    });
            for (int layer = range.end(); layer < plan.layerCount() && isWaiting(range); layer++) {
                build.work().checkCancelled();
                add(layer, plan.paths(layer));
                drain(range, false, out);
            }
            drain(range, true, out);
            Map<String, Double> figures = program.end();
            out.write(program.take());
            figures.forEach(build::setFigure);
            build.setFigure("path_mm", Math.rint(pathLength));
            return figures;
        }
    }

    /** Takes the planner through as many earlier layers as it remembers, so that a range starts as in the whole job. */
    private void rehearseBefore(int first) {
        Deque<List<Toolpath>> earlier = new ArrayDeque<>();
        int layer = first;
        double volume = 0;
        while (layer > 0 && volume <= planner.memory()) {
            build.work().checkCancelled();
            earlier.addFirst(plan.paths(--layer));
            for (Toolpath path : earlier.getFirst()) {
                volume += volume(path, layer);
            }
        }
        for (List<Toolpath> paths : earlier) {
            planner.steps(layer, plan.top(layer), paths);
            layer++;
        }
    }

    private boolean isWaiting(LayerRange range) {
        return !waiting.isEmpty() && waiting.getFirst().layer() < range.end();
    }

    private void add(int layer, List<Toolpath> paths) {
        List<Step> steps = planner.steps(layer, plan.top(layer), paths);
        waiting.add(
                new Planned(layer, steps, steps.stream().mapToDouble(Step::cost).sum()));
    }

    private void drain(LayerRange range, boolean isAllKnown, ProgramFile out) throws IOException {
        // A little more than the lead, as a change that is nearly due is commanded at once.
        double needed = 1.01 * program.lookAhead() + 1;
        while (isWaiting(range)
                && (isAllKnown
                        || waiting.stream().skip(1).mapToDouble(Planned::cost).sum() > needed)) {
            List<Step> ahead = new ArrayList<>();
            waiting.forEach(planned -> ahead.addAll(planned.steps()));
            Planned planned = waiting.removeFirst();
            Program.Layer layer = new Program.Layer(planned.layer(), plan.top(planned.layer()), planned.steps(), ahead);
            if (!hasStarted) {
                if (ahead.isEmpty()) {
                    throw new InputException(
                            "there is nothing to deposit: these layers hold only void, or walls thinner than a quarter of a bead");
                }
                program.start(layer);
                hasStarted = true;
            }
            program.write(layer);
            count(layer);
            out.writeLayer(layer.index(), layer.z(), program.take());
        }
    }

    private void count(Program.Layer layer) {
        double[] volumes = new double[build.design().materials().size()];
        for (Step step : layer.steps()) {
            if (step.kind() == Step.Kind.BEAD) {
                pathLength += step.length();
                double volume = volume(step.path(), layer.index());
                for (int material = 0; material < volumes.length; material++) {
                    volumes[material] += volume * step.path().mix()[material];
                }
            }
        }
        build.setVolumes(layer.index(), volumes);
    }

    private double volume(Toolpath path, int layer) {
        return path.length() * path.width() * (plan.top(layer) - plan.bottom(layer));
    }
}
