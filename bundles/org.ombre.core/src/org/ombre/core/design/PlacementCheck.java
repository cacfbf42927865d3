package org.ombre.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Problem;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Field;
import org.ombre.core.field.UniformField;
import org.ombre.core.internal.sampling.Probes;
import org.ombre.core.shape.Shape;
import org.ombre.model.Composition;
import org.ombre.model.Part;

/**
 * Warns of a placement that carries a part away from its grading.
 *
 * <p>Method: a composition is idle if, at points throughout the part and on its surface, it is one mix or just one of the
 * compositions within it. An idle one is designed again without the placement, and tried at the same material points. If it
 * then does something, the placement is the cause. This asks nothing of a designer, so it holds for every scalar and formula.
 */
final class PlacementCheck {
    private static final int POINTS = 200;
    private static final int MOST_TRIED = 20 * POINTS;

    /** Fractions that differ by less are the same. */
    private static final double SAME = 1e-4;

    private static final double DIFFERENT = 0.01;

    private final Part part;
    private final Evaluator placed;
    private final Lazy<List<Vector3dc>> inner;
    private final Lazy<List<Vector3dc>> onSurface;

    private PlacementCheck(Evaluator evaluator, Part part) {
        this.part = part;
        placed = evaluator.trial(List.of());
        Shape shape = evaluator.shape(part);
        inner = new Lazy<>(() -> Probes.points(shape.bounds())
                .limit(MOST_TRIED)
                .filter(point -> shape.contains(point.x, point.y, point.z))
                .limit(POINTS)
                .<Vector3dc>map(point -> point)
                .toList());
        onSurface = new Lazy<>(() -> shape.surface().entries(POINTS).stream()
                .map(entry -> entry.start())
                .toList());
    }

    static Optional<Problem> of(Evaluator evaluator, Part part) {
        List<Part> moved = Stream.concat(Stream.of(part), referredTo(part))
                .distinct()
                .filter(each -> !Evaluator.placement(each.getPlacement()).equals(new Matrix4x3d(), 0))
                .toList();
        return moved.isEmpty()
                ? Optional.empty()
                : new PlacementCheck(evaluator, part).check(part.getComposition(), moved);
    }

    private static Stream<Part> referredTo(Part part) {
        List<EObject> targets = new ArrayList<>();
        part.eAllContents().forEachRemaining(element -> targets.addAll(element.eCrossReferences()));
        return targets.stream().filter(Part.class::isInstance).map(Part.class::cast);
    }

    /** The outermost composition that a placement makes idle. */
    private Optional<Problem> check(Composition composition, List<Part> moved) {
        if (!isOneMix(composition) && isIdle(composition)) {
            List<List<Part>> suspects =
                    moved.size() > 1 && moved.contains(part) ? List.of(List.of(part), moved) : List.of(moved);
            for (List<Part> suspect : suspects) {
                if (actsWithout(suspect, composition)) {
                    return Optional.of(warning(composition, suspect));
                }
            }
        }
        return composition.getChildren().stream()
                .flatMap(child -> check(child, moved).stream())
                .findFirst();
    }

    private static boolean isOneMix(Composition composition) {
        return DesignerTraits.of(ExtensionPoint.DESIGNERS.get(composition.getDesigner()))
                .uses(DesignerTraits.Feature.MIX);
    }

    private boolean isIdle(Composition composition) {
        // A composition that acts mostly shows it at the first few points.
        return effect(placed, composition, inner.get()) < SAME && effect(placed, composition, allPoints()) < SAME;
    }

    private boolean actsWithout(List<Part> unplaced, Composition composition) {
        Matrix4x3dc back = unplaced.contains(part)
                ? Evaluator.placement(part.getPlacement()).invert()
                : new Matrix4x3d();
        List<Vector3dc> points = allPoints().stream()
                .<Vector3dc>map(point -> back.transformPosition(point, new Vector3d()))
                .toList();
        return effect(placed.trial(unplaced), composition, points) >= DIFFERENT;
    }

    private List<Vector3dc> allPoints() {
        return Stream.concat(inner.get().stream(), onSurface.get().stream()).toList();
    }

    /** How far a composition is from being idle, up to a clear difference. Not a number if it cannot stand alone. */
    private double effect(Evaluator evaluator, Composition composition, List<Vector3dc> points) {
        try {
            Field field = evaluator.field(part, composition);
            double least =
                    points.isEmpty() ? 0 : difference(field, new UniformField(mix(field, points.get(0))), points);
            for (Composition child : composition.getChildren()) {
                // A wrapper of one child, such as a control mesh, is meant to follow it.
                if (composition.getChildren().size() > 1) {
                    least = Math.min(least, difference(field, evaluator.field(part, child), points));
                }
            }
            return least;
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    private static double difference(Field first, Field second, List<Vector3dc> points) {
        double most = 0;
        for (int at = 0; at < points.size() && most < DIFFERENT; at++) {
            double[] one = mix(first, points.get(at));
            double[] other = mix(second, points.get(at));
            for (int material = 0; material < one.length; material++) {
                most = Math.max(most, Math.abs(one[material] - other[material]));
            }
        }
        return most;
    }

    private static double[] mix(Field field, Vector3dc point) {
        double[] mix = new double[field.materialCount()];
        field.fractionsAt(point.x(), point.y(), point.z(), mix);
        return mix;
    }

    private Problem warning(Composition composition, List<Part> causes) {
        String result = composition == part.getComposition()
                        && composition.getChildren().isEmpty()
                ? "so the part comes out as one mix"
                : "so this composition grades nothing";
        String message = causes.equals(List.of(part))
                ? "the placement moves the part but not its grading, and all the stops miss it, " + result
                        + "; to move a part with its grading, clear the placement and give it a pose, as 'ombre place' does"
                : "with the placement of "
                        + causes.stream().map(Elements::describe).collect(Collectors.joining(" and "))
                        + ", all the stops miss the part, " + result + "; change the placement or the stops";
        return Problem.warning(Elements.describe(composition) + ": " + message).about(causes.get(0), "placement");
    }
}
