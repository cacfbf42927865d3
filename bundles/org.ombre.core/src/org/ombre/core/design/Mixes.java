package org.ombre.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Share;
import org.ombre.model.Stop;

/** Mixes as the model stores them, as fractions, and as users type them. */
public final class Mixes {
    private Mixes() {}

    /**
     * Reads {@code 25:75}: parts by volume, one for each material.
     *
     * @throws InputException if they do not make a mix
     */
    public static double[] parse(String text, int materialCount) {
        String[] items = text.split(":", -1);
        if (items.length != materialCount) {
            throw new InputException(
                    "the mix '" + text + "' has " + items.length + (items.length == 1 ? " share" : " shares")
                            + ", and needs one for each of the " + materialCount + " materials"
                            + (items.length == 1 ? ", with colons between them" : ""));
        }
        try {
            double[] amounts = Arrays.stream(items)
                    .mapToDouble(item -> Numbers.parse(item.replaceFirst("%\\s*$", "")))
                    .toArray();
            normalised(amounts);
            return amounts;
        } catch (InputException e) {
            throw e.in("the mix '" + text + "'");
        }
    }

    /** A new stop with one amount for each of the design's materials. Those that are absent are not stored. */
    public static Stop stop(Design design, double position, double... amounts) {
        Stop stop = ModelFactory.eINSTANCE.createStop();
        stop.setPosition(position);
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] != 0) {
                Share share = ModelFactory.eINSTANCE.createShare();
                share.setMaterial(design.getMaterials().get(i));
                share.setAmount(amounts[i]);
                stop.getShares().add(share);
            }
        }
        return stop;
    }

    /**
     * A new stop with a mix as {@link #parse} reads it.
     *
     * @since 1.2
     */
    public static Stop stop(Design design, double position, String mix) {
        return stop(design, position, parse(mix, design.getMaterials().size()));
    }

    /**
     * A stop's shares as {@link #parse} reads them, such as {@code 25:75}.
     *
     * @since 1.2
     */
    public static String text(Stop stop, Design design) {
        return design.getMaterials().stream()
                .map(material -> stop.getShares().stream()
                        .filter(share -> share.getMaterial() == material)
                        .mapToDouble(Share::getAmount)
                        .sum())
                .map(Numbers::exact)
                .collect(Collectors.joining(":"));
    }

    /** A new stop that is all of one material, by its place in the design's order. */
    public static Stop pure(Design design, double position, int material) {
        double[] amounts = new double[design.getMaterials().size()];
        Arrays.setAll(amounts, index -> index == material ? 100 : 0);
        return stop(design, position, amounts);
    }

    /**
     * In the design's order of materials.
     *
     * @throws InputException if the shares do not make a mix
     */
    public static double[] fractions(Stop stop, Design design) {
        double[] amounts = new double[design.getMaterials().size()];
        for (Share share : stop.getShares()) {
            int index = design.getMaterials().indexOf(share.getMaterial());
            if (index < 0) {
                throw new InputException("a share is of no material of the design");
            }
            amounts[index] += share.getAmount();
        }
        return normalised(amounts);
    }

    /** The colour of a mix, as {@code 0xrrggbb}: its materials' colours averaged by fraction. */
    public static int color(List<BaseMaterial> materials, double[] fractions) {
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            double level = 0.5;
            for (int i = 0; i < materials.size(); i++) {
                level += fractions[i] * (materials.get(i).color() >> shift & 0xff);
            }
            rgb |= Math.max(0, Math.min(255, (int) level)) << shift;
        }
        return rgb;
    }

    /** For people, such as {@code Shell 12.5%, Core 87.5%}. */
    public static String describe(List<BaseMaterial> materials, double[] fractions) {
        return IntStream.range(0, fractions.length)
                .mapToObj(at -> materials.get(at).name() + " " + Numbers.decimals(100 * fractions[at], 1) + "%")
                .collect(Collectors.joining(", "));
    }

    private static double[] normalised(double[] amounts) {
        double sum = Arrays.stream(amounts).sum();
        if (Arrays.stream(amounts).anyMatch(amount -> amount < 0)) {
            throw new InputException("a share is negative");
        }
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new InputException(sum == 0 ? "all shares are 0" : "a share is not a finite number");
        }
        return Arrays.stream(amounts).map(amount -> amount / sum).toArray();
    }
}
