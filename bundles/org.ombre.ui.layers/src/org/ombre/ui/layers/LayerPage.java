package org.ombre.ui.layers;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;

/** One editor's layer page. Call it on the UI thread only. Not to be implemented by clients. */
public interface LayerPage extends DesignPage {
    /** For {@link DesignSession#showPage}. */
    String ID = "org.ombre.ui.layers";

    DesignSession session();

    /** The layer on show, counted from 0. */
    int layer();

    /** 0 until something is on show. */
    int layerCount();

    /** The height of the layer on show. */
    double z();

    /** Goes to a layer, or to the nearest that there is. It appears once it has been computed. */
    void showLayer(int layer);

    /** Does nothing if there is no such mode, or it does not apply. */
    void showMode(String id);

    /** The panes on show, from left to right. */
    List<LayerPicture> pictures();

    /** Those of the layer on show, each after its parent. */
    List<Contour> contours();

    Optional<Contour> selectedContour();

    /** Also shows its facts in Properties. */
    void select(Contour contour);

    /** What each pane shows. */
    LayerWindow window();

    /** Has the pictures {@link LayerPicture#draw draw} themselves again. Cheap enough for animation. */
    void redraw();

    /** Has the mode {@link LayerMode#loader load} its layers again, as after a change of its own controls. */
    void reload();

    /** Listens, until {@code owner} is disposed, for other pictures on show and for another selected contour. */
    void listen(Widget owner, Runnable listener);
}
