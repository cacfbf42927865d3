package org.ombre.core.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.geometry.ThinPlaces;
import org.ombre.geometry.TriangleTree;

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
        for (GradedPart part : design.parts()) {
            CompletableFuture<List<Finding>> thin = CompletableFuture.supplyAsync(
                    () -> thinPlaces(part, rules), task -> new Thread(task, "Ombre thin places").start());
            work.checkCancelled();
            List<Chord> chords = new Chords(design, part, rules).sample(work);
            findings.addAll(new CompositionRules(design, part, chords).check(rules));
            findings.addAll(ForbiddenRanges.check(design, part, chords, work));
            findings.addAll(thin.join());
        }
        findings.sort(Comparator.comparing(finding -> !finding.problem().isError()));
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

    private static List<Finding> thinPlaces(GradedPart part, Rules rules) {
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : List.of(Rule.THINNEST_WALL, Rule.THINNEST_GAP)) {
            rules.limits(rule).ifPresent(limit -> checkThin(part, rule, limit, findings));
        }
        return findings;
    }

    private static void checkThin(GradedPart part, Rule rule, Vector3dc limit, List<Finding> findings) {
        ToDoubleFunction<Vector3dc> across =
                normal -> Vector3d.length(normal.x() * limit.x(), normal.y() * limit.y(), normal.z() * limit.z());
        boolean isWall = rule == Rule.THINNEST_WALL;
        TriangleTree skin = part.shape().tree();
        double negligible = 2 * Math.pow(limit.x() * limit.y() * limit.z(), 2.0 / 3);
        (isWall ? ThinPlaces.walls(skin, across) : ThinPlaces.gaps(skin, across))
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
