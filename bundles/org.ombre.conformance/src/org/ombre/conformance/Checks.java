package org.ombre.conformance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.RuleException;
import org.ombre.core.Work;

/** Runs tests so that one which throws counts as failed and the others still run. */
final class Checks {
    private final List<Check> results = new ArrayList<>();
    private final Work work;

    Checks(Work work) {
        this.work = work;
    }

    interface Body {
        void run() throws IOException;
    }

    static void require(boolean condition, String failure) {
        if (!condition) {
            throw new InputException(failure);
        }
    }

    void that(String promise, Body body) {
        work.checkCancelled();
        try {
            body.run();
            results.add(new Check(promise, ""));
        } catch (InputException | RuleException e) {
            results.add(new Check(promise, String.valueOf(e.getMessage())));
        } catch (IOException | RuntimeException e) {
            results.add(new Check(promise, e.toString()));
        }
    }

    List<Check> results() {
        return List.copyOf(results);
    }
}
