package org.ombre.core.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Parallel;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Surface;
import org.ombre.geometry.Box;

/** Checks a design against a machine's rules and its own forbidden ranges. */
public final class DesignRules {
    /** A limit that is just met passes, in spite of rounding. */
    static final double SLACK = 1e-3;

    private DesignRules() {}

    /** Errors come first. The same design and rules always give the same findings. */
    public static List<Finding> check(GradedDesign design, Rules rules, Work work) {
        List<Finding> findings = new ArrayList<>();
        rules.limit(Rule.MATERIALS).ifPresent(limit -> checkMaterials(design, limit, findings));
        rules.limits(Rule.BUILD_VOLUME).ifPresent(limit -> checkSize(design.bounds(), limit, findings));
        List<GradedDesign> parts = distinctParts(design);
        double total = parts.stream().mapToDouble(DesignRules::extent).sum();
        work.begin("Checking", 2 * parts.size());
        // Two tasks for each part, so that a design of one part uses two threads.
        Parallel.Producer<List<Finding>> tasks = task -> task % 2 == 0
                ? composition(
                        parts.get(task / 2),
                        Math.max(extent(parts.get(task / 2)) / total, 1.0 / parts.size()),
                        rules,
                        work)
                : thinPlaces(parts.get(task / 2).parts().get(0), rules, work);
        try {
            Parallel.inOrder(0, 2 * parts.size(), work, () -> tasks, (task, found) -> findings.addAll(found));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        findings.sort(Comparator.comparing(finding -> !finding.problem().isError()));
        return findings;
    }

    /**
     * Each part, followed by the later ones that touch it, since only those can cover it. Of copies that differ just by a
     * move, with all that touches them, the first stands for all.
     */
    private static List<GradedDesign> distinctParts(GradedDesign design) {
        List<GradedDesign> distinct = new ArrayList<>();
        for (int index = 0; index < design.parts().size(); index++) {
            Box bounds = design.parts().get(index).shape().bounds();
            List<GradedPart> near = design.parts().stream()
                    .skip(index)
                    .filter(other -> other.shape().bounds().intersects(bounds))
                    .toList();
            if (distinct.stream().noneMatch(known -> areMoved(near, known.parts()))) {
                distinct.add(design.withParts(near));
            }
        }
        return distinct;
    }

    private static boolean areMoved(List<GradedPart> parts, List<GradedPart> others) {
        Optional<Vector3dc> move = parts.get(0).offsetFrom(others.get(0));
        return move.isPresent()
                && parts.size() == others.size()
                && IntStream.range(1, parts.size())
                        .allMatch(at -> parts.get(at)
                                .offsetFrom(others.get(at))
                                .filter(own -> own.equals(move.get(), 1e-6))
                                .isPresent());
    }

    /** Stands for the first part's area, in sharing out the samples. */
    private static double extent(GradedDesign near) {
        return Math.pow(near.parts().get(0).shape().bounds().diagonal(), 2);
    }

    /** @param share of the whole design that the first part makes up */
    private static List<Finding> composition(GradedDesign near, double share, Rules rules, Work work) {
        GradedPart part = near.parts().get(0);
        List<Chord> chords = new Chords(near, part, rules).sample(share, work);
        List<Finding> findings = new ArrayList<>(new CompositionRules(near, part, chords).check(rules));
        findings.addAll(ForbiddenRanges.check(near, part, chords, work));
        return findings;
    }

    private static void checkMaterials(GradedDesign design, double limit, List<Finding> findings) {
        long count = design.materials().stream()
                .filter(material -> !material.isVoid())
                .count();
        if (count > limit) {
            Problem problem = Problem.error("the design has " + count + " materials and the machine takes at most "
                    + Numbers.exact(limit) + "; remove some, or build for another machine");
            findings.add(new Finding(Rule.MATERIALS.id(), problem.about(design.source(), "materials"), count, limit));
        }
    }

    private static void checkSize(Box bounds, Vector3dc limit, List<Finding> findings) {
        for (int axis = 0; axis < 3; axis++) {
            if (bounds.size(axis) > limit.get(axis) + SLACK) {
                Problem problem = Problem.error("the design is " + Numbers.rounded(bounds.size(axis), 5) + " mm in "
                        + "xyz".charAt(axis) + " and the machine's build volume " + Numbers.rounded(limit.get(axis), 5)
                        + " mm; turn, scale or split it");
                findings.add(
                        new Finding(Rule.BUILD_VOLUME.id(), problem.at(bounds), bounds.size(axis), limit.get(axis)));
            }
        }
    }

    private static List<Finding> thinPlaces(GradedPart part, Rules rules, Work work) {
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : List.of(Rule.THINNEST_WALL, Rule.THINNEST_GAP)) {
            rules.limits(rule).ifPresent(limit -> checkThin(part, rule, limit, findings, work));
        }
        return findings;
    }

    private static void checkThin(GradedPart part, Rule rule, Vector3dc limit, List<Finding> findings, Work work) {
        ToDoubleFunction<Vector3dc> across =
                normal -> Vector3d.length(normal.x() * limit.x(), normal.y() * limit.y(), normal.z() * limit.z());
        boolean isWall = rule == Rule.THINNEST_WALL;
        Surface surface = part.shape().surface();
        double negligible = 2 * Math.pow(limit.x() * limit.y() * limit.z(), 2.0 / 3);
        (isWall ? surface.thinWalls(across, work) : surface.thinGaps(across, work))
                .filter(thin -> thin.area() > negligible)
                .ifPresent(thin -> {
                    Vector3dc at = thin.point();
                    String message = Elements.describe(part.source()) + ": about " + Numbers.rounded(thin.area() / 2, 2)
                            + (isWall
                                    ? " mm² of wall is thinner than the machine makes and may be lost"
                                    : " mm² of gap is narrower than the machine keeps open")
                            + ", such as " + Numbers.rounded(thin.thickness(), 3) + " mm at "
                            + Numbers.point(at.x(), at.y(), at.z())
                            + "; make it at least " + Numbers.rounded(thin.limit(), 3) + " mm, or print finer";
                    findings.add(new Finding(
                            rule.id(),
                            Problem.warning(message).about(part.source()).at(thin.bounds()),
                            thin.thickness(),
                            thin.limit()));
                });
    }
}
