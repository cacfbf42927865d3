package org.ombre.ui.layers.internal;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.ombre.ui.LatestTask;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** The line of text about what is under the pointer. */
final class Readout {
    private static final String HINT = "Drag to pan, turn the wheel to zoom, click a contour for its facts.";

    private final LatestTask task = new LatestTask("Probing the layer");
    private final Consumer<String> display;
    private Pane pane;
    private Point pointer;

    Readout(Consumer<String> display) {
        this.display = display;
    }

    /** Both are null once the pointer has left. */
    void pointAt(Pane under, Point at) {
        pane = under;
        pointer = at;
    }

    void update(LayerWindow window) {
        LayerPicture picture = pane == null ? null : pane.picture().picture();
        if (picture == null) {
            task.cancel();
            display.accept(HINT);
            return;
        }
        double x = window.x(pointer.x + 0.5);
        double y = window.y(pointer.y + 0.5);
        int digits = (int) Math.max(0, Math.ceil(Math.log10(window.scale())));
        String number = "%." + digits + "f";
        String place = String.format(Locale.ROOT, "x = " + number + ",  y = " + number + " mm     ", x, y)
                .replaceAll("-(0(\\.0+)?[, ])", "$1");
        task.submit(
                work -> picture.describe(x, y),
                text -> display.accept(place + text),
                failure -> display.accept(place + failure.getMessage()));
    }

    void dispose() {
        task.cancel();
    }
}
