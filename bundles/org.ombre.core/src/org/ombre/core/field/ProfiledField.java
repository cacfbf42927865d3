package org.ombre.core.field;

import org.ombre.geometry.Box;

/**
 * A profile applied to a scalar. Rows interpolate the scalar and apply the profile exactly, so stops cost nothing and
 * thin bands are never missed.
 */
public record ProfiledField(ScalarField scalar, Profile profile) implements Field {
    /** At a step no error is small enough; the step is then placed to this share of the finest pitch. */
    private static final double STEP_ACCURACY = 0.1;

    @Override
    public int materialCount() {
        return profile.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        profile.mixAt(scalar.valueAt(x, y, z), fractions);
    }

    @Override
    public boolean isConstant(Box box) {
        return profile.steepest(scalar.range(box)) == 0;
    }

    @Override
    public RowSampler rows(Grid grid) {
        double finest =
                STEP_ACCURACY * scalar.slope() * Math.min(grid.pitchX(), Math.min(grid.pitchY(), grid.pitchZ()));
        RowSampler scalars = scalar.rows(grid, range -> Math.max(finest, TOLERANCE / profile.steepest(range)));
        Spans buffer = new Spans(1);
        return (row, layer, from, to, out) -> {
            buffer.clear();
            scalars.sample(row, layer, from, to, buffer);
            profile.map(buffer, out);
        };
    }

    @Override
    public Field turned(Turn turn) {
        return new ProfiledField(turn.of(scalar), profile);
    }
}
