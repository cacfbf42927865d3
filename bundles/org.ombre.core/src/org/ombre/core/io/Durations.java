package org.ombre.core.io;

/** Times in words. */
public final class Durations {
    private Durations() {}

    /** Such as {@code 4.2 s}, {@code 3 min 5 s} or {@code 2 h 10 min}. */
    public static String words(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return Numbers.rounded(seconds, 2) + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }
}
