package org.ombre.representations.tetrahedra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.geometry.NearestPoint;
import org.ombre.tetrahedra.TetMesh;

/**
 * Meshes any solid, asking only for depths below its skin.
 *
 * <p>Method: a lattice is fitted to the solid, and the gaps between the two surfaces are measured. Where one is too wide,
 * as at a tight curve, a thin wall or a small hole, the unfitted lattice is refined and fitted afresh. So the mesh is
 * fine only where the shape needs it, and its elements are never distorted more than once.
 */
final class LatticeMesher {
    private static final int MAX_ROUNDS = 14;
    /** With fewer faults than this, a round costs more than refining each generously. */
    private static final int ELEMENTS_PER_PLACE = 300;

    private static final double VOLUME_ERROR = 0.005;

    private final Shape shape;
    private final MeshOptions options;
    private final Work work;
    private final Outline outline;
    private final GrowingMesh lattice;
    private final int mostElements;
    private final List<Vector3d> feet = new ArrayList<>();
    private double[] depths = new double[0];

    LatticeMesher(Shape shape, MeshOptions options, Work work) {
        this.shape = shape;
        this.options = options;
        this.work = work;
        work.begin("Meshing", MAX_ROUNDS);
        outline = Outline.of(shape.solid().skin(), options.size() / 2);
        lattice = new GrowingMesh(CubeLattice.over(shape, options.size(), work));
        // Unless the user asks for the surface, it leaves most elements to the composition.
        mostElements = options.isDeviationGiven()
                ? options.maxElements()
                : Math.min(options.maxElements(), lattice.elementCount() + options.maxElements() / 4);
    }

    /** A mesh, and the widest gap between its boundary and the part's. */
    record Fitted(TetMesh mesh, double surfaceError) {}

    Fitted mesh() {
        double deviation = options.deviation();
        for (int round = 1; ; round++) {
            work.step();
            TetMesh unfitted = lattice.snapshot();
            measureDepths(unfitted);
            TetMesh fitted = new SurfaceFit(unfitted, depths, shape.tree()).fit(outline, feet);
            SurfaceGaps gaps = new SurfaceGaps(fitted, shape.tree(), skinPoints(unfitted), work);
            if (gaps.largest() <= deviation
                    && !options.isDeviationGiven()
                    && Math.abs(fitted.volume() / shape.volume() - 1) > VOLUME_ERROR) {
                deviation = gaps.largest() / 2;
            }
            if (round == MAX_ROUNDS || !refine(unfitted, gaps.wider(deviation), deviation)) {
                report(fitted, gaps);
                return new Fitted(fitted, gaps.largest());
            }
        }
    }

    private void measureDepths(TetMesh unfitted) {
        int known = feet.size();
        double rounding = Crossings.ROUNDING * shape.bounds().diagonal();
        depths = Arrays.copyOf(depths, unfitted.vertexCount());
        while (feet.size() < depths.length) {
            feet.add(unfitted.position(feet.size(), new Vector3d()));
        }
        Batches.run(known, depths.length, work, () -> {
            NearestPoint search = new NearestPoint(shape.tree());
            return vertex -> {
                Vector3d foot = feet.get(vertex);
                double depth = search.depth(foot.x, foot.y, foot.z);
                depths[vertex] = Math.abs(depth) < rounding ? 0 : depth;
                search.point(foot);
            };
        });
    }

    /** The feet of vertices that refinement added are dense just where the shape is difficult. */
    private List<Vector3dc> skinPoints(TetMesh unfitted) {
        List<Vector3dc> points = new ArrayList<>(outline.samples());
        points.addAll(outline.corners());
        for (int vertex = 0; vertex < unfitted.vertexCount(); vertex++) {
            if (depths[vertex] < 0 && depths[vertex] > -options.size()) {
                points.add(feet.get(vertex));
            }
        }
        return points;
    }

    /** Returns whether anything was refined. */
    private boolean refine(TetMesh unfitted, List<Vector3dc> places, double deviation) {
        double[] weights = new double[4];
        lattice.changed().clear();
        boolean areFew = places.size() < lattice.elementCount() / ELEMENTS_PER_PLACE;
        for (Vector3dc place : places) {
            int element = unfitted.locator().locate(place.x(), place.y(), place.z(), weights);
            if (!lattice.changed().get(element)
                    && lattice.size(element) > deviation
                    && lattice.elementCount() < mostElements) {
                lattice.bisect(element);
                if (areFew) {
                    refineAround(place, deviation);
                    refineAround(place, deviation);
                }
                refineAround(place, deviation);
                if (areFew) {
                    bisectNeighbours(unfitted, element, deviation);
                }
            }
        }
        return !lattice.changed().isEmpty();
    }

    private void bisectNeighbours(TetMesh unfitted, int element, double deviation) {
        for (int face = 0; face < 4; face++) {
            int other = unfitted.neighbour(element, face);
            if (other != TetMesh.NONE && !lattice.changed().get(other) && lattice.size(other) > deviation) {
                lattice.bisect(other);
            }
        }
    }

    /** One bisection shrinks an element by only a fifth, so its half at the place is bisected again. */
    private void refineAround(Vector3dc place, double deviation) {
        double[] centre = {0.25, 0.25, 0.25, 0.25};
        Vector3d point = new Vector3d();
        int nearest = Batches.sorted(
                Arrays.stream(lattice.elementsAround(lattice.vertexCount() - 1)),
                each -> lattice.point(each, centre, point).distance(place))[0];
        if (lattice.size(nearest) > deviation) {
            lattice.bisect(nearest);
        }
    }

    private void report(TetMesh fitted, SurfaceGaps gaps) {
        if (fitted.elementCount() == 0) {
            throw new InputException("the part is too thin for a mesh of " + options.maxElements()
                    + " tetrahedra; choose a smaller size or " + options.wayToMoreElements());
        }
        List<Vector3dc> places = gaps.wider(options.deviation() * (options.isDeviationGiven() ? 1 : 2));
        if (!places.isEmpty()) {
            Vector3dc worst = places.get(0);
            work.report(Problem.warning("the mesh's surface is " + Numbers.rounded(gaps.largest(), 2)
                            + " mm from the part's near " + Numbers.point(worst)
                            + "; choose a smaller size or " + options.wayToMoreElements())
                    .at(Box.at(worst).grown(gaps.largest())));
        }
    }
}
