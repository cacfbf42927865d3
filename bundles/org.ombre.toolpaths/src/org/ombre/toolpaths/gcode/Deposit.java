package org.ombre.toolpaths.gcode;

import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.joml.Vector3d;
import org.ombre.core.verify.BeadSink;
import org.ombre.toolpaths.Feeds;

/** Cuts depositing moves into straight pieces, each with the mix that arrives along it, and hands them on. */
final class Deposit {
    /** The longest piece, in bead widths. */
    private static final double PIECE = 4;
    /** The shortest, where a change of mix is followed closely. */
    private static final double FINE_PIECE = 0.02;

    private static final int MAX_PIECES = 10_000;

    private final BeadSink sink;
    private final Feeds feeds;
    private final Workspace workspace;
    private final double width;

    Deposit(BeadSink sink, Feeds feeds, Workspace workspace, double width) {
        this.sink = sink;
        this.feeds = feeds;
        this.workspace = workspace;
        this.width = width;
    }

    /**
     * @param arriving gives the volumes by feed, for the next share of the move
     * @param steady gives the share of the move for which the mix stays much the same
     */
    void lay(Move move, double height, DoubleFunction<double[]> arriving, DoubleSupplier steady) {
        double length = move.length();
        double longest = 1.0 / Math.max(move.chords(), (int) Math.min(MAX_PIECES, 1 + length / (PIECE * width)));
        double shortest = Math.max(FINE_PIECE * width / length, 1.0 / MAX_PIECES);
        Vector3d from = workspace.inDesign(move.from());
        for (double done = 0; done < 1 - 1e-9; ) {
            double share = Math.min(Math.min(1 - done, longest), Math.max(shortest, steady.getAsDouble()));
            done += share;
            Vector3d to = workspace.inDesign(move.at(done));
            double[] volumes = arriving.apply(share);
            double volume = sum(volumes);
            if (volume > 0) {
                double top = (from.z + to.z) / 2;
                double spread = Math.min(PIECE * width, volume / share / length / height);
                sink.slab(top - height, top);
                sink.bead(from.x, from.y, to.x, to.y, spread, volume, feeds.byMaterial(volumes, 1 / volume));
                workspace.lay(from, to);
            }
            from = to;
        }
    }

    /** @param isFine whether to follow each change of mix closely */
    void lay(Move move, double height, Supply supply, double span, boolean isFine) {
        lay(move, height, share -> supply.arrive(share * span), () -> isFine ? supply.steadySpan() / span : 1);
    }

    static double sum(double[] volumes) {
        double sum = 0;
        for (double volume : volumes) {
            sum += volume;
        }
        return sum;
    }
}
