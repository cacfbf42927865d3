package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * One layer, ready to be written.
 *
 * @param z of its top, in the design's coordinates
 * @param ahead its steps and those after them, for the program's whole look-ahead if the job goes on so long
 */
record LayerSteps(int index, double z, List<Step> steps, List<Step> ahead) {
    /** The steps that come before it, such as priming, as a layer of their own. */
    LayerSteps leadIn(List<Step> before) {
        List<Step> all = new ArrayList<>(before);
        all.addAll(ahead);
        return new LayerSteps(index, z, before, all);
    }
}
