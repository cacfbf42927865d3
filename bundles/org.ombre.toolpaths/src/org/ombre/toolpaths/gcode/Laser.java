package org.ombre.toolpaths.gcode;

import java.util.List;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;

/**
 * A laser as a program switches it: by the templates {@code laser-on-code} and {@code laser-off-code}, and where those use
 * the spindle, by any M3, M4, M5 or S word. See {@link ProgramReader#laser}.
 *
 * @since 1.2
 */
public final class Laser {
    /** The share by which the power may differ from what is wanted. */
    private static final double POWER_SLACK = 0.01;

    private final ProgramReader reader;
    private final Template on;
    private final Template off;
    private final boolean isSpindle;
    private final boolean takesS;
    private boolean isOn;
    /** NaN while it is up to the machine. */
    private double power = Double.NaN;

    private boolean isShopsPower;

    Laser(ProgramReader reader, Settings settings) {
        this.reader = reader;
        on = Template.recorded(settings, "laser-on-code", "power");
        off = Template.recorded(settings, "laser-off-code");
        List<GcodeLine> lines = on.fill(1)
                .lines()
                .map(text -> new GcodeLine(0, GcodeLine.code(text)))
                .toList();
        isSpindle = lines.stream().anyMatch(Laser::starts);
        takesS = isSpindle || lines.stream().anyMatch(Laser::setsSpeed);
    }

    public boolean isOn() {
        return isOn;
    }

    /**
     * Whether it is on with any power. A power other than the one wanted is a fault, unless a template spells it out.
     *
     * @param wanted the power that the job is set to, in W
     */
    public boolean melts(double wanted) {
        boolean isOff = power < wanted * (1 - POWER_SLACK) || power > wanted * (1 + POWER_SLACK);
        if (isOn && (power <= 0 || isOff && !isShopsPower)) {
            reader.fault(
                    "laser-power",
                    () -> "the laser is on at a power of " + Numbers.exact(power) + ", and the job is set to "
                            + Numbers.exact(wanted) + " W");
        }
        return isOn && !(power <= 0);
    }

    /** In W; NaN while it is up to the machine. */
    double power() {
        return power;
    }

    boolean simulates(char letter, double code) {
        return letter == 'S' ? takesS : letter == 'M' && isSpindle && (code == 3 || code == 4 || code == 5);
    }

    void take(GcodeLine line, ShopCodes.Match shop) {
        double given = shop.values().getOrDefault("power", takesS && setsSpeed(line) ? line.value('S', 0) : Double.NaN);
        if (!Double.isNaN(given)) {
            power = given;
            isShopsPower = shop.isLiteral();
        }
        boolean isKnown = !shop.keys().isEmpty();
        if (isKnown && reader.match(off) != null || isSpindle && line.is('M', 5)) {
            isOn = false;
        } else if (isKnown && reader.match(on) != null || isSpindle && on.length() == 1 && starts(line)) {
            isOn = true;
        }
    }

    private static boolean starts(GcodeLine line) {
        return line.is('M', 3) || line.is('M', 4);
    }

    /** Other commands have an S of their own. */
    private static boolean setsSpeed(GcodeLine line) {
        return line.has('S') && !line.is('G', 4) && (!line.has('M') || starts(line) || line.is('M', 5));
    }
}
