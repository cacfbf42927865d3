package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.tetrahedra.NodalFields;

/** Nodal arrays as the materials' fractions. */
public final class NodalFractionsDesigner implements Designer {
    /** Solvers overshoot a little. */
    private static final double SLACK = 0.01;

    @Override
    public Field design(DesignerInput input) {
        NodalSource source = NodalSource.of(
                input.shape(),
                Optional.ofNullable(input.composition().getBody()).map(input::shapeOf),
                input::warn);
        int count = input.materials().size();
        List<float[]> arrays = names(input, source).stream().map(source::array).toList();
        int nodes = arrays.isEmpty() ? source.mesh().vertexCount() : arrays.get(0).length;
        float[][] fractions = new float[count][nodes];
        int mended = 0;
        for (int node = 0; node < nodes; node++) {
            double[] shares = new double[count];
            for (int material = 0; material < arrays.size(); material++) {
                shares[material] = arrays.get(material)[node];
            }
            shares[count - 1] +=
                    arrays.size() < count ? 1 - Arrays.stream(shares).sum() : 0;
            mended += Arrays.stream(shares).anyMatch(share -> share < -SLACK) ? 1 : 0;
            if (Arrays.stream(shares).noneMatch(share -> share > 0)) {
                throw new InputException(source.file() + ": all arrays are 0 at " + source.place(node));
            }
            for (int material = 0; material < count; material++) {
                fractions[material][node] = (float) shares[material];
            }
        }
        if (mended > 0) {
            input.warn(
                    "at " + mended
                            + " nodes the data is not between 0 and 1, and is clipped; the designer 'nodal' maps any range to mixes");
        }
        return NodalFields.fractions(source.mesh(), List.of(fractions));
    }

    private static List<String> names(DesignerInput input, NodalSource source) {
        List<String> materials =
                input.materials().stream().map(BaseMaterial::name).toList();
        int last = materials.size() - 1;
        if (!input.settings().has("arrays")) {
            return source.names().contains(materials.get(last)) ? materials : materials.subList(0, last);
        }
        List<String> names = List.of(input.settings().text("arrays").strip().split("\\s*,\\s*"));
        if (names.size() < last || names.size() > materials.size()) {
            throw new InputException("setting 'arrays': " + materials.size() + " materials need " + last + " or "
                    + materials.size() + " arrays, not " + names.size());
        }
        return names;
    }
}
