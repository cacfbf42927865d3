package org.ombre.render.dithering;

import java.util.Locale;
import org.ombre.core.Work;
import org.ombre.core.design.Resolution;

/** How one ditherer does on one mix. Immutable. */
public final class Trial {
    private final Candidate candidate;
    private final Block block;
    private final Spectrum spectrum;

    Trial(Candidate candidate, Resolution pitch, double[] mix, Work work) {
        this.candidate = candidate;
        block = Block.of(candidate, pitch, mix, work);
        spectrum = new Spectrum(block, mix);
    }

    public Candidate candidate() {
        return candidate;
    }

    /** The fractions that come out, which differ from the mix where the ditherer has few levels. */
    public double[] printed() {
        return spectrum.means();
    }

    /** The RMS by which a fraction strays from its mean once the drops have spread by one mean pitch. */
    public double lowFrequencyError() {
        return spectrum.lowFrequencyError();
    }

    /** {@link #printed} in percent, as in {@code 25 : 75}. */
    public String printedText() {
        return DitherComparison.percentages(printed());
    }

    /** {@link #lowFrequencyError}, as in {@code 1.25%}. */
    public String errorText() {
        return String.format(Locale.ROOT, "%.2f%%", 100 * lowFrequencyError());
    }

    Block block() {
        return block;
    }

    Spectrum spectrum() {
        return spectrum;
    }
}
