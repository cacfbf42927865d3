package org.ombre.machines.deposition.internal;

import java.util.Map;

/**
 * Turns steps into the G-code of one kind of machine. It is asked for the opening, for each layer in turn, and for the
 * closing. What is written for a layer depends on the steps of that layer and of the next ones alone, never on what was
 * written before, so a range of layers reads as it does in the whole job.
 */
interface Program {
    /** What comes after the last layer, and the job's figures. */
    record Closing(byte[] text, Map<String, Double> figures) {}

    String extension();

    /** How far past a layer's end the steps must be known, on their clock. */
    double lookAhead();

    /** @param first has at least one step ahead */
    byte[] opening(LayerSteps first);

    byte[] layer(LayerSteps layer);

    Closing closing();
}
