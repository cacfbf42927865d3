package org.ombre.toolpaths.gcode;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The part of a controller that turns lines into moves: units, modes, offsets and speed. An offset that the shop's own code
 * sets says where that shop's zero is, so it moves nothing.
 */
final class Motion {
    private static final double INCH = 25.4;

    /** The finest steps in which a millimetre, and a millimetre a minute, are printed. */
    private static final double POINT_STEPS = 1e6;

    private static final double FEED_STEPS = 1e3;
    private static final String AXES = "XYZ";
    private static final int FIRST_SYSTEM = 54;
    private static final int SYSTEMS = 6;

    private final Dialect dialect;
    private final Vector3d position = new Vector3d();
    private final boolean[] isKnown = new boolean[3];
    /** From G92. */
    private final Vector3d shift = new Vector3d();
    /** Of G54 to G59; null where only the machine knows it. */
    private final @Nullable Vector3d[] origins = new Vector3d[SYSTEMS];

    private int system;
    private int mode = -1;
    private double unit = 1;
    private boolean isRelative;
    private double feedRate;
    private double speedFactor = 1;

    Motion(Dialect dialect) {
        this.dialect = dialect;
        origins[0] = new Vector3d();
    }

    Vector3dc position() {
        return position;
    }

    boolean isKnown(int axis) {
        return isKnown[axis];
    }

    /** What is added to the program's coordinates. */
    Vector3d offset() {
        Vector3d origin = origins[system];
        return origin == null ? new Vector3d(shift) : new Vector3d(shift).add(origin);
    }

    /** In mm. */
    double unit() {
        return unit;
    }

    /** In mm/s. */
    double speed() {
        return feedRate * speedFactor;
    }

    boolean simulates(GcodeLine line, char letter, double code) {
        if (letter == 'M') {
            return dialect == Dialect.RS274 ? code == 2 || code == 30 : code == 220;
        }
        if (letter != 'G' || code != (int) code) {
            return letter == 'G'
                    && (code == 92.1 && dialect != Dialect.REPRAP || code == 91.1 && dialect == Dialect.RS274);
        }
        return switch ((int) code) {
            case 0, 1, 2, 3, 17, 20, 21, 90, 91, 92 -> true;
            case 10 -> setsOrigin(line);
            case 54, 55, 56, 57, 58, 59 -> origins[(int) code - FIRST_SYSTEM] != null;
            default -> false;
        };
    }

    /** Takes all of a line but its move. */
    void setModes(GcodeLine line, boolean isShops) {
        for (int word = 0; word < line.wordCount(); word++) {
            double code = line.valueOf(word);
            if (line.letter(word) == 'G' && code == 92.1) {
                shift.zero();
            } else if (line.letter(word) == 'G' && code == (int) code) {
                setMode((int) code, line, isShops);
            }
        }
        if (line.is('M', 220)) {
            speedFactor = line.value('S', 100 * speedFactor) / 100;
        }
        if (line.has('F') && (isMove(line) || dialect == Dialect.RS274 && !line.is('G', 4))) {
            feedRate = GcodeLine.snapped(unit * line.value('F', 0), FEED_STEPS) / 60;
        }
    }

    /** On RS274, coordinates alone go on with the last kind of move. */
    boolean isMove(GcodeLine line) {
        boolean hasAxis = false;
        boolean isTaken = false;
        for (int word = 0; word < line.wordCount(); word++) {
            char letter = line.letter(word);
            double code = line.valueOf(word);
            if (letter == 'G' && (code == 0 || code == 1 || code == 2 || code == 3)) {
                return true;
            }
            hasAxis |= letter >= 'X';
            isTaken |= letter == 'G' && (code == 4 || code == 10 || code == 28 || code == 92);
        }
        return dialect == Dialect.RS274 && mode >= 0 && hasAxis && !isTaken;
    }

    Move move(GcodeLine line) {
        Vector3d from = new Vector3d(position);
        boolean wasKnown = isKnown[0] && isKnown[1] && isKnown[2];
        Vector3d base = isRelative ? from : offset();
        for (int axis = 0; axis < 3; axis++) {
            double given = line.value(AXES.charAt(axis), Double.NaN);
            if (!Double.isNaN(given)) {
                position.setComponent(axis, GcodeLine.snapped(base.get(axis) + unit * given, POINT_STEPS));
                isKnown[axis] |= !isRelative;
            }
        }
        Move move = new Move(from, new Vector3d(position), 0, 0, 0, mode == 0, wasKnown);
        if (mode < 2) {
            return move;
        }
        return line.has('R')
                ? move.bent(unit * line.value('R', 0), mode == 2)
                : move.bent(from.x + unit * line.value('I', 0), from.y + unit * line.value('J', 0), mode == 2);
    }

    /** After a move that cannot be followed. */
    void forget() {
        Arrays.fill(isKnown, false);
    }

    private void setMode(int code, GcodeLine line, boolean isShops) {
        switch (code) {
            case 0, 1, 2, 3 -> mode = code;
            case 80 -> mode = -1;
            case 20, 21 -> unit = code == 20 ? INCH : 1;
            case 90, 91 -> isRelative = code == 91;
            case 28 -> home(line);
            case 92 -> declare(line, isShops);
            case 10 -> {
                if (setsOrigin(line) && !isShops) {
                    setOrigin(line);
                }
            }
            case 54, 55, 56, 57, 58, 59 -> {
                system = code - FIRST_SYSTEM;
                if (isShops && origins[system] == null) {
                    origins[system] = new Vector3d();
                }
            }
            default -> {}
        }
    }

    /** A printer's homing undoes G92, and leaves the origins of G54 to G59. */
    private void home(GcodeLine line) {
        String code = line.code().toUpperCase(Locale.ROOT);
        boolean isAll = AXES.chars().allMatch(axis -> code.indexOf(axis) < 0);
        for (int axis = 0; axis < 3; axis++) {
            if (isAll || code.indexOf(AXES.charAt(axis)) >= 0) {
                isKnown[axis] = false;
                if (dialect != Dialect.RS274) {
                    shift.setComponent(axis, 0);
                    position.setComponent(axis, 0);
                }
            }
        }
    }

    private void declare(GcodeLine line, boolean isShops) {
        Vector3d offset = offset();
        for (int axis = 0; axis < 3; axis++) {
            double meant = unit * line.value(AXES.charAt(axis), Double.NaN) + offset.get(axis);
            if (!Double.isNaN(meant) && isShops) {
                position.setComponent(axis, meant);
            } else if (!Double.isNaN(meant)) {
                shift.setComponent(axis, shift.get(axis) + position.get(axis) - meant);
            }
        }
    }

    private boolean setsOrigin(GcodeLine line) {
        double which = line.value('P', 0);
        return dialect != Dialect.MARLIN && line.is('L', 2) && which >= 0 && which <= SYSTEMS && !line.has('R');
    }

    private void setOrigin(GcodeLine line) {
        int which = line.value('P', 0) < 1 ? system : (int) line.value('P', 0) - 1;
        Vector3d origin = origins[which];
        Vector3d changed = origin == null ? new Vector3d() : origin;
        for (int axis = 0; axis < 3; axis++) {
            changed.setComponent(axis, unit * line.value(AXES.charAt(axis), changed.get(axis) / unit));
        }
        origins[which] = changed;
    }
}
