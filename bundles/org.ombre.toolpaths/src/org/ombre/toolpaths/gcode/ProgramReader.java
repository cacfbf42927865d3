package org.ombre.toolpaths.gcode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.calibration.Calibration;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.Machine;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.Feeds;

/** Runs a job's G-code as the machine would, and hands on what it deposits. */
public abstract class ProgramReader {
    /** Templates are recognised in up to this many lines. */
    private static final int REMEMBERED = 200;

    /** Beads are split into pieces of this many widths, each with the mix that arrives along it. */
    private static final double PIECE = 4;

    private static final int MAX_PIECES = 10_000;

    protected final Settings settings;
    protected final Feeds feeds;

    /** In mm/s. */
    protected double speed;

    /** Of the beads that follow; at first the setting for a layer. */
    protected double height;

    private final ReadBack job;
    private final BeadSink sink;
    private final double pieceLength;
    private final List<GcodeLine> recent = new ArrayList<>();
    private final Vector3d shift = new Vector3d();
    private final Vector3d position = new Vector3d();
    private final Vector3d last = new Vector3d();
    private boolean isRelative;

    /** @param width of a bead, in mm */
    protected ProgramReader(ReadBack job, BeadSink sink, double width) {
        this.job = job;
        this.sink = sink;
        settings = job.settings();
        feeds = new Feeds(job.materials());
        height = settings.number(Machine.LAYER);
        pieceLength = PIECE * width;
        for (int axis = 0; axis < 3; axis++) {
            shift.setComponent(axis, job.report().figures().getOrDefault(shiftKey(axis), 0.0));
        }
    }

    /** The name under which a job records what was added to the design's coordinates. */
    public static String shiftKey(int axis) {
        return "shift_" + "xyz".charAt(axis) + "_mm";
    }

    /** Takes any line that is not a move. */
    protected abstract void control(GcodeLine line);

    /** Takes a move after the position has changed. */
    protected abstract void moved(GcodeLine line, double length);

    public final void read() throws IOException {
        List<String> names = job.fileNames().stream()
                .filter(each -> !each.equals(Calibration.FILE_NAME))
                .toList();
        if (names.size() != 1) {
            throw new InputException("the job should list one file of G-code, and lists " + names.size());
        }
        String name = names.get(0);
        Template endCode = Template.of(settings, "end-code");
        try {
            GcodeLine.read(job.file(name), this::run);
        } catch (InputException e) {
            throw e.in(name);
        }
        if (endCode.length() > 0 && match(endCode) == null) {
            job.fault(name + " does not close with its end code, and may be cut off; its last position is "
                    + Numbers.point(position.x - shift.x, position.y - shift.y, position.z - shift.z));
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
        int pieces = (int) Math.min(MAX_PIECES, 1 + length / pieceLength);
        sink.slab(position.z - shift.z - height, position.z - shift.z);
        double dx = (position.x - last.x) / pieces;
        double dy = (position.y - last.y) / pieces;
        for (int piece = 0; piece < pieces; piece++) {
            double[] volumes = arriving.apply(1.0 / pieces);
            double volume = 0;
            for (double share : volumes) {
                volume += share;
            }
            if (volume > 0) {
                double x = last.x - shift.x + piece * dx;
                double y = last.y - shift.y + piece * dy;
                double width = Math.min(pieceLength, volume * pieces / length / height);
                sink.bead(x, y, x + dx, y + dy, width, volume, feeds.byMaterial(volumes, 1 / volume));
            }
        }
    }

    /** @throws InputException unless the number is that of a feed */
    protected static int feed(double number, int count, String kind) {
        if (!(number >= 0 && number < count)) {
            throw new InputException("there is no " + kind + " " + Numbers.exact(number) + " in this job");
        }
        return (int) number;
    }

    private void run(GcodeLine line) {
        if (recent.size() == 2 * REMEMBERED) {
            recent.subList(0, REMEMBERED).clear();
            job.work().checkCancelled();
        }
        recent.add(line);
        isRelative = line.is('G', 91) || isRelative && !line.is('G', 90);
        boolean isMove = line.is('G', 0) || line.is('G', 1);
        if (isMove || line.is('G', 92)) {
            last.set(position);
            for (int axis = 0; axis < 3; axis++) {
                double given = line.value("XYZ".charAt(axis), Double.NaN);
                if (!Double.isNaN(given)) {
                    position.setComponent(axis, given + (isRelative && isMove ? position.get(axis) : 0));
                }
            }
        }
        if (isMove) {
            speed = line.value('F', 60 * speed) / 60;
            moved(line, Vector3d.length(position.x - last.x, position.y - last.y, 0));
        } else {
            control(line);
        }
    }
}
