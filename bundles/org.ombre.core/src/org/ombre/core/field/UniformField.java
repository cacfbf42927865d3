package org.ombre.core.field;

import org.ombre.geometry.Box;

/** One mix everywhere. */
public final class UniformField implements Field {
    private final double[] mix;

    /** @param mix fractions that sum to 1 */
    public UniformField(double... mix) {
        this.mix = mix.clone();
    }

    @Override
    public int materialCount() {
        return mix.length;
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        System.arraycopy(mix, 0, fractions, 0, mix.length);
    }

    @Override
    public boolean isConstant(Box box) {
        return true;
    }

    @Override
    public RowSampler rows(Grid grid) {
        return (row, layer, from, to, out) -> out.addConstant(from, to, mix);
    }

    @Override
    public Field turned(Turn turn) {
        return this;
    }
}
