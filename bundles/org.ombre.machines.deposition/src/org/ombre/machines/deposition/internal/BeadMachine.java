package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Bed;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRange;
import org.ombre.core.path.PathMachine;
import org.ombre.core.path.PathPlan;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;
import org.ombre.geometry.Box;
import org.ombre.toolpaths.Overhangs;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.ProgramFile;
import org.ombre.toolpaths.gcode.ProgramReader;

/** What the machines that write G-code share: their fill, their bed and the rules that follow from a bead's size. */
abstract class BeadMachine implements PathMachine {
    /** For a mix that is set bead by bead: under a band off on average, and three bands where changes smear. */
    static final Tolerance MIXED = new Tolerance(0.035, 0.15, 1, 0.05, 0.15);

    /**
     * What takes one job from its paths to its text.
     *
     * @param figures what the machine's reader needs to know beyond the settings
     */
    record Stages(StepPlanner planner, Program program, Map<String, Double> figures) {}

    @Override
    public Resolution resolution(Settings settings) {
        BeadSettings beads = BeadSettings.of(settings);
        return new Resolution(beads.width(), beads.width(), beads.height());
    }

    @Override
    public Rules rules(Settings settings) {
        BeadSettings beads = BeadSettings.of(settings);
        double width = beads.width();
        Vector3dc bed = beads.bed();
        return PathMachine.super
                .rules(settings)
                .with(Rule.BUILD_VOLUME, bed.x(), bed.y(), bed.z())
                .with(Rule.THINNEST_WALL, width, width, beads.height())
                .with(Rule.THINNEST_GAP, width / 2, width / 2, beads.height());
    }

    /** A shift that the user has set is added to whatever is arranged, so the bed lies that much the other way. */
    @Override
    public Optional<Bed> bed(Settings settings) {
        Vector3dc shift = BeadSettings.of(settings).hasShift()
                ? BedPlacement.of(Box.EMPTY, settings).shift()
                : new Vector3d();
        UnaryOperator<Box> onTray = box -> new Box(
                box.minX() - shift.x(),
                box.minY() - shift.y(),
                box.minZ(),
                box.maxX() - shift.x(),
                box.maxY() - shift.y(),
                box.maxZ());
        return PathMachine.super
                .bed(settings)
                .map(bed -> new Bed(
                        onTray.apply(bed.space()),
                        keptClear(settings).stream().map(onTray).toList()));
    }

    /** Places on the bed where no part may stand, in the machine's coordinates. */
    List<Box> keptClear(Settings settings) {
        return List.of();
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        stages(
                design,
                settings,
                BedPlacement.of(design.bounds(), settings)); // Refuses the templates and lists that a build would.
        List<Problem> problems = new ArrayList<>(Overhangs.of(design, settings));
        problems.addAll(BedPlacement.problems(design.bounds(), settings, !isPlacedByOperator()));
        return problems;
    }

    @Override
    public List<Finding> findings(GradedDesign design, Settings settings, Work work) {
        BeadSettings beads = BeadSettings.of(settings);
        return new ArrayList<>(VoidCheck.of(design, voidLimit(beads), beads.width(), beads.overhang(), work));
    }

    @Override
    public void build(Build build) throws IOException {
        write(build);
    }

    /** Returns the program's figures, which the build has been given. */
    final Map<String, Double> write(Build build) throws IOException {
        BedPlacement placement = BedPlacement.of(build.design().bounds(), build.settings());
        Stages stages = stages(build.design(), build.settings(), placement);
        PathPlan plan = plan(build.design(), build.settings(), build.work());
        placement.record(build);
        stages.figures().forEach(build::setFigure);
        LayerRange range = build.begin(plan.layerCount());
        try (ProgramFile file = new ProgramFile(build, stages.program().extension(), this::reader)) {
            Map<String, Double> figures =
                    new ProgramWriter(build, plan, range, stages.planner(), stages.program()).write(file);
            figures.forEach(build::setFigure);
            return figures;
        }
    }

    /** Whether the machine's zero is wherever its operator sets it, so that any coordinates will do. */
    boolean isPlacedByOperator() {
        return false;
    }

    /** @throws InputException if a setting does not suit the design, or a template is wrong */
    abstract Stages stages(GradedDesign design, Settings settings, BedPlacement placement);

    abstract ProgramReader reader(ReadBack job, BeadSink sink);

    abstract VoidCheck.Limit voidLimit(BeadSettings beads);
}
