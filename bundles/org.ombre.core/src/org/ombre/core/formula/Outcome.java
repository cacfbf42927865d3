package org.ombre.core.formula;

import org.ombre.core.field.Interval;

/** Makes the channels of spans from the values of formulas, and knows how exact they must be. For one thread. */
interface Outcome {
    int channels();

    /**
     * Finds the channels at the two ends of a piece.
     *
     * @param formulas only to be read; an exact one may be infinite
     * @return the most by which the straight lines between the ends can be off, as a share of what is allowed
     */
    double fit(Line[] formulas, double[] first, double[] last);

    /** The error allowed in a formula whose values lie in a range; infinite if they all have the same effect. */
    double allowed(Interval range);
}
