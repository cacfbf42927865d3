package org.ombre.cli;

import org.ombre.core.Work;
import org.ombre.core.rules.Finding;

/**
 * Where a command's results, warnings and progress go. Not to be implemented by clients.
 *
 * @since 1.2
 */
public interface Console {
    /** Prints one line of a result. Names in it cannot break the line or steer the terminal. */
    void print(String line);

    /** Prints a finding as a result, marked as an error or a warning. */
    void print(Finding finding);

    /** Prints maps, lists, arrays, records, text and numbers as JSON. With {@code --json}, call it once and print no more. */
    void printJson(Object value);

    /** Prints to standard error. To fail, throw an {@code InputException} instead. */
    void error(String message);

    /** Shows progress, prints each warning once, and is cancelled by Ctrl-C. On all cores. */
    Work work();

    Work work(int threads);
}
