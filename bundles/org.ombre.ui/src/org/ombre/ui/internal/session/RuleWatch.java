package org.ombre.ui.internal.session;

import java.util.List;
import java.util.Optional;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobSetup;
import org.ombre.ui.DesignSession;
import org.ombre.ui.DesignSession.Change;
import org.ombre.ui.LatestTask;

/** Checks the design against its machine's rules in the background, after every change to either. */
final class RuleWatch {
    private static final String SOURCE = "Design rules";

    private final DesignSession session;
    private final LatestTask task = new LatestTask("Checking the design rules");

    RuleWatch(DesignSession session) {
        this.session = session;
    }

    void changed(Change change) {
        if (change == Change.MODEL || change == Change.GRADED || change == Change.JOB) {
            task.cancel();
            if (session.isCurrent()) {
                check(session.graded().orElseThrow(), session.jobSetup());
            }
        }
    }

    void dispose() {
        task.cancel();
    }

    private void check(GradedDesign design, Optional<JobSetup> job) {
        task.submit(
                work -> job.map(setup -> setup.check(design, work)).orElse(List.of()),
                problems -> session.setProblems(SOURCE, problems),
                failure -> session.setProblems(SOURCE, List.of(Problem.error(failure.getMessage()))));
    }
}
