package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.List;
import org.ombre.toolpaths.MixBands;

/**
 * Keeps short pieces that lie side by side in one band, so that they can be joined into a zigzag. Where the gradient is
 * steep, a piece spans several bands, and its mean may fall in another than its neighbour's for no good reason. It takes
 * the neighbour's band while its mix is near that of the strip's first piece.
 */
final class Strips {
    /** How far a piece's mix may be from the first's: as a share of the change along the piece, and at most. */
    private static final double SHARE_OF_RANGE = 0.3;

    private static final double MOST_OFF = 0.06;

    private final double reach;
    private List<Member> lastLane = List.of();
    private List<Member> thisLane = new ArrayList<>();
    private int lane;

    private record Member(Stroke stroke, Piece first) {}

    Strips(double width) {
        reach = 2 * width;
    }

    /**
     * Goes on to a straight bead. They come in the order of their lanes.
     *
     * @return where the pieces of the lane before it end, as rising distances from its start
     */
    double[] enter(Bead bead) {
        if (bead.lane() != lane) {
            lastLane = bead.lane() == lane + 1 ? thisLane : List.of();
            thisLane = new ArrayList<>();
            lane = bead.lane();
        }
        Stroke line = bead.stroke();
        double[] joints = new double[lastLane.size()];
        for (int at = 0; at < joints.length; at++) {
            Stroke other = lastLane.get(at).stroke();
            joints[at] = ((other.x(other.count() - 1) - line.x(0)) * (line.x(1) - line.x(0))
                            + (other.y(other.count() - 1) - line.y(0)) * (line.y(1) - line.y(0)))
                    / line.length();
        }
        return joints;
    }

    /** @param piece of the bead that was entered last */
    Piece banded(Piece piece) {
        Piece first = piece;
        double least = Math.min(MOST_OFF, SHARE_OF_RANGE * piece.range());
        for (Member other : lastLane) {
            if (areBeside(piece.stroke(), other.stroke())) {
                double difference =
                        MixBands.difference(piece.mix(), other.first().mix());
                if (difference < least) {
                    least = difference;
                    first = other.first();
                }
            }
        }
        thisLane.add(new Member(piece.stroke(), first));
        return new Piece(piece.bead(), piece.mix(), first.band(), piece.range());
    }

    private boolean areBeside(Stroke a, Stroke b) {
        int endA = a.count() - 1;
        int endB = b.count() - 1;
        return Polylines.length(a.x(0) - b.x(0), a.y(0) - b.y(0)) <= reach
                || Polylines.length(a.x(endA) - b.x(endB), a.y(endA) - b.y(endB)) <= reach;
    }
}
