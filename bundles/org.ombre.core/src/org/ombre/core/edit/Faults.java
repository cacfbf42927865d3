package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Validation;
import org.ombre.model.Attachment;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.storage.StoredRepresentation;

/**
 * All the errors of a design. Evaluating stops at the first, so a broken design is tried part by part: one missing file
 * must hide neither a second one nor a new mistake.
 *
 * @param graded empty if the design cannot be evaluated
 */
record Faults(List<Problem> errors, Optional<GradedDesign> graded) {
    static Faults of(Design design, Work work) {
        Map<String, Problem> errors = new LinkedHashMap<>();
        Validation.of(design).stream()
                .filter(Problem::isError)
                .forEach(error -> errors.putIfAbsent(error.message(), error));
        List<GradedDesign> graded = new ArrayList<>();
        attempt(errors, () -> graded.add(GradedDesign.of(design, work)));
        Work quiet = work.reportingTo(problem -> {});
        for (Part part : design.getParts()) {
            part.getAttachments().forEach(attachment -> attempt(errors, () -> check(attachment)));
            if (graded.isEmpty() || part.isHelper()) {
                attempt(errors, () -> GradedDesign.shapeOf(part, quiet));
            }
            if (graded.isEmpty() && !part.isHelper()) {
                attempt(errors, () -> GradedDesign.of(withOnly(part), quiet));
            }
        }
        return new Faults(List.copyOf(errors.values()), graded.stream().findFirst());
    }

    /** The first error that the earlier state of the design did not have. */
    Optional<Problem> firstNotIn(Faults earlier) {
        List<String> known =
                new ArrayList<>(earlier.errors.stream().map(Faults::cause).toList());
        for (Problem error : errors) {
            if (!known.remove(cause(error))) {
                return Optional.of(error);
            }
        }
        return Optional.empty();
    }

    /** The message without the element's name, which an edit may have changed. */
    private static String cause(Problem error) {
        String message = error.message();
        for (EObject element = error.element(); element != null; element = element.eContainer()) {
            message = message.replace(Elements.describe(element) + ": ", "");
        }
        return message;
    }

    /** A copy in which the other parts are helpers, since a composition may refer to any of them. */
    private static Design withOnly(Part printed) {
        Design design = Elements.designOf(printed);
        Design copy = DesignFiles.snapshot(design);
        copy.getParts().forEach(part -> part.setHelper(true));
        copy.getParts().get(design.getParts().indexOf(printed)).setHelper(false);
        return copy;
    }

    /** Evaluating does not read a stored representation, but a build does. */
    private static void check(Attachment attachment) {
        try {
            if (attachment instanceof StoredRepresentation stored) {
                SettingEdits.contributionOf(stored).ifPresent(known -> known.settings(Elements.settings(stored)));
            }
        } catch (InputException e) {
            throw e.in(Elements.describe(attachment)).about(attachment);
        }
    }

    private static void attempt(Map<String, Problem> errors, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            errors.putIfAbsent(e.getMessage(), e.toProblem());
        }
    }
}
