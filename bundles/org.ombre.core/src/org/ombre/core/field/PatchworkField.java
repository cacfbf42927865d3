package org.ombre.core.field;

import java.util.List;
import org.ombre.geometry.TriangleTree;

/** Fields that each fill their own solid. Where solids overlap the later wins, and outside all of them the nearest. */
public final class PatchworkField implements Field {
    /** In mm: a point this little outside a solid is on it, so that a shared face belongs to the later one throughout. */
    private static final double ON_SURFACE = 1e-4;

    private final List<DistanceField> depths;
    private final List<Field> fields;

    private PatchworkField(List<TriangleTree> skins, List<Field> fields) {
        depths = skins.stream().map(DistanceField::depth).toList();
        this.fields = List.copyOf(fields);
    }

    /** @param fields one for each skin; at least one */
    public static Field of(List<TriangleTree> skins, List<Field> fields) {
        return fields.size() == 1 ? fields.get(0) : new PatchworkField(skins, fields);
    }

    @Override
    public int materialCount() {
        return fields.get(0).materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        int best = 0;
        double deepest = Double.NEGATIVE_INFINITY;
        for (int index = fields.size() - 1; index >= 0 && deepest < -ON_SURFACE; index--) {
            double depth = depths.get(index).valueAt(x, y, z);
            if (depth > deepest) {
                deepest = depth;
                best = index;
            }
        }
        fields.get(best).fractionsAt(x, y, z, fractions);
    }
}
