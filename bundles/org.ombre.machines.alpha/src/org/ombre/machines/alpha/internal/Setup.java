package org.ombre.machines.alpha.internal;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.DitherCell;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerDitherer;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.Raster;

/**
 * What all layers of a job share.
 *
 * @param grid of PELs, the machine's full resolution
 * @param run the PELs in a dither PEL, which takes one drop
 * @param cell in dither PELs; a single one if the ditherer has no cell
 */
public record Setup(
        LayerPlan plan,
        AlphaSettings settings,
        Grid grid,
        int run,
        Head head,
        DitherCell cell,
        LayerDitherer ditherer) {
    /** The longest pattern, in dither PELs. */
    static final int MAX_PATTERN = Long.SIZE;

    public static Setup of(GradedDesign design, Settings settings, Work work) {
        Grid grid = new Alpha().grid(design, settings);
        AlphaSettings machine = AlphaSettings.of(settings);
        int run = machine.run();
        return new Setup(
                new LayerPlan(design, Heights.of(grid)),
                machine,
                grid,
                run,
                Head.of(design.materials(), machine),
                DitherCell.of(settings).orElse(new DitherCell(1, 1, 1, 1)),
                Raster.of(design, widened(grid, run), settings, work).ditherer());
    }

    public GradedDesign design() {
        return plan.design();
    }

    /** The grid of dither PELs. */
    public Grid ditherGrid() {
        return widened(grid, run);
    }

    /** In dither PELs. */
    int patternLength() {
        return cell.columns() <= MAX_PATTERN ? cell.columns() : 1;
    }

    private static Grid widened(Grid grid, int run) {
        return new Grid(
                grid.originX(),
                grid.originY(),
                grid.originZ(),
                grid.pitchX() * run,
                grid.pitchY(),
                grid.pitchZ(),
                (grid.columns() + run - 1) / run,
                grid.rows(),
                grid.layers());
    }
}
