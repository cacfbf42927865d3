package org.ombre.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Validation;
import org.ombre.model.Design;

/** @param graded null if the design has an error */
record Evaluation(GradedDesign graded, List<Problem> problems) {
    static Evaluation of(Design snapshot, Work work) {
        List<Problem> problems = new ArrayList<>(Validation.of(snapshot));
        Consumer<Problem> collect = problem -> {
            if (problems.stream().noneMatch(known -> known.message().equals(problem.message()))) {
                problems.add(problem);
            }
        };
        try {
            GradedDesign graded = GradedDesign.of(snapshot, work.reportingTo(collect));
            return new Evaluation(graded, List.copyOf(problems));
        } catch (InputException e) {
            collect.accept(e.toProblem());
            return new Evaluation(null, List.copyOf(problems));
        }
    }
}
