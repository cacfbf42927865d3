package org.ombre.machines.deposition.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.Dwells;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/** The text of a program and the time that it takes. It is given the design's coordinates, and writes the file's. */
final class MachineCode {
    /** On Marlin, G90 also makes extrusion absolute. */
    private static final Pattern SETS_A_MODE = Pattern.compile("(?i)(G20|G9[01]|M82)(?![\\d.])");

    private final GcodeText text;
    private final BedPlacement placement;
    private final Dwells dwells;
    private final String modes;
    private double feedRate;
    private double seconds;

    /** @param modes the lines that set the units and the modes which the moves rely on */
    MachineCode(GcodeText.Comments comments, BedPlacement placement, Dwells dwells, String modes) {
        text = new GcodeText(comments);
        this.placement = placement;
        this.dwells = dwells;
        this.modes = modes;
    }

    static MachineCode forFilament(BedPlacement placement) {
        return new MachineCode(GcodeText.Comments.SEMICOLON, placement, Dwells.FILAMENT, "G21\nG90\nM83");
    }

    BedPlacement placement() {
        return placement;
    }

    /** For lines that are neither moves nor templates. */
    GcodeText text() {
        return text;
    }

    void header(String jobName, String feedName, Feeds feeds) {
        text.comment("Ombre job: ", jobName);
        for (int feed = 0; feed < feeds.count(); feed++) {
            text.comment(feedName + " " + feed + ": ", feeds.material(feed).name());
        }
        text.line("G21\nG90");
    }

    /** Writes the user's code, counts its dwells, and undoes any change of mode. */
    void template(Template template, double... values) {
        String code = template.fill(values);
        closing(code);
        if (template.length() > 0) {
            forgetSpeed();
        }
        if (Template.codes(code).stream().anyMatch(SETS_A_MODE.asPredicate())) {
            text.line(modes);
        }
    }

    /** Writes the user's code, which nothing may have to follow. */
    void closing(String code) {
        text.line(code);
        seconds += dwells.seconds(code);
    }

    /** Starts a move in x and y. */
    GcodeText move(String code, double x, double y) {
        return text.begin(code).word('X', x + placement.written(0), 3).word('Y', y + placement.written(1), 3);
    }

    /** Starts a rapid move in z. */
    GcodeText rapidTo(double z) {
        return text.begin("G0").word('Z', written(z), 4);
    }

    /** A height as the file has it. */
    double written(double z) {
        return z + placement.written(2);
    }

    /** Ends a move, with its speed in mm/s if that has changed. */
    void endAt(double speed) {
        double rate = Math.rint(600 * speed) / 10;
        if (rate != feedRate) {
            text.word('F', rate, rate == Math.rint(rate) ? 0 : 1);
            feedRate = rate;
        }
        text.end();
    }

    /** Makes the next move state its speed. */
    void forgetSpeed() {
        feedRate = 0;
    }

    void spend(double moreSeconds) {
        seconds += moreSeconds;
    }

    /** Returns the text since the last call. */
    byte[] take() {
        return text.take();
    }

    /** The rest of the text, with the time and these other figures. */
    Program.Closing finish(Map<String, Double> figures) {
        Map<String, Double> all = new TreeMap<>(figures);
        all.put("time_s", Math.rint(seconds));
        return new Program.Closing(take(), all);
    }
}
