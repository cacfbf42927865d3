package org.ombre.core.raster;

import org.ombre.core.field.Grid;

/** The layers of a grid, continued without end. */
record EvenHeights(Grid grid) implements Heights {
    @Override
    public int count() {
        return grid.layers();
    }

    @Override
    public double bottom(int layer) {
        return grid.originZ() + layer * grid.pitchZ();
    }

    @Override
    public double top(int layer) {
        return bottom(layer + 1);
    }

    @Override
    public double thickness(int layer) {
        return grid.pitchZ();
    }

    @Override
    public double middle(int layer) {
        return grid.z(layer);
    }
}
