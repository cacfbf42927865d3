package org.ombre.machines.deposition.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.gcode.Template;

/** G-code for a machine with a nozzle for each material. A parked tool keeps its filament drawn back. */
final class ToolProgram extends FilamentProgram {
    private final Template heatCode = Template.of(settings, "heat-code", "tool", "temperature");
    private final Template switchCode = switchCode(settings);
    private int current;
    private int switchCount;

    ToolProgram(Build build) {
        super(build);
    }

    static Template switchCode(Settings settings) {
        Template code = Template.of(settings, "switch-code", "tool", "temperature");
        if (code.fill(0, 0).equals(code.fill(1, 0))) {
            throw new InputException("setting 'switch-code': it must say which tool to take, with {tool}");
        }
        return code;
    }

    @Override
    double[] leads() {
        return new double[0];
    }

    /** A travel's rates are those of the tool that it starts with. */
    @Override
    void plan(@Nullable Toolpath last, Toolpath next, boolean opensLayer, List<Step> steps) {
        double[] before = feeds.shares((last == null ? next : last).mix());
        double[] rates = feeds.shares(next.mix());
        double[] way = between(last, next);
        if (opensLayer || span(way) > TINY || tool(before) != tool(rates)) {
            steps.add(new Step(Step.Kind.TRAVEL, next, way, 0, before));
        }
        steps.add(bead(next, rates));
    }

    @Override
    List<Step> start(Step first, double z) {
        header("Tool");
        for (int tool = 0; tool < feeds.count(); tool++) {
            text.line(heatCode.fill(tool, temperatures[tool]));
        }
        open(z);
        for (int turn = 1; turn <= feeds.count(); turn++) {
            select((tool(first.rates()) + turn) % feeds.count());
            moveAside();
            purge(settings.number("prime"));
            retract(turn < feeds.count() ? 1 : 0);
        }
        return List.of(approach(first));
    }

    @Override
    boolean switches(Step travel) {
        return tool(feeds.shares(travel.path().mix())) != current;
    }

    @Override
    void switchTool(Step travel) {
        select(tool(feeds.shares(travel.path().mix())));
        switchCount++;
    }

    @Override
    void shutDown() {
        for (int tool = 0; tool < feeds.count(); tool++) {
            text.line(heatCode.fill(tool, 0));
        }
        build.setFigure("tool_changes", switchCount);
    }

    private void select(int tool) {
        text.line(switchCode.fill(tool, temperatures[tool]));
        forgetSpeed();
        current = tool;
        seconds += settings.number("switch-time");
    }

    private static int tool(double[] shares) {
        int tool = 0;
        while (tool < shares.length - 1 && shares[tool] == 0) {
            tool++;
        }
        return tool;
    }
}
