package org.ombre.core;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file, design or setting that cannot be used. The message is all that the user sees, so it names the file, the place
 * and the cause. The command line exits with 2.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable EObject element;

    public InputException(String message) {
        this(message, null, null);
    }

    public InputException(String message, @Nullable Throwable cause) {
        this(message, cause, null);
    }

    public InputException(String message, @Nullable Throwable cause, @Nullable EObject element) {
        super(message, cause);
        this.element = element;
    }

    /** The same fault, with {@code place} (a file, line or element) put before the message. */
    public InputException in(String place) {
        return new InputException(place + ": " + getMessage(), this, element);
    }

    /** The same fault, tied to a model element unless it has one already. */
    public InputException about(EObject culprit) {
        return element != null ? this : new InputException(getMessage(), this, culprit);
    }

    public Problem toProblem() {
        return Problem.error(getMessage()).about(element);
    }
}
