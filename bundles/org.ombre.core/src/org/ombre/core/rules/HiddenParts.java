package org.ombre.core.rules;

import java.util.ArrayList;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.shape.Cover;
import org.ombre.core.shape.Shape;

/**
 * Finds parts of which nothing is printed, because later parts take all their space.
 *
 * @since 1.2
 */
public final class HiddenParts {
    /** The word for such a finding. */
    public static final String RULE = "hidden-part";

    private HiddenParts() {}

    /** A warning for each. */
    public static List<Problem> of(GradedDesign design, Work work) {
        List<Shape> shapes = design.shapes();
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < shapes.size(); index++) {
            GradedPart part = design.parts().get(index);
            if (new Cover(part.shape(), shapes.subList(index + 1, shapes.size()), work).isWhole()) {
                problems.add(Problem.warning("part '" + part.name() + "'"
                                + ": nothing of it is printed, because it lies wholly within parts that come after it"
                                + " and the later part wins; put it after them, or remove it")
                        .about(part.source())
                        .at(part.shape().bounds()));
            }
        }
        return problems;
    }
}
