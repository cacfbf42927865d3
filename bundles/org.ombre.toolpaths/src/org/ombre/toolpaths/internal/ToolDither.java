package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.List;
import org.ombre.core.design.GradedPart;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.LayerStack;

/**
 * An ordered dither whose dots are beads: a threshold for each bead and layer picks one material of the mix.
 *
 * <p>Across straight beads the threshold rises over eight widths, so that a material gets several lines in a row, which
 * can be joined. The next layer with the same direction is shifted by half of that, so four beads by four layers hold
 * every threshold. Where a part ends within such a block of layers, it rises over four, and each layer has the mix alone.
 */
final class ToolDither {
    /** In widths. They are not whole, so that the lines of one layer do not all round the same way. */
    private static final double WIDE = 8.1;

    private static final double NARROW = 4.08;
    private static final int BLOCK = 4;

    /** A section that changes by more than this share within a block has a ledge there. */
    private static final double LEDGE = 0.1;

    /**
     * The shifts of the threshold within a block, across straight beads and along contours. Two layers of one direction
     * differ by half a period and a quarter of a bead, so they round differently wherever the part lies. More would cost
     * accuracy within a block.
     */
    private static final double[] STRAIGHT_SHIFTS = {0, 0.0625, 0.53125, 0.59375};

    private static final double[] CONTOUR_SHIFTS = {0, 0.5, 0.25, 0.75};

    /** Its multiples spread evenly, so that what one block or lane rounds away, the next ones make up. */
    private static final double GOLDEN = 0.6180339887498949;

    private final BeadPlanner planner;
    private final int layer;
    private final double period;

    ToolDither(BeadPlanner planner, int layer, GradedPart part) {
        this.planner = planner;
        this.layer = layer;
        double first = area(part, planner.stack(), layer - layer % BLOCK);
        double last = area(part, planner.stack(), layer - layer % BLOCK + BLOCK - 1);
        period = Math.abs(first - last) < LEDGE * Math.max(first, last) ? WIDE : NARROW;
    }

    /** The pieces of one bead, each of one material. Those of the same material in a row become one. */
    List<Piece> apply(List<Piece> pieces) {
        List<Piece> pure = new ArrayList<>();
        for (Piece piece : pieces) {
            double[] mix = pick(piece.mix(), threshold(piece.bead()));
            Piece next = new Piece(piece.bead(), mix, planner.bands().key(mix), 0);
            if (pure.isEmpty() || !absorbs(pure.get(pure.size() - 1), next)) {
                pure.add(next);
            }
        }
        if (pure.size() > 1 && absorbs(pure.get(pure.size() - 1), pure.get(0))) {
            pure.remove(0);
        }
        return pure;
    }

    private static double area(GradedPart part, LayerStack stack, int layer) {
        double[] twice = {0};
        part.shape()
                .geometry()
                .outline(stack.middle(layer), (fromX, fromY, toX, toY) -> twice[0] += (fromX + toX) * (toY - fromY));
        return twice[0] / 2;
    }

    private static boolean absorbs(Piece piece, Piece next) {
        boolean absorbs =
                piece.stroke().gapTo(next.stroke()) < 1e-6 && piece.band().equals(next.band());
        if (absorbs) {
            piece.stroke().append(next.stroke());
        }
        return absorbs;
    }

    private double threshold(Bead bead) {
        double block = layer / BLOCK * GOLDEN % 1;
        double phase = bead.isStraight()
                ? (bead.across() / planner.width() + block) / period + STRAIGHT_SHIFTS[layer % BLOCK]
                : bead.lane() * 0.5 + (0.5 + bead.lane() * GOLDEN + block) / BLOCK + CONTOUR_SHIFTS[layer % BLOCK];
        return phase - Math.floor(phase);
    }

    private static double[] pick(double[] mix, double threshold) {
        int material = 0;
        for (double sum = mix[0]; sum <= threshold && material < mix.length - 1; sum += mix[material]) {
            material++;
        }
        double[] pure = new double[mix.length];
        pure[material] = 1;
        return pure;
    }
}
