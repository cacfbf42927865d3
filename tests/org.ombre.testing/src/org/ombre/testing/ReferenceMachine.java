package org.ombre.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether an edit of a program changes its deposit. It shares nothing with the product's reader, and works another
 * way: it takes small steps along each move and drops what arrives on a grid. It knows the default codes and two materials.
 * What is laid with another temperature or power counts as another deposit.
 */
public final class ReferenceMachine {
    private static final Pattern WORD = Pattern.compile("([A-Z:])([-+]?[\\d.]+)");
    private static final double FILAMENT_AREA = Math.PI * 1.75 * 1.75 / 4;
    private static final double COLD = 160;

    /** A change of so many degrees or watts counts as much as a change of material. */
    private static final double HOT = 1000;

    private final Model model;
    private final Map<Long, double[]> deposit = new HashMap<>();
    private final List<double[]> stills = new ArrayList<>();
    private final double[] at = new double[3];
    private final double[] offset = new double[3];
    private final Map<Character, Double> words = new HashMap<>();
    /** The rates that were commanded, by the clock. */
    private final TreeMap<Double, double[]> history = new TreeMap<>();

    private final double[] staged = new double[2];
    private final double[] owed = new double[2];
    private final double[] heat = new double[2];
    private final double[] flow = {1, 1};
    private double[] mix = {1, 0};
    private final Map<Double, Double> queued = new HashMap<>();
    private double[] rates = new double[2];
    private final double[] leaving = new double[2];
    private double clock;
    private double unit = 1;
    private double feed;
    private double power;
    private double filament;
    private int tool;
    private boolean isRelative;
    private boolean isRelativeE;
    private boolean isLaserOn;
    private boolean isWireOn;

    /** What feeds a machine. */
    public enum Kind {
        MIXER,
        TOOLS,
        POWDER,
        WIRE
    }

    /**
     * @param delay the mean, in mm³ for filament and else in seconds
     * @param flowPerUnit the mm³/s that a Q of 1 deposits
     */
    public record Model(
            Kind kind, boolean isMarlin, double width, double layer, double delay, double smear, double flowPerUnit) {
        boolean isFilament() {
            return kind == Kind.MIXER || kind == Kind.TOOLS;
        }
    }

    public ReferenceMachine(Model model, String program) {
        this.model = model;
        tool = model.isMarlin ? 0 : -1;
        leaving[0] = model.kind == Kind.MIXER ? 1 : 0;
        history.put(Double.NEGATIVE_INFINITY, leaving.clone());
        for (String line : program.split("\\R")) {
            if (!run(line.replaceAll("\\(.*\\)|;.*|\\s", "").toUpperCase(Locale.ROOT))) {
                break;
            }
        }
        // What is purged beside the part is not part of it.
        stills.removeIf(still -> !deposit.containsKey(cell(still[0], still[1], 0, 0) | 0xffff));
        stills.forEach(still -> drop(still, Arrays.copyOfRange(still, 3, 6)));
    }

    /** The volume that two programs lay differently, as a length of bead in mm. What has moved counts once. */
    public double differenceFrom(ReferenceMachine other) {
        double[] surplus = {excessOver(other), other.excessOver(this)};
        return Math.max(surplus[0], surplus[1]) / (model.width * model.layer);
    }

    private double excessOver(ReferenceMachine other) {
        double sum = 0;
        for (Map.Entry<Long, double[]> cell : deposit.entrySet()) {
            double[] theirs = other.deposit.getOrDefault(cell.getKey(), new double[3]);
            for (int each = 0; each < theirs.length; each++) {
                sum += Math.max(0, cell.getValue()[each] - theirs[each]);
            }
        }
        return sum;
    }

    private boolean run(String line) {
        Matcher word = WORD.matcher(line.replaceFirst("^N\\d+", ""));
        if (!word.lookingAt()) {
            return true;
        }
        String command = word.group(1) + (int) Double.parseDouble(word.group(2));
        words.clear();
        while (word.find()) {
            words.put(word.group(1).charAt(0), Double.valueOf(word.group(2)));
        }
        switch (command) {
            case "G0", "G1" -> move(command.equals("G0"));
            case "G20", "G21" -> unit = command.equals("G20") ? 25.4 : 1;
            case "G90", "G91" -> {
                isRelative = command.equals("G91");
                isRelativeE = model.isMarlin ? isRelative : isRelativeE;
            }
            case "G92" -> {
                Arrays.setAll(
                        offset,
                        axis -> words.containsKey(letter(axis))
                                ? at[axis] - unit * word(letter(axis), 0)
                                : offset[axis]);
                filament = word('E', filament);
            }
            default -> {
                if (model.isFilament()) {
                    printer(command);
                } else {
                    laser(command);
                }
            }
        }
        return model.isFilament() || !command.equals("M2");
    }

    private void printer(String command) {
        int named = model.kind == Kind.MIXER ? 0 : (int) word('T', Math.max(0, tool));
        switch (command) {
            case "M82", "M83" -> isRelativeE = command.equals("M83");
            case "M104", "M109" -> {
                if (named >= 0 && named < 2) {
                    heat[named] = word('S', heat[named]);
                }
                // RepRapFirmware takes up its first tool to wait for it, if it has none.
                if (command.equals("M109") && tool < 0) {
                    printer("T0");
                }
            }
            case "M221" ->
                Arrays.setAll(
                        flow,
                        each -> model.kind == Kind.MIXER && tool >= 0 || each == tool
                                ? word('S', 100) / 100
                                : flow[each]);
            case "M163" ->
                Arrays.setAll(staged, each -> each == word('S', 0) ? Math.max(0, word('P', 0)) : staged[each]);
            case "M164" ->
                mix = word('S', 0) != 0
                        ? mix
                        : Arrays.stream(staged)
                                .map(each -> each / (staged[0] + staged[1]))
                                .toArray();
            case "M567" ->
                mix = word('P', 0) != 0 || !words.containsKey(':') ? mix : new double[] {word('E', 0), word(':', 0)};
            case "T0", "T1" -> {
                tool = command.charAt(1) - '0';
                mix = model.kind == Kind.TOOLS ? new double[] {1 - tool, tool} : mix;
            }
            case "T-1" -> tool = -1;
            default -> {}
        }
    }

    private void laser(String command) {
        switch (command) {
            case "M3" -> {
                isLaserOn = true;
                power = word('S', power);
            }
            case "M5" -> isLaserOn = false;
            case "M62", "M65" -> isWireOn = command.equals("M62");
            case "M67" -> queued.put(word('E', 0), word('Q', 0));
            case "M68" -> setRate(word('E', 0), word('Q', 0));
            case "G4" -> pass(at.clone(), word('P', 0), melts());
            default -> {}
        }
    }

    private void setRate(double output, double value) {
        double[] before = rates;
        rates = new double[2];
        Arrays.setAll(rates, each -> each == output ? value * model.flowPerUnit : before[each]);
    }

    private boolean melts() {
        return isLaserOn && power > 0 && (isWireOn || model.kind == Kind.POWDER);
    }

    private void move(boolean isRapid) {
        double[] from = at.clone();
        Arrays.setAll(
                at,
                axis -> !words.containsKey(letter(axis))
                        ? at[axis]
                        : unit * word(letter(axis), 0) + (isRelative ? at[axis] : offset[axis]));
        feed = words.containsKey('F') ? unit * word('F', 0) / 60 : feed;
        if (!model.isFilament()) {
            queued.forEach(this::setRate);
            queued.clear();
            double distance = Math.hypot(Math.hypot(at[0] - from[0], at[1] - from[1]), at[2] - from[2]);
            pass(from, distance / (isRapid || feed <= 0 ? 100 : feed), melts());
        } else if (words.containsKey('E') && tool >= 0) {
            double fed = unit * word('E', 0) - (isRelativeE ? 0 : filament);
            filament += isRelativeE && !model.isMarlin ? 0 : fed;
            boolean isScaled = model.isMarlin || words.containsKey('X');
            double[] melted = new double[2];
            for (int each = 0; each < 2 && heat[model.kind == Kind.MIXER ? 0 : tool] >= COLD; each++) {
                owed[each] -= fed * mix[each] * (isScaled ? flow[each] : 1);
                melted[each] = Math.max(0, -owed[each]) * FILAMENT_AREA;
                owed[each] = Math.max(0, owed[each]);
            }
            double volume = melted[0] + melted[1];
            if (volume > 1e-6) {
                rates = new double[] {melted[0] / volume, melted[1] / volume};
                pass(from, volume, true);
            }
        }
    }

    private void pass(double[] from, double span, boolean isKept) {
        history.put(clock, rates);
        double length = Math.hypot(at[0] - from[0], at[1] - from[1]);
        int steps = 1
                + (int) Math.min(
                        400, Math.max(8 * length / model.width, model.smear > 0 ? 10 * span / model.smear : 0));
        double[] arrived = new double[3];
        double hot = model.isFilament() ? heat[model.kind == Kind.MIXER ? 0 : tool] : power;
        for (int step = 0; step < steps; step++) {
            double[] entering = entering(clock - (model.delay - model.smear), span / steps);
            for (int each = 0; each < 2; each++) {
                double before = leaving[each];
                leaving[each] = entering[each]
                        + (model.smear > 0 ? (before - entering[each]) * Math.exp(-span / steps / model.smear) : 0);
                arrived[each] = entering[each] * span / steps + (before - leaving[each]) * model.smear;
            }
            arrived[2] = (arrived[0] + arrived[1]) * hot / HOT;
            clock += span / steps;
            double share = (step + 0.5) / steps;
            double[] point = new double[3];
            Arrays.setAll(point, axis -> from[axis] + share * (at[axis] - from[axis]));
            if (isKept && length == 0) {
                stills.add(new double[] {point[0], point[1], point[2], arrived[0], arrived[1], arrived[2]});
            } else if (isKept) {
                drop(point, arrived);
                deposit.putIfAbsent(cell(point[0], point[1], 0, 0) | 0xffff, new double[3]);
            }
        }
    }

    /** The mean of what was commanded over a span. */
    private double[] entering(double start, double span) {
        double[] mean = new double[2];
        double from = start;
        while (from < start + span) {
            Double next = history.higherKey(from);
            double until = next == null ? start + span : Math.min(next, start + span);
            double[] commanded = history.floorEntry(from).getValue();
            mean[0] += commanded[0] * (until - from) / span;
            mean[1] += commanded[1] * (until - from) / span;
            from = until;
        }
        return mean;
    }

    /** Shares it among the eight nearest nodes, so that a small shift makes a small difference. */
    private void drop(double[] point, double[] volumes) {
        double[] scaled = {point[0] / model.width, point[1] / model.width, point[2] / model.layer};
        for (int corner = 0; corner < 8; corner++) {
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                double beyond = scaled[axis] - Math.floor(scaled[axis]);
                weight *= (corner >> axis & 1) == 1 ? beyond : 1 - beyond;
            }
            double[] sums = deposit.computeIfAbsent(cell(point[0], point[1], point[2], corner), key -> new double[3]);
            sums[0] += weight * volumes[0];
            sums[1] += weight * volumes[1];
            sums[2] += weight * volumes[2];
        }
    }

    private long cell(double x, double y, double z, int corner) {
        long column = (long) Math.floor(x / model.width) + (corner & 1);
        long row = (long) Math.floor(y / model.width) + (corner >> 1 & 1);
        long layer = (long) Math.floor(z / model.layer) + (corner >> 2) + 1000;
        return (column * 1_000_003 + row) << 16 | layer & 0x7fff;
    }

    private double word(char letter, double otherwise) {
        return words.getOrDefault(letter, otherwise);
    }

    private static char letter(int axis) {
        return "XYZ".charAt(axis);
    }
}
