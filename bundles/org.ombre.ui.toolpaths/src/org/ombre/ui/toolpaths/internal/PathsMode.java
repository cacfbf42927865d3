package org.ombre.ui.toolpaths.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.ombre.core.path.PathPlan;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerStack;

/** Virtual fabrication in 2D: the paths that a build with the chosen job writes. */
public final class PathsMode implements LayerMode {
    @Override
    public boolean appliesTo(DesignSession session) {
        // A job with an error keeps the mode, so that a slip while typing a setting does not leave it.
        return session.jobSetup().map(Plans::exist).orElse(true);
    }

    @Override
    public void createControls(LayerPage page, Composite bar, Composite side) {
        Player player = new Player(bar, new Player.Stage() {
            @Override
            public int layer() {
                return page.layer();
            }

            @Override
            public int layerCount() {
                return page.layerCount();
            }

            @Override
            public void showLayer(int layer) {
                page.showLayer(layer);
            }

            @Override
            public void redraw() {
                page.redraw();
            }
        });
        page.listen(player.control(), () -> {
            if (!page.pictures().isEmpty() && page.pictures().get(0) instanceof PathsPicture picture) {
                player.load(picture.head(), picture.legend());
            }
        });
    }

    @Override
    public Loader loader(LayerPage page) {
        return (design, job, work) -> {
            PathPlan plan = Plans.of(design, job, work);
            return new LayerStack(
                    plan.layerCount(),
                    layer -> (plan.bottom(layer) + plan.top(layer)) / 2,
                    (layer, step) -> List.of(new PathsPicture(new Playhead(plan.paths(layer)), design.materials())));
        };
    }
}
