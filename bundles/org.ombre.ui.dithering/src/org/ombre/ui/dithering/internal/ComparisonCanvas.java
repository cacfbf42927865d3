package org.ombre.ui.dithering.internal;

import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ombre.render.Sheet;
import org.ombre.render.Theme;
import org.ombre.render.dithering.DitherComparison;
import org.ombre.ui.LatestTask;
import org.ombre.ui.Pixels;
import org.ombre.ui.Tasks;

/** Shows a comparison's picture, with as many cards across as fit. Its tool tip has the numbers as text. */
final class ComparisonCanvas {
    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private final LatestTask drawing = new LatestTask("Drawing the ditherers");
    private DitherComparison comparison;
    private Image image;

    ComparisonCanvas(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(30);
        scroller.addListener(SWT.Resize, event -> draw());
        canvas.addListener(SWT.Paint, event -> {
            if (image != null) {
                event.gc.drawImage(image, 0, 0);
            }
        });
        canvas.addListener(SWT.Dispose, event -> {
            drawing.cancel();
            replace(null);
        });
    }

    Control control() {
        return scroller;
    }

    void show(DitherComparison next) {
        comparison = next;
        canvas.setToolTipText(next.title()
                + next.trials().stream()
                        .map(trial -> "\n" + trial.candidate() + ": low-frequency error " + trial.errorText()
                                + ", prints " + trial.printedText())
                        .collect(Collectors.joining()));
        draw();
    }

    private void draw() {
        DitherComparison shown = comparison;
        if (shown == null) {
            return;
        }
        Theme theme = scroller.getParent().getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
        int room = scroller.getClientArea().width;
        drawing.submit(
                work -> data(shown.picture(theme, room, 1)),
                plain -> {
                    replace(new Image(
                            canvas.getDisplay(),
                            (int zoom) -> zoom == 100 ? plain : data(shown.picture(theme, room, zoom / 100.0))));
                    canvas.setBackground(Pixels.color(theme.background()));
                    scroller.setMinSize(new Point(plain.width, plain.height));
                    canvas.redraw();
                },
                failure -> Tasks.showFailure("Ditherers", failure));
    }

    private void replace(Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }

    private static ImageData data(Sheet sheet) {
        return Pixels.image(sheet.width(), sheet.height(), sheet.pixels());
    }
}
