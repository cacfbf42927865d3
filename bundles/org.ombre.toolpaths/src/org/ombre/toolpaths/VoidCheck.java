package org.ombre.toolpaths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRows;
import org.ombre.core.raster.Runs;
import org.ombre.core.rules.Finding;
import org.ombre.geometry.Box;

/**
 * Finds, on a lattice, where void makes beads that cannot be laid: mixes with too little material in them, and material
 * that has only void below it. Pure void beside or above the material is simply left out.
 *
 * @since 1.2
 */
public final class VoidCheck {
    private static final String RULE = "void";
    private static final double SAMPLES = 200_000;

    /** No bead is planned for a smaller share of material. */
    private static final double NOTHING = 1e-3;

    private final GradedDesign design;
    private final Limit limit;
    private final Feeds feeds;
    private final Grid grid;

    /** How many cells to the side of one its support may be. */
    private final int reach;

    private final Region thin = new Region();
    private final Region unsupported = new Region();
    private double thinnest = 1;

    /**
     * @param leastShare of material that a bead needs
     * @param harm says what a smaller share leads to
     */
    public record Limit(double leastShare, DoubleFunction<String> harm) {
        /** A mix with more material than this counts as solid: it lacks one bead in 32, or 3% of a layer's height. */
        private static final double NEARLY_SOLID = 0.97;

        /** For a nozzle whose beads get narrower. Under half their width they do not stick. */
        public static Limit ofBeads(double width) {
            return new Limit(0.5, share -> "its beads would be only " + Numbers.rounded(share * width, 2) + " mm wide");
        }

        /** For a machine on which void takes its turn among the beads. */
        public static Limit ofTurns() {
            return new Limit(NEARLY_SOLID, share -> "beads would be left out, and those above them laid in mid-air");
        }

        /** For a melt pool whose layers get lower. */
        public static Limit ofLayers(double height) {
            return new Limit(
                    NEARLY_SOLID,
                    share -> "its layers would be only " + Numbers.rounded(share * height, 2)
                            + " mm high, and those above them laid in mid-air");
        }
    }

    private static final class Region {
        private Box bounds = Box.EMPTY;
        private String example = "";
        private int cells;

        void add(double x, double y, double z) {
            example = cells++ == 0 ? Numbers.point(x, y, z) : example;
            bounds = bounds.union(Box.at(new Vector3d(x, y, z)));
        }
    }

    private VoidCheck(GradedDesign design, Limit limit, double width, double overhang) {
        this.design = design;
        this.limit = limit;
        feeds = new Feeds(design.materials());
        Box box = design.bounds();
        double volume = design.parts().stream()
                .mapToDouble(part -> part.shape().volume())
                .sum();
        double pitch = Math.max(Math.max(width / 2, Math.cbrt(volume / SAMPLES)), box.diagonal() / 500);
        double[] fitting = new double[3];
        Arrays.setAll(fitting, axis -> box.size(axis) / Math.ceil(box.size(axis) / pitch));
        grid = Grid.covering(box, fitting[0], fitting[1], fitting[2]);
        reach = (int) Math.min(Grid.MAX_SIDE, Math.ceil(Math.tan(Math.toRadians(overhang))));
    }

    /**
     * @param width of a bead
     * @param overhang in degrees from the vertical, up to which material carries itself
     */
    public static List<Finding> of(GradedDesign design, Limit limit, double width, double overhang, Work work) {
        if (design.materials().stream().noneMatch(BaseMaterial::isVoid)
                || design.parts().isEmpty()) {
            return List.of();
        }
        VoidCheck check = new VoidCheck(design, limit, width, overhang);
        check.scan(work);
        return check.findings();
    }

    private void scan(Work work) {
        LayerRows rows = LayerPlan.rows(design, grid);
        double[][] below = {};
        for (int layer = 0; layer < grid.layers(); layer++) {
            work.checkCancelled();
            double[][] shares = new double[grid.rows()][];
            for (int row = 0; row < shares.length; row++) {
                shares[row] = sample(rows.runs(row, layer), row, layer);
                for (int column = 0; column < grid.columns(); column++) {
                    double share = shares[row][column];
                    if (share > NOTHING && share < limit.leastShare() - 1e-6) {
                        thin.add(grid.x(column), grid.y(row), grid.z(layer));
                        thinnest = Math.min(thinnest, share);
                    }
                    if (share > NOTHING
                            && layer > 0
                            && below[row][column] <= NOTHING
                            && !isCarried(below, row, column)) {
                        unsupported.add(grid.x(column), grid.y(row), grid.z(layer));
                    }
                }
            }
            below = shares;
        }
    }

    /** The share of material in each cell of a row. It is NaN outside the parts, whose own overhangs are not judged here. */
    private double[] sample(Runs runs, int row, int layer) {
        double[] shares = new double[grid.columns()];
        Arrays.fill(shares, Double.NaN);
        double[] mix = new double[design.materials().size()];
        for (int run = 0; run < runs.count(); run++) {
            for (int column = runs.from(run); column < runs.to(run); column++) {
                design.parts().get(runs.part(run)).field().fractionsAt(grid.x(column), grid.y(row), grid.z(layer), mix);
                shares[column] = feeds.solid(mix);
            }
        }
        return shares;
    }

    private boolean isCarried(double[][] below, int row, int column) {
        if (reach == Grid.MAX_SIDE) {
            return true;
        }
        for (int near = Math.max(0, row - reach); near <= Math.min(below.length - 1, row + reach); near++) {
            for (int at = Math.max(0, column - reach); at <= Math.min(grid.columns() - 1, column + reach); at++) {
                if (below[near][at] > NOTHING) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (thin.cells > 0) {
            String message = "about " + Numbers.rounded(thin.cells * grid.voxelVolume(), 2)
                    + " mm³ is mixed with up to "
                    + Numbers.rounded(100 * (1 - thinnest), 3) + "% of void, such as at " + thin.example + ", so "
                    + limit.harm().apply(thinnest) + "; make it solid, or model the pores as geometry";
            findings.add(new Finding(RULE, Problem.error(message).at(thin.bounds), thinnest, limit.leastShare()));
        }
        if (unsupported.cells > 0) {
            double area = unsupported.cells * grid.pitch(0) * grid.pitch(1);
            String message = "about " + Numbers.rounded(area, 2)
                    + " mm² of beads would be laid in mid-air over void, such as at " + unsupported.example
                    + "; fill the void, turn the part, or slope the roof within the setting 'overhang'";
            findings.add(new Finding(RULE, Problem.error(message).at(unsupported.bounds), area, 0));
        }
        return findings;
    }
}
