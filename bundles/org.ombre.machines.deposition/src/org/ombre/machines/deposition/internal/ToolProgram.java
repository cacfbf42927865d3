package org.ombre.machines.deposition.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.gcode.BedPlacement;

/**
 * G-code for a machine with a nozzle for each material. Tools change at the purge position, where the new one is primed
 * and wiped. A parked tool keeps its filament drawn back, and stands by until shortly before its turn.
 */
final class ToolProgram implements Program {
    private final String name;
    private final ToolSettings settings;
    private final FilamentSettings filament;
    private final PurgePlace purgePlace;
    private final FilamentHead head;
    private final MachineCode code;

    /** The temperature that each tool was last given. */
    private final double[] targets;

    private int held = -1;
    private int switchCount;

    /** A tool is taken at this time from the start of the layer. */
    private record Turn(double at, int tool) {}

    ToolProgram(String name, ToolSettings settings, BedPlacement placement, PurgePlace purgePlace) {
        this.name = name;
        this.settings = settings;
        filament = settings.filament();
        this.purgePlace = purgePlace;
        code = MachineCode.forFilament(placement);
        head = new FilamentHead(filament, purgePlace, code);
        targets = new double[filament.feeds().count()];
        Arrays.fill(targets, Double.NaN);
    }

    @Override
    public String extension() {
        return ".gcode";
    }

    @Override
    public double lookAhead() {
        return settings.preheatTime();
    }

    @Override
    public byte[] opening(LayerSteps first) {
        Step step = first.ahead().get(0);
        code.header(name, "Tool", filament.feeds());
        for (int tool = 0; tool < targets.length; tool++) {
            heat(tool, filament.temperatures()[tool]);
        }
        head.open(first.z(), filament.temperatures()[0]);
        for (int turn = 1; turn <= targets.length; turn++) {
            change((ToolSteps.tool(step) + turn) % targets.length, false, filament.prime());
        }
        preheat(turns(first.ahead()), 0);
        head.travel(purgePlace.wayTo(step));
        head.restore();
        return code.take();
    }

    @Override
    public byte[] layer(LayerSteps layer) {
        head.openLayer(layer);
        Deque<Turn> turns = turns(layer.ahead());
        double clock = 0;
        for (Step step : layer.steps()) {
            clock += step.cost();
            if (step.kind() == Step.Kind.FLUSH) {
                turns.removeFirst();
                change(ToolSteps.tool(step), true, settings.switchPrime());
                switchCount++;
            } else if (step.kind() == Step.Kind.BEAD) {
                preheat(turns, clock);
                head.restore();
                Toolpath path = step.path();
                FilamentHead.Bead bead = head.begin(path, filament.speed(layer.index(), step.rates()));
                for (int point = 1; point < path.pointCount(); point++) {
                    head.lay(bead, path.x(point), path.y(point), path.lengthTo(point));
                }
            } else {
                head.travel(step);
            }
        }
        return code.take();
    }

    @Override
    public Closing closing() {
        head.leave();
        code.closing(settings.parkCode());
        for (int tool = 0; tool < targets.length; tool++) {
            code.template(settings.heatCode(), tool, 0);
        }
        code.closing(filament.codes().end().fill());
        Map<String, Double> figures = new TreeMap<>(head.figures());
        figures.put("tool_changes", (double) switchCount);
        return code.finish(figures);
    }

    private static Deque<Turn> turns(List<Step> steps) {
        Deque<Turn> turns = new ArrayDeque<>();
        double clock = 0;
        for (Step step : steps) {
            if (step.kind() == Step.Kind.FLUSH) {
                turns.add(new Turn(clock, ToolSteps.tool(step)));
            }
            clock += step.cost();
        }
        return turns;
    }

    /** @param next when there is next a chance to do so */
    private void preheat(Deque<Turn> turns, double next) {
        for (Turn turn : turns) {
            if (turn.at() > next + settings.preheatTime() + 1e-6) {
                return;
            }
            heat(turn.tool(), filament.temperatures()[turn.tool()]);
        }
    }

    private void change(int tool, boolean isDrawnBack, double prime) {
        double temperature = filament.temperatures()[tool];
        if (held >= 0) {
            head.retract();
            heat(held, Math.min(settings.standby()[held], filament.temperatures()[held]));
        }
        code.template(settings.switchCode(), tool, temperature);
        if (!settings.switchCode().uses("temperature")) {
            code.text().begin("M109").word('S', temperature, 0).end();
        }
        code.spend(settings.switchTime());
        held = tool;
        head.returnWithTool(isDrawnBack);
        if (prime > 0) {
            double[] ratios = new double[targets.length];
            ratios[tool] = 1;
            head.restore();
            head.purge(prime, ratios);
        }
        head.retract();
        head.wipe(settings.wipe());
    }

    private void heat(int tool, double temperature) {
        if (temperature != targets[tool]) {
            code.template(settings.heatCode(), tool, temperature);
            targets[tool] = temperature;
        }
    }
}
