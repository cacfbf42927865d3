package org.ombre.core.internal.tray;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Box;

/**
 * Finds whether two copies touch or overlap.
 *
 * <p>Method: looks for a point that is within half the reach of both. The box that their bounds share is halved, nearest
 * cell first, and a cell is dropped once the signed distances show that it can hold no such point. The search is bounded, so
 * a contact at one point may be missed among wide faces that nearly touch.
 */
final class Contact {
    private static final int MOST_CELLS = 4000;

    private record Cell(Vector3dc centre, Vector3dc halfSize, double distance) {}

    private Contact() {}

    /** @param reach the gap, in mm, that still counts as touching */
    static boolean isWithin(Copy first, Copy second, double reach) {
        Box a = first.bounds().grown(reach / 2);
        Box b = second.bounds().grown(reach / 2);
        if (!a.intersects(b)) {
            return false;
        }
        Vector3d low = new Vector3d(a.minX(), a.minY(), a.minZ()).max(new Vector3d(b.minX(), b.minY(), b.minZ()));
        Vector3d high = new Vector3d(a.maxX(), a.maxY(), a.maxZ()).min(new Vector3d(b.maxX(), b.maxY(), b.maxZ()));
        ToDoubleFunction<Vector3dc> fromFirst = clearance(first);
        ToDoubleFunction<Vector3dc> fromSecond = clearance(second);
        ToDoubleFunction<Vector3dc> beyond =
                point -> Math.max(fromFirst.applyAsDouble(point), fromSecond.applyAsDouble(point)) - reach / 2;
        Vector3d middle = low.lerp(high, 0.5, new Vector3d());
        PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(Cell::distance));
        open.add(new Cell(middle, high.sub(middle), beyond.applyAsDouble(middle)));
        for (int count = 0; count < MOST_CELLS && !open.isEmpty(); count++) {
            Cell cell = open.remove();
            if (cell.distance <= 0) {
                return true;
            }
            int axis = cell.halfSize.maxComponent();
            Vector3d half = new Vector3d(cell.halfSize).setComponent(axis, cell.halfSize.get(axis) / 2);
            for (int side = -1; side <= 1; side += 2) {
                Vector3d centre =
                        new Vector3d(cell.centre).setComponent(axis, cell.centre.get(axis) + side * half.get(axis));
                double distance = beyond.applyAsDouble(centre);
                // Cells much smaller than the reach would only dig into a near miss.
                if (distance <= 0 || distance <= half.length() && half.length() > reach / 8) {
                    open.add(new Cell(centre, half, distance));
                }
            }
        }
        return false;
    }

    private static ToDoubleFunction<Vector3dc> clearance(Copy copy) {
        Matrix4x3d back = copy.motion().invert(new Matrix4x3d());
        return point -> {
            Vector3d own = back.transformPosition(point, new Vector3d());
            return -copy.modelled().geometry().depth(own.x, own.y, own.z);
        };
    }
}
