package org.ombre.render.dithering;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Resolution;
import org.ombre.core.design.Validation;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.JobSetup;
import org.ombre.core.raster.RasterMachine;
import org.ombre.render.Sheet;
import org.ombre.render.Theme;

/**
 * Several ditherers on one mix at one pitch. Immutable.
 *
 * @param mix fractions that sum to 1
 * @param trials the least low-frequency error first
 */
public record DitherComparison(Resolution pitch, double[] mix, List<Trial> trials) {
    /**
     * @param mix parts by volume, as in {@code 25:75}
     * @throws InputException if the mix, the pitch or a ditherer's settings cannot be used
     */
    public static DitherComparison of(List<Candidate> candidates, Resolution pitch, String mix, Work work) {
        int count = mix.split(":", -1).length;
        if (count < 2 || count > Validation.MAX_MATERIALS) {
            throw new InputException(
                    "the mix '" + mix + "' needs from 2 to " + Validation.MAX_MATERIALS + " shares, as in 25:75");
        }
        if (!(Math.min(pitch.x(), Math.min(pitch.y(), pitch.z())) >= 1e-6 && Block.coarsest(pitch) <= 1e6)) {
            throw new InputException("a pitch must be from 0.000001 to 1000000 mm");
        }
        double[] amounts = Mixes.parse(mix, count);
        double sum = Arrays.stream(amounts).sum();
        double[] fractions = Arrays.stream(amounts).map(amount -> amount / sum).toArray();
        return new DitherComparison(
                pitch,
                fractions,
                candidates.stream()
                        .map(each -> new Trial(each, pitch, fractions, work))
                        .sorted(Comparator.comparingDouble(Trial::lowFrequencyError))
                        .toList());
    }

    /**
     * The size of the voxel that a machine dithers.
     *
     * @throws InputException if it prints no raster
     */
    public static Resolution pitchOf(JobSetup setup) {
        return setup.machine().apply(machine -> {
            if (machine instanceof RasterMachine raster) {
                return raster.dropPitch(setup.settings());
            }
            throw new InputException(setup.machine() + " prints no raster, so it has no ditherer");
        });
    }

    /** Such as {@code 25 : 75 at 0.03 x 0.202 x 0.17 mm}. */
    public String title() {
        return percentages(mix) + " at "
                + Stream.of(pitch.x(), pitch.y(), pitch.z())
                        .map(side -> Numbers.rounded(side, 4))
                        .collect(Collectors.joining(" x "))
                + " mm";
    }

    /**
     * A card for each trial, with its numbers, its pattern in three sections and its spectrum.
     *
     * @param room the width to stay within, unless one card is wider
     * @param scale pixels for each unit of that width
     */
    public Sheet picture(Theme theme, int room, double scale) {
        return new Cards(this, theme).draw(room, scale);
    }

    /**
     * Writes the picture for a page: three cards across, at twice a screen's resolution.
     *
     * @throws InputException if the file cannot be written
     */
    public void writePng(Path file) {
        picture(Theme.LIGHT, 900, 2).writePng(file);
    }

    static String percentages(double[] fractions) {
        return Arrays.stream(fractions)
                .mapToObj(fraction -> Numbers.decimals(100 * fraction, 1))
                .collect(Collectors.joining(" : "));
    }
}
