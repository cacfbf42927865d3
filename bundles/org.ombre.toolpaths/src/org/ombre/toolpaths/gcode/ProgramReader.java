package org.ombre.toolpaths.gcode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Problem.Severity;
import org.ombre.core.calibration.Calibration;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.Tokens;
import org.ombre.core.job.Machine;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.internal.plan.Layers;

/**
 * Runs a job's G-code as the machine would, and hands on what it deposits. This class follows units, modes, offsets and arcs,
 * and a subclass adds what feeds its machine.
 *
 * <p>Given a {@link Dialect}, it also reports moves beyond the bed or through the part, layers that differ from the job's
 * plan, and every command that is neither simulated, nor known to be harmless, nor a line of the job's templates.
 */
public abstract class ProgramReader {
    /** Templates are recognised in up to this many lines. */
    private static final int REMEMBERED = 200;

    private static final String DWELL = "dwell-code";

    protected final Settings settings;
    protected final Feeds feeds;

    /** In mm/s. */
    protected double speed;

    /** Of the beads that follow; at first the setting for a layer. */
    protected double height;

    private final ReadBack job;
    private final Dialect dialect;
    private final boolean isStrict;
    private final Motion motion;
    private final ShopCodes shopCodes;
    private final Complaints complaints;
    private final Workspace workspace;
    private final Deposit deposit;
    private final Trail trail;
    private final List<GcodeLine> recent = new ArrayList<>();
    private @Nullable Laser laser;
    private ShopCodes.Match current = new ShopCodes.Match(new GcodeLine(0, ""), Set.of(), Map.of(), false);
    private Move move = new Move(new Vector3d(), new Vector3d(), 0, 0, 0, true, false);
    /** A line that is only in place in the end code. */
    private @Nullable GcodeLine closing;

    private boolean isUnderstood;
    private boolean isBead;
    private boolean hasBegun;
    private boolean isHomed;
    private boolean hasStopped;

    /** Whether it follows a program that is being written, for the plan alone. */
    private boolean isRecording;

    /**
     * For any controller. Nothing is reported but the deposit, and a file that is cut off.
     *
     * @param width of a bead, in mm
     */
    protected ProgramReader(ReadBack job, BeadSink sink, double width) {
        this(job, sink, width, Dialect.RS274, false);
    }

    /**
     * @param width of a bead, in mm
     * @since 1.2
     */
    protected ProgramReader(ReadBack job, BeadSink sink, double width, Dialect dialect) {
        this(job, sink, width, dialect, true);
    }

    private ProgramReader(ReadBack job, BeadSink sink, double width, Dialect dialect, boolean isStrict) {
        this.job = job;
        this.dialect = dialect;
        this.isStrict = isStrict;
        settings = job.settings();
        feeds = new Feeds(job.materials());
        height = settings.number(Machine.LAYER);
        // Marlin's is the dialect in which only G0 to G3 move.
        motion = new Motion(isStrict ? dialect : Dialect.MARLIN);
        shopCodes = new ShopCodes(settings);
        complaints = new Complaints(job);
        workspace = new Workspace(job, dialect, width, complaints, isStrict);
        deposit = new Deposit(sink, feeds, workspace, width);
        trail = new Trail(new Layers(job), feeds, workspace.shift());
    }

    /** The name under which a job records what was added to the design's coordinates. */
    public static String shiftKey(int axis) {
        return BedPlacement.shiftKey(axis);
    }

    /** Takes any line that is not a move. */
    protected abstract void control(GcodeLine line);

    /**
     * Takes a move after the position has changed.
     *
     * @param length seen from above, in mm
     */
    protected abstract void moved(GcodeLine line, double length);

    /**
     * Whether {@link #control} simulates a G, M or T word of a line.
     *
     * @since 1.2
     */
    protected boolean simulates(GcodeLine line, char letter, double code) {
        return false;
    }

    /**
     * Whether {@link #control} simulates a whole line, such as one that is not made of words.
     *
     * @since 1.2
     */
    protected boolean simulates(GcodeLine line) {
        return false;
    }

    /**
     * Called after the last line.
     *
     * @since 1.2
     */
    protected void ended() {}

    /**
     * What the deposit is melted with, for the plan: a nozzle's temperature, or by default the laser's power.
     *
     * @since 1.2
     */
    protected double heat() {
        Laser followed = laser;
        return followed == null ? 0 : followed.power();
    }

    public final void read() throws IOException {
        List<String> names = job.fileNames().stream()
                .filter(each -> !each.equals(Calibration.FILE_NAME))
                .toList();
        if (names.size() != 1) {
            throw new InputException("the job should list one file of G-code, and lists " + names.size());
        }
        String name = names.get(0);
        try {
            GcodeLine.read(job.file(name), this::take);
            ended();
        } catch (InputException e) {
            throw e.in(name);
        } finally {
            workspace.checkSpills();
            complaints.report(name);
        }
        if (!shopCodes.closes(ShopCodes.END, recent)) {
            job.fault(name + " does not close with its end code, and may be cut off; its last position is "
                    + Numbers.point(position()));
        } else if (isStrict) {
            trail.end().check();
        }
    }

    /** The values of a template that ends with the current line; else null. */
    protected final double @Nullable [] match(Template template) {
        return template.matchEnd(recent);
    }

    /**
     * Lays the latest move's bead.
     *
     * @param arriving gives the volumes by feed, for a share of the move
     */
    protected final void deposit(double length, DoubleFunction<double[]> arriving) {
        if (length > 0) {
            beginBead();
            deposit.lay(move, height, arriving, () -> 1);
        }
    }

    /**
     * Deposits what a supply gives over a span of its clock: as a bead if the line moves sideways, and else on the spot,
     * which must be clear of the part. What the shop's own codes deposit, such as a priming line, is not part of the job.
     *
     * @since 1.2
     */
    protected final void deposit(Supply supply, double span) {
        if (isShops()) {
            waste(supply, span);
        } else if (move.length() == 0) {
            trail.spot(move.to(), supply, span, heat());
            if (!isRecording) {
                workspace.spill(current.line().number(), move.to(), Deposit.sum(supply.arrive(span)));
            }
        } else {
            beginBead();
            trail.bead(move, supply, span, heat(), unit() != 1);
            if (!isRecording) {
                deposit.lay(move, height, supply, span, job.forbidsMixes());
            }
        }
    }

    /**
     * Lets a supply run for a span of its clock without depositing.
     *
     * @since 1.2
     */
    protected final void waste(Supply supply, double span) {
        trail.await(supply, span);
        if (!isRecording) {
            supply.arrive(span);
        }
    }

    /**
     * Starts to follow a laser. Call it once, before reading.
     *
     * @since 1.2
     */
    protected final Laser laser() {
        Laser followed = new Laser(this, settings);
        laser = followed;
        return followed;
    }

    /**
     * The time that the latest move takes at its set speed.
     *
     * @param rapidSpeed of G0, in mm/s
     * @throws InputException if it has none
     * @since 1.2
     */
    protected final double seconds(double rapidSpeed) {
        double rate = move.isRapid() ? rapidSpeed : speed;
        if (!(rate > 0)) {
            throw new InputException("the move has no feed rate");
        }
        return move.distance() / rate;
    }

    /**
     * In the design's coordinates.
     *
     * @since 1.2
     */
    protected final Vector3d position() {
        return workspace.inDesign(motion.position());
    }

    /**
     * The program's unit of length, in mm.
     *
     * @since 1.2
     */
    protected final double unit() {
        return motion.unit();
    }

    /**
     * Where the current line comes from, and what is known of it.
     *
     * @since 1.2
     */
    protected final LineSource source() {
        return new LineSource(current.keys(), current.values(), current.isLiteral(), isUnderstood);
    }

    /**
     * Whether any of the job's templates has a command.
     *
     * @since 1.2
     */
    protected final boolean templatesHave(char letter, int code) {
        return shopCodes.has(letter, code);
    }

    /**
     * Fails the job at the current line, and reads on. Only the first fault of a rule is worded.
     *
     * @since 1.2
     */
    protected final void fault(String rule, Supplier<String> message) {
        complaints.add(
                rule,
                Severity.ERROR,
                current.line().number(),
                hasBegun ? workspace.placeOf(motion.position()) : null,
                message);
    }

    /**
     * As {@link #fault}, for what does not fail the job.
     *
     * @since 1.2
     */
    protected final void warn(String rule, Supplier<String> message) {
        complaints.add(rule, Severity.WARNING, current.line().number(), null, message);
    }

    /** @throws InputException unless the number is that of a feed */
    protected static int feed(double number, int count, String kind) {
        if (!(number >= 0 && number < count)) {
            throw new InputException("there is no " + kind + " " + Numbers.exact(number) + " in this job");
        }
        return (int) number;
    }

    /** From now on it adds up the lines that it is given to {@link #take}, and checks nothing. */
    Trail record() {
        isRecording = true;
        return trail;
    }

    void take(GcodeLine line) {
        if (line.wordCount() == 0 && line.isPlain()) {
            return;
        }
        if (recent.size() == 2 * REMEMBERED) {
            recent.subList(0, REMEMBERED).clear();
            job.work().checkCancelled();
        }
        current = shopCodes.match(line, hasBegun);
        recent.add(current.line());
        if (hasStopped) {
            if (current.keys().isEmpty()) {
                fault("stopped", () -> "the program has ended before this line, which is never run");
            }
        } else if (dialect == Dialect.REPRAP && !dialect.isMessage(line)) {
            current.line().commands().forEach(this::run);
        } else if (dialect == Dialect.MARLIN
                && Character.isLowerCase(line.code().charAt(0))) {
            warn(
                    "spelling",
                    () -> "Marlin skips commands in lower case, unless it is built with GCODE_CASE_INSENSITIVE");
            run(current.line());
        } else {
            run(current.line());
        }
    }

    private void run(GcodeLine line) {
        if (dialect.isMessage(line)) {
            return;
        }
        boolean isMove = motion.isMove(line);
        isUnderstood = !isStrict || isRecording && current.keys().isEmpty() || understands(line, isMove);
        isHomed |= line.is('G', 28);
        if (!isUnderstood && current.keys().isEmpty()) {
            complain(line);
        } else if (!isUnderstood && current.keys().equals(Set.of(ShopCodes.END))) {
            closing = line;
        }
        motion.setModes(line, !isStrict || isShops());
        speed = motion.speed();
        Laser followed = laser;
        if (followed != null) {
            followed.take(line, current);
        }
        if (isMove && (isUnderstood || current.keys().isEmpty())) {
            travel(line);
        } else {
            if (isMove && line.has('G')) {
                motion.forget();
            }
            move = new Move(motion.position(), motion.position(), 0, 0, 0, false, true);
            control(line);
        }
        hasStopped = isStrict && dialect == Dialect.RS274 && (line.is('M', 2) || line.is('M', 30));
    }

    private void travel(GcodeLine line) {
        move = motion.move(line);
        isBead = false;
        if (isStrict && !isRecording) {
            workspace.checkCollision(line.number(), move, height, isShops());
        }
        moved(line, move.length());
        if (isStrict && !isRecording && !isShops()) {
            workspace.checkLimits(line.number(), move, motion, isBead);
        }
    }

    private boolean understands(GcodeLine line, boolean isMove) {
        if (line.is('G', 28) && dialect != Dialect.RS274 && !hasBegun || !isMove && simulates(line)) {
            return true;
        }
        Laser followed = laser;
        return dialect.accepts(
                line,
                isMove,
                (letter, code) -> followed != null && followed.simulates(letter, code)
                        || motion.simulates(line, letter, code)
                        || "GMT".indexOf(letter) >= 0 && simulates(line, letter, code));
    }

    private void complain(GcodeLine line) {
        complaints.add(
                "unknown-command",
                Severity.ERROR,
                line.number(),
                null,
                () -> Tokens.quoted(line.code())
                        + " cannot be simulated here, and could change the deposit; a shop's own codes belong in the job's templates");
    }

    /** The writer uses the template for a dwell as it uses a move. */
    private boolean isShops() {
        return current.keys().size() > (current.keys().contains(DWELL) ? 1 : 0);
    }

    private void beginBead() {
        isBead = true;
        if (!hasBegun && isStrict) {
            workspace.begin(current.line().number(), motion.offset());
            if (!isHomed && dialect != Dialect.RS274 && shopCodes.has(ShopCodes.START, 'G', 28)) {
                fault("homing", () -> "the first bead is laid before the machine is homed");
            }
        }
        hasBegun = true;
        GcodeLine early = closing;
        if (early != null) {
            complain(early);
            closing = null;
        }
    }
}
