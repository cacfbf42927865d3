package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.field.Field;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;

/** Grades a mesh with a field, and bisects the worst elements first until the composition error is within tolerance. */
final class Refinement {
    /** Each round takes the elements whose error is at least this share of the worst. */
    private static final double ROUND_SHARE = 0.6;

    private static final int PROGRESS_STEPS = 100;
    private static final int CHECK_POINTS = 20_000;
    private static final int MAX_CHECKS = 16;

    private final GrowingMesh mesh;
    private final Field field;
    private final MeshOptions options;
    private final Work work;
    private final ErrorProbe probe;
    private int progress;

    Refinement(TetMesh start, Field field, MeshOptions options, Work work) {
        this.field = field;
        this.options = options;
        this.work = work;
        mesh = new GrowingMesh(start);
        probe = new ErrorProbe(mesh, field, options);
    }

    /** @param figures what is known of the mesh already; the errors of the composition are added */
    TetField run(Map<String, Double> figures) {
        work.begin("Grading the mesh", PROGRESS_STEPS);
        probe.update(work);
        TetField result;
        double[] measured;
        int checks = 0;
        refine();
        do {
            converge();
            TetMesh snapshot = mesh.snapshot();
            result = new TetField(snapshot, field.materialCount(), probe.controls(snapshot), Map.of());
            measured = measure(result, checks);
        } while (++checks < MAX_CHECKS && refine());
        int worst = 0;
        for (int element = 1; element < mesh.elementCount(); element++) {
            worst = probe.error(element) > probe.error(worst) ? element : worst;
        }
        double error = probe.error(worst);
        if (error > options.tolerance()
                && (mesh.size(worst) <= options.minSize() || mesh.elementCount() >= options.maxElements())) {
            warn(worst, error);
        }
        Map<String, Double> all = new LinkedHashMap<>(figures);
        all.put(TetField.COMPOSITION_ERROR, error);
        all.put("mean_composition_error", Arrays.stream(measured).average().orElse(0));
        return new TetField(result.mesh(), field.materialCount(), probe.controls(result.mesh()), all);
    }

    private void converge() {
        do {
            probe.update(work);
            for (int end = Math.min(PROGRESS_STEPS - 1, progress + 4); progress < end; progress++) {
                work.step();
            }
        } while (refine());
    }

    /** One round. Returns whether anything was split. */
    private boolean refine() {
        int[] open = IntStream.range(0, mesh.elementCount())
                .filter(element -> probe.error(element) > options.tolerance() && mesh.size(element) > options.minSize())
                .toArray();
        double threshold = ROUND_SHARE
                * Arrays.stream(open).mapToDouble(probe::error).max().orElse(0);
        IntStream chosen = Arrays.stream(open).filter(element -> probe.error(element) >= threshold);
        // Neighbours have close numbers, which makes queries quicker, so the order changes only when the end is near.
        boolean isNearLimit = mesh.elementCount() + 4L * open.length > options.maxElements();
        for (int element : isNearLimit ? Batches.sorted(chosen, each -> -probe.error(each)) : chosen.toArray()) {
            if (!mesh.changed().get(element) && mesh.elementCount() < options.maxElements()) {
                mesh.bisect(element);
            }
        }
        return !mesh.changed().isEmpty();
    }

    /** The errors at points spread evenly through the volume, none of which has guided the refinement yet. They do from now on. */
    private double[] measure(TetField result, int series) {
        double[] volumes = IntStream.range(0, mesh.elementCount())
                .mapToDouble(result.mesh()::volume)
                .toArray();
        for (int element = 1; element < volumes.length; element++) {
            volumes[element] += volumes[element - 1];
        }
        double[] errors = new double[CHECK_POINTS];
        int[] elements = IntStream.range(0, errors.length)
                .map(at -> Arrays.binarySearch(volumes, (at + 0.5) / errors.length * volumes[volumes.length - 1]))
                .map(found -> found < 0 ? -found - 1 : found)
                .toArray();
        Batches.run(
                0,
                errors.length,
                work,
                () -> at ->
                        errors[at] = errorAt(result, elements[at], new SplittableRandom(series * CHECK_POINTS + at)));
        for (int at = 0; at < errors.length; at++) {
            probe.raise(elements[at], errors[at]);
        }
        return errors;
    }

    private double errorAt(TetField result, int element, SplittableRandom random) {
        double[] cuts = {random.nextDouble(), random.nextDouble(), random.nextDouble()};
        Arrays.sort(cuts);
        double[] weights = {cuts[0], cuts[1] - cuts[0], cuts[2] - cuts[1], 1 - cuts[2]};
        double[] exact = new double[field.materialCount()];
        double[] blended = exact.clone();
        Vector3d point = mesh.point(element, weights, new Vector3d());
        field.fractionsAt(point.x, point.y, point.z, exact);
        result.blend(element, weights, blended);
        double error = 0;
        for (int channel = 0; channel < exact.length; channel++) {
            error = Math.max(error, Math.abs(exact[channel] - blended[channel]));
        }
        return error;
    }

    private void warn(int element, double error) {
        Vector3d at = mesh.position(mesh.vertex(element, 0), new Vector3d());
        String cause = mesh.size(element) > options.minSize()
                ? "the mesh has reached " + options.maxElements() + " elements; " + options.wayToMoreElements()
                : "elements there are down to " + Numbers.rounded(options.minSize(), 2)
                        + " mm; lower min-size, unless the mix has a step there, which no mesh follows";
        work.report(Problem.warning("the mesh's composition error is " + Numbers.rounded(error, 2) + " near "
                        + Numbers.point(at) + ", over the tolerance of "
                        + Numbers.exact(options.tolerance()) + ": " + cause)
                .at(Box.at(at).grown(mesh.size(element))));
    }
}
