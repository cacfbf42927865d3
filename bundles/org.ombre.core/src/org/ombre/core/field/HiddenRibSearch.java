package org.ombre.core.field;

import java.util.stream.Stream;
import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.geometry.TrianglePoint;
import org.ombre.geometry.TriangleTree;

/**
 * Looks for a rib or a pin that rises from the surface between the feet of a patch's samples, which are their nearest
 * points. Below it the depth is greater than the samples suggest, and no nearer triangle betrays that.
 *
 * <p>Its flank shows as a triangle among the feet that leans along the step from one foot to the next, further than any
 * sample's gradient does. That step must then be too short to hide an error: a depth d curves upward by at most 1/d.
 */
final class HiddenRibSearch implements TriangleTree.Search {
    /** By how much, as a sine, a flank leans further than the gradients. */
    private static final double FLANK = 0.4;

    private static final int ALL = (1 << Patch.SAMPLES) - 1;

    private final TriangleTree tree;
    private final TrianglePoint closest = new TrianglePoint();
    private final Vector3d[] feet = vectors(Patch.SAMPLES);
    private final Vector3d[] gradients = vectors(Patch.SAMPLES);
    private final Vector3d[] corners = vectors(3);

    /** For each axis: the direction of the longest step between feet, or zero if it is short enough. */
    private final Vector3d[] steps = vectors(3);

    /** For each axis: the least and the most that the gradients lean along its step. */
    private final double[] leans = new double[6];

    /** The bounds of the feet. */
    private final Vector3d low = new Vector3d();

    private final Vector3d high = new Vector3d();

    /** A rib reaches where this plane is negative. */
    private final Vector3d normal = new Vector3d();

    private double level;
    private int found;

    HiddenRibSearch(TriangleTree tree) {
        this.tree = tree;
    }

    /** The axis along which a smooth patch's samples are too far apart, or -1. */
    int across(Cell cell, Patch patch, double tolerance) {
        load(patch);
        normal.zero();
        level = -1;
        return search(cell, patch, ALL, tolerance);
    }

    /** @param planes that fit the patch, each as its value at the low corner and its gradient */
    int across(Cell cell, Patch patch, double[] planes, double tolerance) {
        load(patch);
        Box box = patch.box();
        for (int at = 0; at < planes.length && found < 0; at += Cell.PLANE) {
            normal.set(planes[at + 1], planes[at + 2], planes[at + 3]);
            level = planes[at] - normal.dot(box.minX(), box.minY(), box.minZ()) + 2 * tolerance;
            int samples = 0;
            for (int sample = 0; sample < Patch.SAMPLES; sample++) {
                boolean isOnPlane = normal.dot(gradients[sample]) > InterpolationError.CREASE
                        && Math.abs(level + normal.dot(feet[sample])) < 4 * tolerance;
                samples |= isOnPlane ? 1 << sample : 0;
            }
            search(cell, patch, samples, tolerance);
        }
        return found;
    }

    @Override
    public boolean enters(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return meetsFeet(minX, minY, minZ, maxX, maxY, maxZ)
                && level
                                + normal.dot(
                                        normal.x > 0 ? minX : maxX,
                                        normal.y > 0 ? minY : maxY,
                                        normal.z > 0 ? minZ : maxZ)
                        < 0;
    }

    @Override
    public boolean visit(int triangle) {
        boolean rises = false;
        for (int corner = 0; corner < 3; corner++) {
            rises |= level + normal.dot(tree.mesh().corner(triangle, corner, corners[corner])) < 0;
        }
        if (!rises) {
            return false;
        }
        Vector3d inward =
                corners[2].sub(corners[0]).cross(corners[1].sub(corners[0])).normalize();
        for (int axis = 0; axis < 3; axis++) {
            double lean = inward.dot(steps[axis]);
            if (lean < leans[2 * axis] - FLANK || lean > leans[2 * axis + 1] + FLANK) {
                Vector3d point = closest.nearest(
                        tree.mesh(), triangle, corners[0].set(low).add(high).mul(0.5));
                found = meetsFeet(point.x, point.y, point.z, point.x, point.y, point.z) ? axis : -1;
                return found >= 0;
            }
        }
        return false;
    }

    private boolean meetsFeet(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return minX <= high.x && maxX >= low.x && minY <= high.y && maxY >= low.y && minZ <= high.z && maxZ >= low.z;
    }

    private void load(Patch patch) {
        found = -1;
        Box box = patch.box();
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            gradients[sample].set(patch.value(sample, 1), patch.value(sample, 2), patch.value(sample, 3));
            feet[sample]
                    .set(sample % 3 * box.size(0), sample / 3 % 3 * box.size(1), sample / 9 * box.size(2))
                    .mul(0.5)
                    .add(box.minX(), box.minY(), box.minZ())
                    .fma(-patch.value(sample, 0), gradients[sample]);
        }
    }

    /** @param samples those that lie over one face, as bits */
    private int search(Cell cell, Patch patch, int samples, double tolerance) {
        low.set(Double.MAX_VALUE);
        high.set(-Double.MAX_VALUE);
        double depth = Double.MAX_VALUE;
        for (int rest = samples; rest != 0; rest &= rest - 1) {
            int sample = Integer.numberOfTrailingZeros(rest);
            low.min(feet[sample]);
            high.max(feet[sample]);
            depth = Math.min(depth, Math.max(0, patch.value(sample, 0)));
        }
        boolean isCoarse = false;
        for (int axis = 0; axis < 3; axis++) {
            double width = findStep(axis, samples, patch.box());
            boolean couldHide = cell.canSplit(axis) && width * width / 4 > tolerance * (2 * depth + tolerance);
            steps[axis].mul(couldHide ? 1 / width : 0);
            findLeans(axis, samples);
            isCoarse |= couldHide;
        }
        if (isCoarse) {
            low.sub(tolerance, tolerance, tolerance);
            high.add(tolerance, tolerance, tolerance);
            tree.search(this);
        }
        return found;
    }

    /** Returns its length. Towards a sample over another face, the step is as the plane has it and widens the bounds. */
    private double findStep(int axis, int samples, Box box) {
        Vector3d onPlane = corners[0].zero().setComponent(axis, box.size(axis) / 2);
        onPlane.fma(-onPlane.dot(normal), normal);
        Vector3d step = steps[axis].zero();
        for (int edge = 0; edge < 18; edge++) {
            int a = Cell.lineStart(edge / 2, axis) + edge % 2 * Cell.STRIDES[axis];
            int b = a + Cell.STRIDES[axis];
            boolean hasA = (samples >> a & 1) != 0;
            boolean hasB = (samples >> b & 1) != 0;
            Vector3d next = corners[1].zero();
            if (hasA && hasB) {
                feet[b].sub(feet[a], next);
            } else if (hasA || hasB) {
                feet[hasA ? a : b].fma(hasA ? 1 : -1, onPlane, next);
                low.min(next);
                high.max(next);
                next.set(onPlane);
            }
            if (next.lengthSquared() > step.lengthSquared()) {
                step.set(next);
            }
        }
        return step.length();
    }

    private void findLeans(int axis, int samples) {
        leans[2 * axis] = 1;
        leans[2 * axis + 1] = -1;
        for (int rest = samples; rest != 0; rest &= rest - 1) {
            double lean = gradients[Integer.numberOfTrailingZeros(rest)].dot(steps[axis]);
            leans[2 * axis] = Math.min(leans[2 * axis], lean);
            leans[2 * axis + 1] = Math.max(leans[2 * axis + 1], lean);
        }
    }

    private static Vector3d[] vectors(int count) {
        return Stream.generate(Vector3d::new).limit(count).toArray(Vector3d[]::new);
    }
}
