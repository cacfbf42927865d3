package org.ombre.ui.layers.internal;

import java.util.List;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.RasterMachine;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerStack;

/** The drops that a build with the chosen job prints. */
public final class DropsMode implements LayerMode {
    @Override
    public boolean appliesTo(DesignSession session) {
        // A job with an error keeps the mode, so that a slip while typing a setting does not leave it.
        return session.jobSetup()
                .map(job -> job.machine().instance() instanceof RasterMachine)
                .orElse(true);
    }

    @Override
    public Loader loader(LayerPage page) {
        return (design, job, work) -> {
            GradedDesign represented = job.represent(design, work);
            Raster raster =
                    job.machine().apply(machine -> ((RasterMachine) machine).raster(represented, job.settings(), work));
            Raster.Cursor cursor = raster.cursor();
            return LayerStack.of(raster.grid(), (layer, step) -> List.of(new PrintedPicture(raster, cursor, layer)));
        };
    }
}
