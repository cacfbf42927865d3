package org.ombre.conformance;

/**
 * The outcome of one test.
 *
 * @param promise what is tested, as a sentence
 * @param failure how it is broken; empty if it is kept
 */
public record Check(String promise, String failure) {
    public boolean passes() {
        return failure.isEmpty();
    }
}
