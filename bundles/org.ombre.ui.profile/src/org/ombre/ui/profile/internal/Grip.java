package org.ombre.ui.profile.internal;

import org.ombre.model.Stop;

/** The model of something to drag: one material's point at a stop, or the whole stop. */
record Grip(Stop stop, int material) {
    static final int WHOLE = -1;

    boolean isWhole() {
        return material == WHOLE;
    }
}
