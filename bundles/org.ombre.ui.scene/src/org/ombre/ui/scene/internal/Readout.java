package org.ombre.ui.scene.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ombre.core.Problem;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.render.Hit;
import org.ombre.ui.DesignSession;
import org.ombre.ui.scene.OrbitCanvas;

/** The line under the canvas: the composition under the pointer, or else a hint or an error. */
final class Readout {
    private static final String HINT = "Drag to orbit, drag with Shift or the right button to pan, and scroll to zoom.";

    private final Label label;
    private final OrbitCanvas canvas;
    private final DesignSession session;
    private Optional<Point> pointer = Optional.empty();
    private Optional<Problem> error = Optional.empty();

    Readout(Composite bar, OrbitCanvas canvas, DesignSession session) {
        this.canvas = canvas;
        this.session = session;
        GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 0, 4).applyTo(bar);
        label = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        canvas.addListener(
                SWT.MouseMove,
                event -> point((event.stateMask & SWT.BUTTON_MASK) == 0 ? new Point(event.x, event.y) : null));
        canvas.addListener(SWT.MouseExit, event -> point(null));
        canvas.addListener(SWT.Modify, event -> update());
        update();
    }

    static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(PlainText.line(text));
    }

    /** Why the picture does not show the design as it is. */
    void setError(Optional<Problem> cause) {
        error = cause;
        update();
    }

    private void point(Point place) {
        pointer = Optional.ofNullable(place);
        update();
    }

    private void update() {
        String text = error.map(
                        problem -> (session.graded().isPresent() ? "Out of date: " : "Error: ") + problem.message())
                .or(() -> pointer.flatMap(place -> canvas.picture().flatMap(picture -> picture.hitAt(place.x, place.y)))
                        .flatMap(this::describe))
                .orElse(HINT);
        if (!literal(text).equals(label.getText())) {
            label.setText(literal(text));
        }
    }

    /** Empty while the picture is of an earlier design, whose materials may have been others. */
    private Optional<String> describe(Hit hit) {
        return session.graded()
                .filter(design -> design.parts().contains(hit.part()))
                .map(design -> {
                    double[] fractions = hit.fractions();
                    StringJoiner text = new StringJoiner("   ");
                    for (int material = 0; material < fractions.length; material++) {
                        if (fractions.length <= 3 || fractions[material] >= 0.0005) {
                            text.add(String.format(
                                    Locale.ROOT,
                                    "%s %.1f%%",
                                    design.materials().get(material).name(),
                                    100 * fractions[material]));
                        }
                    }
                    return text + "   at "
                            + Numbers.point(hit.point()) + " mm in "
                            + hit.part().name();
                });
    }
}
