package org.ombre.core;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.geometry.Box;

/**
 * Something that the user should know about a design or a job.
 *
 * @param message what is wrong and what to change, as plain text
 * @param element the model element at fault
 * @param key the element's setting or feature at fault, or empty
 * @param place where in the design's space it is
 */
public record Problem(
        Severity severity,
        String message,
        @Nullable EObject element,
        String key,
        @Nullable Box place) {
    /** An error stops the work; a warning costs accuracy or tells of a repair. */
    public enum Severity {
        WARNING,
        ERROR
    }

    public static Problem error(String message) {
        return new Problem(Severity.ERROR, message, null, "", null);
    }

    public static Problem warning(String message) {
        return new Problem(Severity.WARNING, message, null, "", null);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem about(@Nullable EObject culprit) {
        return about(culprit, key);
    }

    public Problem about(@Nullable EObject culprit, String culpritKey) {
        return new Problem(severity, message, culprit, culpritKey, place);
    }

    public Problem at(Box where) {
        return new Problem(severity, message, element, key, where);
    }
}
