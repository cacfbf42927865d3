package org.ombre.ui.scene;

import java.util.List;
import java.util.function.Consumer;
import org.ombre.render.Hit;
import org.ombre.render.Overlay;
import org.ombre.ui.DesignSession;

/** What other bundles can do with an editor's 3D page. Not to be implemented by clients. */
public interface ScenePage {
    String ID = "org.ombre.ui.scene";

    /** Brings the page up. It lasts as long as its editor; after that, calls to it do nothing. */
    static ScenePage show(DesignSession session) {
        return (ScenePage) session.showPage(ID).orElseThrow();
    }

    OrbitCanvas canvas();

    /**
     * Replaces the overlays of one owner. They stay through edits, until an empty list removes them.
     *
     * @param owner any key, such as the caller's class
     */
    void setOverlays(Object owner, List<Overlay> overlays);

    /** The parts are hidden for as long as any owner asks for it. */
    void setPartsHidden(Object owner, boolean hidden);

    /**
     * Shows a prompt and the uncut surface, and sends each click on a part to {@code picked} instead of selecting the
     * part. The user can still orbit, and cut to reach a cavity; a click on the plane has no triangle. A hit's part is of
     * the design that was drawn: see {@link DesignSession#original}.
     *
     * @param ended runs once: on Done, Escape, {@link #stopPicking} or the next call of this method
     */
    void startPicking(String prompt, Consumer<Hit> picked, Runnable ended);

    void stopPicking();
}
