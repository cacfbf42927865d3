package org.ombre.machines.alpha.internal;

/**
 * The work in one layer or several.
 *
 * @param travel of the head while it prints, in mm
 * @param mostPatterns that one nozzle uses in one pass
 */
public record Tally(int layers, long passes, long loads, long segments, double travel, int mostPatterns) {

    Tally plus(Tally other) {
        return new Tally(
                layers + other.layers,
                passes + other.passes,
                loads + other.loads,
                segments + other.segments,
                travel + other.travel,
                Math.max(mostPatterns, other.mostPatterns));
    }

    /** The estimated time. */
    public double seconds(AlphaSettings settings) {
        AlphaSettings.Pace pace = settings.pace();
        return layers * pace.spread() + passes * pace.turn() + loads * pace.load() + travel / pace.speed();
    }
}
