package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRange;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.gcode.ProgramFile;

/**
 * Passes a job through its stages, each of which returns its result and knows nothing of the others: the {@link PathPlan}
 * gives a layer's paths, the {@link StepPlanner} its steps, the {@link LookAhead} adds the steps that follow, and the {@link
 * Program} gives the text. Layers are filled on all threads, and go through the rest in order.
 */
final class ProgramWriter {
    private final Build build;
    private final PathPlan plan;
    private final LayerRange range;
    private final StepPlanner planner;
    private final Program program;
    private double pathLength;

    ProgramWriter(Build build, PathPlan plan, LayerRange range, StepPlanner planner, Program program) {
        this.build = build;
        this.plan = plan;
        this.range = range;
        this.planner = planner;
        this.program = program;
    }

    /** Returns the job's figures. */
    Map<String, Double> write(ProgramFile file) throws IOException {
        rehearseBefore(range.first());
        LookAhead queue = new LookAhead(program.lookAhead(), range.end());
        Parallel.<List<Toolpath>>inOrder(
                range.first(),
                range.end(),
                build.work(),
                () -> plan::paths,
                (layer, paths) -> write(add(layer, paths, queue), file));
        for (int layer = range.end(); layer < plan.layerCount() && queue.isWaiting(); layer++) {
            build.work().checkCancelled();
            write(add(layer, plan.paths(layer), queue), file);
        }
        write(queue.rest(), file);
        Program.Closing closing = program.closing();
        file.write(closing.text());
        Map<String, Double> figures = new TreeMap<>(closing.figures());
        figures.put("path_mm", Math.rint(pathLength));
        return figures;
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
                volume += volume(path, path.length(), layer);
            }
        }
        for (List<Toolpath> paths : earlier) {
            planner.steps(layer, plan.top(layer), paths);
            layer++;
        }
    }

    private List<LayerSteps> add(int layer, List<Toolpath> paths, LookAhead queue) {
        return queue.add(layer, plan.top(layer), planner.steps(layer, plan.top(layer), paths));
    }

    private void write(List<LayerSteps> layers, ProgramFile file) throws IOException {
        for (LayerSteps layer : layers) {
            if (layer.index() == range.first()) {
                if (layer.ahead().isEmpty()) {
                    throw new InputException(
                            "there is nothing to deposit: these layers hold only void, or walls thinner than a quarter of a bead");
                }
                file.write(program.opening(layer));
            }
            file.writeLayer(layer.index(), layer.z(), program.layer(layer));
            count(layer);
        }
    }

    private void count(LayerSteps layer) {
        double[] volumes = new double[build.design().materials().size()];
        for (Step step : layer.steps()) {
            if (step.kind() == Step.Kind.BEAD) {
                double length = step.path().length();
                pathLength += length;
                for (int material = 0; material < volumes.length; material++) {
                    volumes[material] += volume(step.path(), length, layer.index())
                            * step.path().mix()[material];
                }
            }
        }
        build.setVolumes(layer.index(), volumes);
    }

    private double volume(Toolpath path, double length, int layer) {
        return length * path.width() * (plan.top(layer) - plan.bottom(layer));
    }
}
