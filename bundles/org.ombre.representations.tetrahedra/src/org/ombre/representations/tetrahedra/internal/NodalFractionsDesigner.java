package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.tetrahedra.TetField;

/** Nodal arrays as the materials' fractions. */
public final class NodalFractionsDesigner implements Designer {
    /** Solvers overshoot a little. */
    private static final double SLACK = 0.01;

    @Override
    public Field design(DesignerInput input) {
        NodalSource source = NodalSource.of(input);
        int count = input.materials().size();
        List<float[]> arrays = names(input, source).stream().map(source::array).toList();
        float[] controls = new float[count * source.mesh().vertexCount()];
        int mended = 0;
        for (int vertex = 0; vertex < source.mesh().vertexCount(); vertex++) {
            double[] shares = new double[count];
            for (int material = 0; material < arrays.size(); material++) {
                shares[material] = arrays.get(material)[vertex];
            }
            shares[count - 1] +=
                    arrays.size() < count ? 1 - Arrays.stream(shares).sum() : 0;
            mended += Arrays.stream(shares).anyMatch(share -> share < -SLACK) ? 1 : 0;
            double sum = Arrays.stream(shares).filter(share -> share > 0).sum();
            if (sum == 0) {
                throw new InputException(source.file() + ": all arrays are 0 at " + source.place(vertex));
            }
            for (int material = 0; material < count; material++) {
                controls[count * vertex + material] = (float) (Math.max(0, shares[material]) / sum);
            }
        }
        if (mended > 0) {
            input.warn(
                    "at " + mended
                            + " nodes the data is not between 0 and 1, and is clipped; the designer 'nodal' maps any range to mixes");
        }
        return new TetField(source.mesh(), count, controls, Map.of());
    }

    private static List<String> names(DesignerInput input, NodalSource source) {
        List<String> materials =
                input.materials().stream().map(BaseMaterial::name).toList();
        int last = materials.size() - 1;
        if (!input.settings().has("arrays")) {
            return source.arrays().containsKey(materials.get(last)) ? materials : materials.subList(0, last);
        }
        List<String> names = List.of(input.settings().text("arrays").strip().split("\\s*,\\s*"));
        if (names.size() < last || names.size() > materials.size()) {
            throw new InputException("setting 'arrays': " + materials.size() + " materials need " + last + " or "
                    + materials.size() + " arrays, not " + names.size());
        }
        return names;
    }
}
