package org.ombre.render;

import org.joml.Vector3d;

/** Draws cells as dots or as cubes, and leaves their unlit colours in the frame. */
final class CellPainter {
    /** Of 255. A cell with more void than this is left out. */
    private static final int EMPTY = 250;
    /** As a share of the cell, small enough to see the dots behind. */
    private static final double DOT_RADIUS = 0.26;

    private final Cells cells;
    private final Frame frame;
    /** -1 where nothing is drawn. */
    private final int[] tints;

    CellPainter(Cells cells, Palette palette, Scene scene, Frame frame) {
        this.cells = cells;
        this.frame = frame;
        tints = new int[cells.count()];
        double[] fractions = new double[cells.materialCount];
        Vector3d centre = new Vector3d();
        Cut cut = scene.cut().orElse(new Cut(2, Double.POSITIVE_INFINITY, false));
        int only = scene.material().orElse(-1);
        for (int cell = 0; cell < tints.length; cell++) {
            tints[cell] = -1;
            if (cells.isInside(cell) && cut.keeps(cells.centre(cell, centre).get(cut.axis()))) {
                int tint = palette.tint(cells.fractions(cell, fractions));
                if (only < 0 ? tint >>> 24 <= EMPTY : isGreatest(fractions, only)) {
                    tints[cell] = tint;
                }
            }
        }
    }

    void drawDots() {
        double radius = Math.max(0.75, DOT_RADIUS * cells.grid.pitchX() * frame.viewport.pixelsPerMm());
        Vector3d place = new Vector3d();
        for (int cell = 0; cell < tints.length; cell++) {
            if (tints[cell] != -1) {
                int drawn = cell;
                frame.viewport.toPicture(cells.centre(cell, place));
                Ball.scan(
                        frame, place, radius, (at, depth, right, up) -> put(at, depth, drawn, Frame.normal(right, up)));
            }
        }
    }

    /** Only the faces that look at the eye and at no other cube. */
    void drawCubes() {
        TriangleScan scan = new TriangleScan(frame.width, 0, frame.height);
        double[] places = new double[12];
        Vector3d corner = new Vector3d();
        double half = cells.grid.pitchX() / 2;
        for (int axis = 0; axis < 3; axis++) {
            int side = frame.viewport.camera().eye().get(axis) < 0 ? -1 : 1;
            int normal = Frame.normalAlong(frame.viewport.camera(), axis);
            Vector3d outward = new Vector3d().setComponent(axis, side * half);
            Vector3d across = new Vector3d().setComponent((axis + 1) % 3, side * half);
            Vector3d along = new Vector3d().setComponent((axis + 2) % 3, half);
            for (int cell = 0; cell < tints.length; cell++) {
                if (tints[cell] == -1 || isDrawn(cells.neighbour(cell, axis, side))) {
                    continue;
                }
                for (int i = 0; i < 4; i++) {
                    cells.centre(cell, corner)
                            .add(outward)
                            .fma(i == 1 || i == 2 ? 1 : -1, across)
                            .fma(i < 2 ? -1 : 1, along);
                    TriangleScan.store(frame.viewport.toPicture(corner), places, i);
                }
                for (int i = 1; i < 3; i++) {
                    if (scan.start(places, 0, i, i + 1)) {
                        fill(scan, cell, normal);
                    }
                }
            }
        }
    }

    private boolean isDrawn(int cell) {
        return cell >= 0 && tints[cell] != -1;
    }

    private void fill(TriangleScan scan, int cell, int normal) {
        for (int y = scan.top; y < scan.bottom; y++) {
            scan.row(y);
            for (int x = scan.left; x < scan.right; x++) {
                put(y * frame.width + x, scan.depth(x, y), cell, normal);
            }
        }
    }

    private void put(int at, double depth, int cell, int normal) {
        if (depth < frame.depths[at]) {
            frame.set(at, depth, 1, Frame.FIRST_CELL - cell, normal);
            frame.colors[at] = tints[cell];
        }
    }

    private static boolean isGreatest(double[] fractions, int material) {
        for (double other : fractions) {
            if (other > fractions[material]) {
                return false;
            }
        }
        return true;
    }
}
