package org.ombre.toolpaths;

import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.extension.Settings;

/** The materials that have a filament, a tool or a hopper: all but void, in the design's order. */
public final class Feeds {
    private final List<BaseMaterial> materials;
    private final int[] indexes;

    public Feeds(List<BaseMaterial> materials) {
        this.materials = materials;
        indexes = IntStream.range(0, materials.size())
                .filter(index -> !materials.get(index).isVoid())
                .toArray();
    }

    public int count() {
        return indexes.length;
    }

    public BaseMaterial material(int feed) {
        return materials.get(indexes[feed]);
    }

    /** Each feed's fraction of a mix. Their sum is under 1 where there is void. */
    public double[] shares(double[] mix) {
        double[] shares = new double[indexes.length];
        for (int feed = 0; feed < shares.length; feed++) {
            shares[feed] = mix[indexes[feed]];
        }
        return shares;
    }

    /** The share of a mix that is not void. */
    public double solid(double[] mix) {
        double sum = 0;
        for (int index : indexes) {
            sum += mix[index];
        }
        return sum;
    }

    /** From amounts by feed to amounts by material, scaled. Feeds beyond the design's are left out. */
    public double[] byMaterial(double[] amounts, double scale) {
        double[] result = new double[materials.size()];
        for (int feed = 0; feed < indexes.length; feed++) {
            result[indexes[feed]] = amounts[feed] * scale;
        }
        return result;
    }

    /** @throws InputException unless the setting has one number, or one for each feed */
    public double[] each(Settings settings, String key) {
        double[] given = settings.numbers(key);
        if (given.length != 1 && given.length < count()) {
            throw new InputException(
                    "setting '" + key + "': give one number, or one for each of the " + count() + " materials");
        }
        return IntStream.range(0, count())
                .mapToDouble(feed -> given[given.length == 1 ? 0 : feed])
                .toArray();
    }
}
