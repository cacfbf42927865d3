package org.ombre.core.shape;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.core.field.Grid;
import org.ombre.core.field.ScalarField;
import org.ombre.core.internal.sampling.Probes;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Sections;
import org.ombre.geometry.Solid;
import org.ombre.geometry.nurbs.Section;

/**
 * A region of space, in millimetres: what a {@link Shape} is made of. It need not have triangles. An {@link Importer}
 * returns one through {@link Imported#of}. Immutable and thread-safe.
 *
 * <p>Only {@link #bounds} and {@link #depth} must be written. The defaults derive everything else from them, and miss
 * nothing thicker than {@link #featureSize}. Override a method where you know a quicker or a more exact answer. A default
 * keeps no result; {@link Shape} keeps those that are costly.
 *
 * <p>A point on the surface is inside where the solid lies towards +x, +y or +z of it, so that two parts that touch share
 * no voxel and leave none out. Likewise, the section at the height of a flat face is that of what lies above the face.
 *
 * @since 1.2
 */
public interface Geometry {
    /** The smallest box around it. A job's layers start at its bottom. */
    Box bounds();

    /**
     * The signed distance from the surface: positive inside, negative outside. Where the distance is not known, as for a
     * level set, a value nearer to zero will do; one that is too large makes the defaults step over walls. Grading by
     * depth uses this value as it is.
     */
    double depth(double x, double y, double z);

    /** The thinnest wall or gap that the defaults must find. They take longer as it gets smaller. */
    default double featureSize() {
        return bounds().diagonal() / 200;
    }

    /** How far sample points, such as voxels' centres, are moved up an axis to clear the rounding noise of faces. */
    default double nudge(int axis) {
        return Precision.nudge(bounds(), axis);
    }

    /** Whether a point is inside, by the same rule as a voxel's centre. */
    default boolean contains(double x, double y, double z) {
        return bounds().contains(x, y, z) && depth(x + nudge(0), y + nudge(1), z + nudge(2)) > 0;
    }

    /** The {@link #depth} as a scalar, which also samples whole rows. */
    default ScalarField depthField() {
        return new SampledDepth(this);
    }

    /** Takes the ends of the runs of voxels whose centres are inside. */
    interface RunEnds {
        /**
         * @param column the first of a run, or the one after its last; from 0 to the grid's number of columns
         * @param isStart which of the two it is
         */
        void accept(int row, int column, boolean isStart);
    }

    /**
     * Sends the runs along all rows of a layer, in any order. Runs may overlap or be empty: a voxel is inside if more runs
     * have started than ended at or before its column.
     */
    default void runs(Grid grid, int layer, RunEnds ends) {
        LineSearch.runs(this, grid, layer, ends);
    }

    /** Takes the directed edges of an outline, each with the inside on its left as seen from above. */
    interface Edges {
        void accept(double fromX, double fromY, double toX, double toY);
    }

    /**
     * Sends the edges of the section at a height, in any order. Edges that meet have exactly equal end points, and loops may
     * overlap. The default's edges stay within 0.005 mm of the surface.
     */
    default void outline(double z, Edges edges) {
        new MarchingSquares(this, z, edges).trace();
    }

    /** The region within the {@link #outline}, as valid polygons; empty where the plane misses. */
    default MultiPolygon section(double z) {
        return Sections.within(
                sink -> outline(z, (fromX, fromY, toX, toY) -> sink.accept(fromX, fromY, toX, toY, 0)),
                Math.max(nudge(0), nudge(1)));
    }

    /** The section as exact lines and curves, for the machines that take them; empty at all heights if they are not known. */
    default Optional<Section> curves(double z) {
        return Optional.empty();
    }

    /**
     * Where a straight line is inside.
     *
     * @param heading a unit vector
     * @return rising distances from the start, between 0 and {@code length}, in pairs: where it enters and where it leaves
     */
    default double[] stretches(Vector3dc start, Vector3dc heading, double length) {
        return LineSearch.stretches(this, start, heading, length);
    }

    /** The greatest dot product of a unit vector with any point inside. It gives the bounds of a turned copy. */
    default double extent(Vector3dc direction) {
        return LineSurvey.extent(this, direction);
    }

    /** In mm³. The default sums {@link #stretches}, and is good to about 0.1%. */
    default double volume() {
        return LineSurvey.volume(this, new Vector3d());
    }

    /** The centre of the volume. */
    default Vector3dc centroid() {
        Vector3d centroid = new Vector3d();
        LineSurvey.volume(this, centroid);
        return centroid;
    }

    /** The number of separate pieces, where that is known without a search; otherwise 1. */
    default int bodyCount() {
        return 1;
    }

    /**
     * Closed triangles that follow the surface. Pictures, mesh exports and the choice of faces ask for them; building,
     * verifying and grading by depth do not. The default has cells of the {@link #featureSize}, and cuts off sharp edges by
     * up to one cell.
     */
    default Solid mesh() {
        Mesh mesh = new MarchingCubes(this).mesh();
        return new Solid(mesh, mesh, bodyCount());
    }

    /** The files that it was read from, besides the one that its importer was given. A change to one changes the part. */
    default List<Path> files() {
        return List.of();
    }

    /** A moved, turned or scaled copy. */
    default Geometry transformed(Matrix4x3dc transform) {
        return new TransformedGeometry(this, transform);
    }

    /** A short text for fingerprints, which is the same in every run and changes when the geometry does. */
    default String identity() {
        float[] depths = new float[256];
        Iterator<Vector3d> points = Probes.points(bounds()).iterator();
        for (int at = 0; at < depths.length; at++) {
            Vector3d point = points.next();
            depths[at] = (float) depth(point.x, point.y, point.z);
        }
        return bounds() + " " + Arrays.hashCode(depths);
    }
}
