package org.ombre.ui.layers;

import java.io.IOException;
import org.eclipse.swt.widgets.Composite;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobSetup;
import org.ombre.ui.DesignSession;

/**
 * A way to show layers. Contribute it as a {@code mode} of {@code org.ombre.ui.layers.additions}. Its methods are called
 * on the UI thread. Its palette entries and handles are there only while it is chosen.
 */
public interface LayerMode extends LayerOverlay {
    /** Runs off the UI thread, so it must not touch the live model or any control. */
    interface Loader {
        /** @throws InputException with a message that the page shows in place of the layer */
        LayerStack load(GradedDesign design, JobSetup job, Work work) throws IOException;
    }

    /** Whether to offer the mode. Asked after each change of the design or the job, so keep it quick. */
    default boolean appliesTo(DesignSession session) {
        return true;
    }

    /**
     * Called each time the mode is chosen. The controls are disposed when another is.
     *
     * @param bar a row above the panes, with a {@code FillLayout}; takes no room if left empty
     * @param side a column on their right, likewise
     */
    default void createControls(LayerPage page, Composite bar, Composite side) {}

    /** Called when the design or the job has changed, and on {@link LayerPage#reload}. Read your controls here. */
    Loader loader(LayerPage page);
}
