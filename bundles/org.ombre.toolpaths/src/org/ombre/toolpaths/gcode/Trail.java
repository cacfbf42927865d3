package org.ombre.toolpaths.gcode;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.internal.plan.Digest;
import org.ombre.toolpaths.internal.plan.LayerSums;
import org.ombre.toolpaths.internal.plan.Layers;

/**
 * Adds what a program does to the sums of its layers: each bead, each deposit on the spot, and each wait or travel during
 * which a change of mix is on its way. Moves that go straight on at the same rate count as one, and so do waits in a row.
 * What happens between two layers counts for the later one.
 */
final class Trail {
    /** The sine of an angle that is no corner. Printed points make none so slight. */
    private static final double STRAIGHT = 1e-9;

    /** The share by which the spans for a mm of two such moves may differ. */
    private static final double SAME_RATE = 1e-7;

    /** In mm; heights are printed to half of this. */
    private static final double LEVEL = 2e-4;

    private final Layers layers;
    private final Feeds feeds;
    private final Vector3dc shift;

    /** Takes what comes before the next bead. */
    private LayerSums between = unplaced();

    /** Of the latest bead. */
    private LayerSums layer = between;

    /** The stretch that is still open. Its ends are in the machine's coordinates. */
    private Kind kind = Kind.NONE;

    private final Vector3d from = new Vector3d();
    private final Vector3d to = new Vector3d(Double.NaN);
    private long state;
    private double span;

    private double[] mix = {};

    private enum Kind {
        NONE,
        BEAD,
        SPOT,
        WAIT
    }

    /** @param shift from the design's coordinates to the machine's, which is known by the first bead */
    Trail(Layers layers, Feeds feeds, Vector3dc shift) {
        this.layers = layers;
        this.feeds = feeds;
        this.shift = shift;
    }

    void expect(int index, double top) {
        layers.add(index, top);
    }

    /**
     * @param length on the supply's clock
     * @param heat the nozzle's temperature, or the laser's power
     * @param isConverted whether the program gives its numbers in inches
     */
    void bead(Move move, Supply supply, double length, double heat, boolean isConverted) {
        if (layers.isEmpty()) {
            return;
        }
        long now = Digest.with(supply.digest(), heat);
        supply.pass(length);
        if (move.sweep() == 0) {
            line(move.from(), move.to(), supply, length, now);
        } else {
            for (int chord = 0, chords = move.chords(); chord < chords; chord++) {
                line(move.at((double) chord / chords), move.at((chord + 1.0) / chords), supply, length / chords, now);
            }
        }
        layer.isConverted |= isConverted;
    }

    /** A deposit without a move, such as a purge. */
    void spot(Vector3dc at, Supply supply, double length, double heat) {
        long now = Digest.with(supply.digest(), heat);
        supply.pass(length);
        if (kind != Kind.SPOT || now != state || !from.equals(at, 0)) {
            open(Kind.SPOT, now);
            from.set(at);
        }
        span += length;
    }

    /** The supply runs, and nothing is deposited. Once all changes have arrived, it does not matter for how long. */
    void await(Supply supply, double length) {
        boolean goesOn = kind == Kind.WAIT && supply.digest() == state;
        if (supply.pass(length) || goesOn) {
            if (!goesOn) {
                open(Kind.WAIT, supply.digest());
            }
            span += length;
        }
    }

    /** Waits after the last bead change nothing. */
    Layers end() {
        open(Kind.NONE, 0);
        return layers;
    }

    private void line(Vector3dc start, Vector3dc end, Supply supply, double length, long now) {
        boolean goesOn = kind == Kind.BEAD && now == state && to.equals(start, 0) && start.z() == end.z();
        if (!goesOn || !isStraightOn(end, length)) {
            close();
            if (!goesOn) {
                begin(end.z() - shift.z(), supply, now);
            }
            from.set(start);
        }
        to.set(end);
        span += length;
        layer.moves++;
    }

    private boolean isStraightOn(Vector3dc end, double length) {
        double x = to.x - from.x;
        double y = to.y - from.y;
        double nextX = end.x() - to.x;
        double nextY = end.y() - to.y;
        double along = x * nextX + y * nextY;
        return Math.abs(x * nextY - y * nextX) < STRAIGHT * along
                && Math.abs(length * (x * x + y * y) - span * along) < SAME_RATE * span * along;
    }

    /** Starts a bead, or a part of one with another mix or heat. */
    private void begin(double z, Supply supply, long now) {
        kind = Kind.BEAD;
        state = now;
        mix = feeds.byMaterial(supply.rates(), 1);
        layer = layers.nearest(z);
        layer.commands = Digest.join(Digest.join(layer.commands, now), Math.round((z - layer.top()) / LEVEL));
        if (between.idle > 0) {
            layer.digest = Digest.join(layer.digest, between.digest);
            layer.commands = Digest.join(layer.commands, between.commands);
            layer.idle += between.idle;
            between = unplaced();
        }
    }

    private void open(Kind next, long now) {
        close();
        kind = next;
        state = now;
    }

    private void close() {
        if (kind == Kind.BEAD) {
            closeBead();
        } else if (kind != Kind.NONE) {
            boolean isOnLayer = kind == Kind.SPOT && Math.abs(from.z - shift.z() - layer.top()) < LEVEL;
            LayerSums sums = isOnLayer ? layer : between;
            sums.digest = Digest.with(Digest.join(sums.digest, state), span);
            sums.commands = Digest.join(sums.commands, state);
            sums.idle += span;
        }
        span = 0;
    }

    private void closeBead() {
        long digest = Digest.with(Digest.join(layer.digest, state), span);
        digest = Digest.with(Digest.with(Digest.with(digest, from.x), from.y), from.z);
        layer.digest = Digest.with(Digest.with(Digest.with(digest, to.x), to.y), to.z);
        double x = from.x - shift.x();
        double y = from.y - shift.y();
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        layer.addVolume(span, x + dx / 2, y + dy / 2, mix);
        layer.addLine(x, y, x + dx, y + dy, span * Deposit.sum(mix) / Math.sqrt(dx * dx + dy * dy));
    }

    private static LayerSums unplaced() {
        return new LayerSums(0, Double.NaN, 0, 1);
    }
}
