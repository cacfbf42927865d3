package org.ombre.core.path;

import java.util.List;

/** The layers of a job, in the design's coordinates and counted from 0 at the bottom. Thread-safe. */
public interface PathPlan {
    int layerCount();

    /** The z of a layer's lower face. */
    double bottom(int layer);

    /** The z of a layer's upper face. */
    double top(int layer);

    /** In the order of printing; the machine travels from each to the next. Must not depend on earlier calls. */
    List<Toolpath> paths(int layer);

    /** The layer that holds a height, or else the nearest. */
    default int layerAt(double z) {
        int low = 0;
        int high = layerCount() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (top(middle) <= z) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
