package org.ombre.core.verify;

import org.ombre.core.field.Grid;

/** Where a job differs from its design, on a grid of at most 320 cells a side. Each cell shows its worst place. */
public final class ErrorMap {
    private static final int MAX_SIDE = 320;
    private static final int STEPS = 250;
    private static final int VOLUME_STEPS = 100;

    private final Grid grid;
    private final int shrink;
    /** 0 where there is nothing; otherwise 1 plus the error in steps. */
    private final byte[] errors;

    private final byte[] volumes;

    ErrorMap(Grid cells) {
        shrink = (Math.max(cells.columns(), Math.max(cells.rows(), cells.layers())) - 1) / MAX_SIDE + 1;
        grid = new Grid(
                cells.originX(),
                cells.originY(),
                cells.originZ(),
                shrink * cells.pitchX(),
                shrink * cells.pitchY(),
                shrink * cells.pitchZ(),
                (cells.columns() - 1) / shrink + 1,
                (cells.rows() - 1) / shrink + 1,
                (cells.layers() - 1) / shrink + 1);
        errors = new byte[grid.columns() * grid.rows() * grid.layers()];
        volumes = new byte[errors.length];
    }

    public Grid grid() {
        return grid;
    }

    /** Whether neither the design nor the job has anything there. */
    public boolean isEmpty(int column, int row, int layer) {
        return errors[index(column, row, layer)] == 0;
    }

    /** The greatest difference in a fraction, from 0 to 1. */
    public double compositionError(int column, int row, int layer) {
        return Math.max(0, (errors[index(column, row, layer)] & 0xff) - 1.0) / STEPS;
    }

    /** The share of the cell that is surplus, or if negative, missing. */
    public double volumeError(int column, int row, int layer) {
        return (double) volumes[index(column, row, layer)] / VOLUME_STEPS;
    }

    void draw(int column, int row, int slab, double error, double surplus) {
        int at = index(column / shrink, row / shrink, slab / shrink);
        int level = 1 + (int) (Math.min(1, error) * STEPS + 0.5);
        int volume = (int) Math.max(-VOLUME_STEPS, Math.min(VOLUME_STEPS, Math.rint(surplus * VOLUME_STEPS)));
        // Values only grow, so a stale read can at worst send a thread through the lock for nothing.
        if (level > (errors[at] & 0xff) || Math.abs(volume) > Math.abs(volumes[at])) {
            raise(at, level, volume);
        }
    }

    private synchronized void raise(int at, int level, int volume) {
        errors[at] = (byte) Math.max(level, errors[at] & 0xff);
        volumes[at] = Math.abs(volume) > Math.abs(volumes[at]) ? (byte) volume : volumes[at];
    }

    private int index(int column, int row, int layer) {
        return (layer * grid.rows() + row) * grid.columns() + column;
    }
}
