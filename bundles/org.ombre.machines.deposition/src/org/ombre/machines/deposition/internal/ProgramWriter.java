package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.job.Build;
import org.ombre.core.job.FileNames;
import org.ombre.core.job.LayerRange;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.gcode.ProgramReader;

/**
 * Streams a program. Layers are planned on all threads and written in order, each as soon as enough of those after it is
 * known to command their mixes early.
 */
final class ProgramWriter {
    private final Build build;
    private final PathPlan plan;
    private final Program program;
    private final double[] leads;
    private final Deque<Planned> waiting = new ArrayDeque<>();
    private @Nullable Toolpath last;
    private boolean hasStarted;
    private double pathLength;

    private record Planned(int layer, List<Step> steps, double cost) {}

    ProgramWriter(Build build, PathPlan plan, Program program) {
        this.build = build;
        this.plan = plan;
        this.program = program;
        leads = program.leads();
    }

    void write() throws IOException {
        LayerRange range = build.begin(plan.layerCount());
        for (int layer = range.first() - 1; layer >= 0 && last == null; layer--) {
            List<Toolpath> paths = plan.paths(layer);
            last = paths.isEmpty() ? null : paths.get(paths.size() - 1);
        }
        try (OutputStream out = build.create(FileNames.safe(build.design().name()) + program.extension())) {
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
            program.end();
            out.write(program.text.take());
        }
        build.setFigure("time_s", Math.rint(program.seconds));
        build.setFigure("path_mm", Math.rint(pathLength));
        for (int axis = 0; axis < 3 && program.placement.isWritten(); axis++) {
            build.setFigure(ProgramReader.shiftKey(axis), program.placement.written(axis));
        }
    }

    private boolean isWaiting(LayerRange range) {
        return !waiting.isEmpty() && waiting.getFirst().layer() < range.end();
    }

    private void add(int layer, List<Toolpath> paths) {
        List<Step> steps = new ArrayList<>();
        for (Toolpath path : paths) {
            program.plan(last, path, steps.isEmpty(), steps);
            last = path;
        }
        waiting.add(
                new Planned(layer, steps, steps.stream().mapToDouble(Step::cost).sum()));
    }

    private void drain(LayerRange range, boolean isAllKnown, OutputStream out) throws IOException {
        // A little more than the lead, as a change that is nearly due is commanded at once.
        double needed = 1.01 * Arrays.stream(leads).max().orElse(0) + 1;
        while (isWaiting(range)
                && (isAllKnown
                        || waiting.stream().skip(1).mapToDouble(Planned::cost).sum() > needed)) {
            Planned planned = waiting.getFirst();
            double z = plan.top(planned.layer());
            if (!hasStarted) {
                Step first = waiting.stream()
                        .flatMap(one -> one.steps().stream())
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "there is nothing to deposit: these layers hold only void, or walls thinner than a quarter of a bead"));
                List<Step> priming = program.start(first, z);
                program.restart();
                perform(priming, lag(priming), planned.layer(), z);
                hasStarted = true;
            }
            program.openLayer(planned.layer(), z);
            perform(planned.steps(), lag(List.of()), planned.layer(), z);
            program.closeLayer();
            count(planned);
            waiting.removeFirst();
            out.write(program.text.take());
        }
    }

    private void perform(List<Step> steps, LagCompensation lag, int layer, double z) {
        steps.forEach(step -> program.perform(step, layer, z, lag));
    }

    /** For the steps that wait, after some more. */
    private LagCompensation lag(List<Step> before) {
        List<Step> steps = new ArrayList<>(before);
        waiting.forEach(planned -> steps.addAll(planned.steps()));
        List<LagCompensation.Demand> demands = new ArrayList<>();
        double clock = 0;
        for (Step step : steps) {
            if (demands.isEmpty()
                    || !Arrays.equals(
                            step.rates(), demands.get(demands.size() - 1).rates())) {
                demands.add(new LagCompensation.Demand(clock, step.rates()));
            }
            clock += step.cost();
        }
        return new LagCompensation(demands, leads);
    }

    private void count(Planned planned) {
        double[] volumes = new double[build.design().materials().size()];
        for (Step step : planned.steps()) {
            if (step.kind() == Step.Kind.BEAD) {
                double length = step.length();
                pathLength += length;
                for (int material = 0; material < volumes.length; material++) {
                    volumes[material] += length
                            * step.path().width()
                            * program.height
                            * step.path().mix()[material];
                }
            }
        }
        build.setVolumes(planned.layer(), volumes);
    }
}
