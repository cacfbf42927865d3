package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.ombre.core.path.Toolpath;

/**
 * The nozzle's way through a layer. Within a band it finishes one island before the next: first the walls, from the
 * inside out, then the fill, each time on to the nearest bead. A loop of the fill is joined to the bead beside it.
 */
final class Route {
    private final double width;
    private final int perimeters;
    private final Function<Piece, double[]> mixes;
    private final List<Laid> laid = new ArrayList<>();
    private double x;
    private double y;

    private record Laid(Stroke stroke, Piece piece, Toolpath.Role role) {}

    /** Pieces that are laid without a break. */
    private final class Run {
        final List<Piece> pieces;
        final Stroke first;
        final int lane;
        final boolean isWall;
        final Envelope bounds = new Envelope();

        /** The walls outside this one, and how many of those inside it are still to be laid. */
        final List<Run> waiting = new ArrayList<>();

        int awaited;

        Run(List<Piece> pieces) {
            this.pieces = pieces;
            first = pieces.get(0).stroke();
            lane = pieces.get(0).bead().lane();
            isWall = pieces.get(0).bead().isWall(perimeters);
            pieces.forEach(piece -> bounds.expandToInclude(piece.stroke().bounds()));
        }

        /** The nearest place at which it can be started. A wall's seam goes in a corner. */
        double entry() {
            if (pieces.size() > 1) {
                return 0;
            }
            int last = first.count() - 1;
            return first.isClosed() ? first.nearest(x, y, isWall) : distance(0) <= distance(last) ? 0 : last;
        }

        double distance(double place) {
            return Polylines.length(first.along(place, 0) - x, first.along(place, 1) - y);
        }

        /** No entry is nearer. */
        double leastDistance() {
            return Polylines.length(
                    Math.max(0, Math.max(bounds.getMinX() - x, x - bounds.getMaxX())),
                    Math.max(0, Math.max(bounds.getMinY() - y, y - bounds.getMaxY())));
        }

        Stroke entered() {
            double place = entry();
            return place == 0 ? first : first.isClosed() ? first.startedAt(place) : first.reversed();
        }
    }

    /** @param mixes gives the mix that a piece is laid with */
    Route(double width, int perimeters, Function<Piece, double[]> mixes) {
        this.width = width;
        this.perimeters = perimeters;
        this.mixes = mixes;
    }

    List<Toolpath> paths() {
        return laid.stream()
                .filter(each -> each.stroke().length() > width / 20)
                .flatMap(each -> each.stroke().paths(each.role(), mixes.apply(each.piece()), width).stream())
                .toList();
    }

    /** Lays one band, whose runs are given by island. */
    void visit(Collection<List<List<Piece>>> islands) {
        List<List<Run>> all = islands.stream()
                .map(island -> island.stream().map(Run::new).toList())
                .toList();
        NearestFirst left = new NearestFirst(all.stream().map(Route::bounds).toList(), 4 * width);
        for (int count = 0; count < all.size(); count++) {
            List<Run> island = all.get(left.take(x, y, at -> leastDistance(all.get(at))));
            layWalls(island.stream().filter(run -> run.isWall).toList());
            layFill(new ArrayList<>(island.stream().filter(run -> !run.isWall).toList()));
        }
    }

    private static Envelope bounds(List<Run> runs) {
        Envelope bounds = new Envelope();
        runs.forEach(run -> bounds.expandToInclude(run.bounds));
        return bounds;
    }

    private static double leastDistance(List<Run> runs) {
        double least = Double.POSITIVE_INFINITY;
        for (Run run : runs) {
            least = Math.min(least, run.leastDistance());
        }
        return least;
    }

    private void layWalls(List<Run> walls) {
        for (Run inner : walls) {
            Envelope near = inner.bounds.copy();
            near.expandBy(IslandFill.NEIGHBOURS * width);
            for (int at = 0; inner.lane > 0 && at < walls.size(); at++) {
                Run outer = walls.get(at);
                if (outer.lane < inner.lane && near.intersects(outer.bounds)) {
                    inner.waiting.add(outer);
                    outer.awaited++;
                }
            }
        }
        List<Run> ready =
                new ArrayList<>(walls.stream().filter(run -> run.awaited == 0).toList());
        for (int innerLane = 0; !ready.isEmpty(); ) {
            Run run = takeNearest(ready);
            boolean isOpen = run.pieces.size() == 1 && !run.first.isClosed();
            Stroke stroke = run.entered();
            // Where bands cut a wall, the flow then starts on the inside and not on the surface.
            if (isOpen && run.lane < innerLane && isBeside(stroke)) {
                lastStroke().leadTo(stroke);
            }
            innerLane = isOpen ? run.lane : 0;
            lay(stroke, run.pieces.get(0), Toolpath.Role.PERIMETER);
            run.pieces.stream().skip(1).forEach(piece -> lay(piece.stroke(), piece, Toolpath.Role.PERIMETER));
            run.waiting.stream().filter(outer -> --outer.awaited == 0).forEach(ready::add);
        }
    }

    private void layFill(List<Run> left) {
        boolean wasLoop = false;
        for (boolean isFirst = true; !left.isEmpty(); isFirst = false) {
            Run run = takeNearest(left);
            Stroke stroke = run.entered();
            boolean isLoop = run.first.isClosed();
            if (!isFirst && (isLoop || wasLoop) && isBeside(stroke)) {
                lastStroke().join(stroke);
                moveToEnd(stroke);
            } else {
                lay(stroke, run.pieces.get(0), Toolpath.Role.FILL);
            }
            wasLoop = isLoop;
        }
    }

    private boolean isBeside(Stroke next) {
        return Polylines.length(next.x(0) - x, next.y(0) - y) <= IslandFill.NEIGHBOURS * width;
    }

    private Stroke lastStroke() {
        return laid.get(laid.size() - 1).stroke();
    }

    private void lay(Stroke stroke, Piece piece, Toolpath.Role role) {
        laid.add(new Laid(stroke, piece, role));
        moveToEnd(stroke);
    }

    private void moveToEnd(Stroke stroke) {
        x = stroke.x(stroke.count() - 1);
        y = stroke.y(stroke.count() - 1);
    }

    private static Run takeNearest(List<Run> runs) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            double distance = run.leastDistance() < least ? run.distance(run.entry()) : least;
            if (distance < least) {
                least = distance;
                best = at;
            }
        }
        return runs.remove(best);
    }
}
