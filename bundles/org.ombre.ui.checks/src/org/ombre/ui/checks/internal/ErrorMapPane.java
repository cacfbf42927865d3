package org.ombre.ui.checks.internal;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.core.verify.Verification;
import org.ombre.render.report.ErrorPicture;
import org.ombre.ui.Pixels;

/** A verification's error map, seen through the whole part or slice by slice. */
final class ErrorMapPane {
    private static final int MARGIN = 10;
    private static final int LEGEND_WIDTH = 130;

    private final Combo direction;
    private final Button oneSlice;
    private final Scale slider;
    private final Label position;
    private final Canvas canvas;
    private Verification result;
    private ErrorPicture picture;

    ErrorMapPane(Composite parent) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(pane);
        direction = new Combo(pane, SWT.READ_ONLY);
        direction.setItems("From the right", "From the front", "From above");
        direction.select(2);
        oneSlice = new Button(pane, SWT.CHECK);
        oneSlice.setText("One slice");
        slider = new Scale(pane, SWT.HORIZONTAL);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        position = new Label(pane, SWT.NONE);
        GridDataFactory.swtDefaults().hint(LEGEND_WIDTH, SWT.DEFAULT).applyTo(position);
        canvas = new Canvas(pane, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        direction.addListener(SWT.Selection, event -> show(result));
        oneSlice.addListener(SWT.Selection, event -> update());
        slider.addListener(SWT.Selection, event -> update());
    }

    /** The slider starts at the greatest error. */
    void show(Verification shown) {
        result = shown;
        if (result != null) {
            int axis = direction.getSelectionIndex();
            Grid grid = result.map().grid();
            slider.setMaximum(Math.max(1, ErrorPicture.count(grid, axis) - 1));
            slider.setSelection((int)
                    ((result.maxError().place().centre(axis) - grid.bounds().min(axis)) / grid.pitch(axis)));
        }
        update();
    }

    private void update() {
        int axis = direction.getSelectionIndex();
        slider.setEnabled(oneSlice.getSelection());
        picture = null;
        if (result != null && oneSlice.getSelection()) {
            Grid grid = result.map().grid();
            int slice = Math.min(slider.getSelection(), ErrorPicture.count(grid, axis) - 1);
            picture = ErrorPicture.slice(result, axis, slice);
            position.setText("xyz".charAt(axis) + " = "
                    + Numbers.rounded(grid.bounds().min(axis) + (slice + 0.5) * grid.pitch(axis), 4) + " mm");
        } else if (result != null) {
            picture = ErrorPicture.through(result, axis);
            position.setText("Worst of all slices");
        }
        canvas.redraw();
    }

    private void paint(GC gc) {
        Point room = canvas.getSize();
        if (picture == null || room.x <= LEGEND_WIDTH + 2 * MARGIN || room.y <= 2 * MARGIN) {
            return;
        }
        ImageData data = Pixels.image(picture.width(), picture.height(), picture.pixels());
        data.transparentPixel = ErrorPicture.BACKGROUND;
        double scale = Math.min(
                (room.x - LEGEND_WIDTH - 2 * MARGIN) / picture.widthMm(), (room.y - 2 * MARGIN) / picture.heightMm());
        int width = Math.max(1, (int) (scale * picture.widthMm()));
        int height = Math.max(1, (int) (scale * picture.heightMm()));
        Image image = new Image(canvas.getDisplay(), data.scaledTo(width, height));
        gc.drawImage(image, (room.x - LEGEND_WIDTH - width) / 2, (room.y - height) / 2);
        image.dispose();
        int line = gc.getFontMetrics().getHeight() + 3;
        int y = MARGIN;
        for (Map.Entry<String, Integer> entry : ErrorPicture.legend(result).entrySet()) {
            gc.setBackground(Pixels.color(entry.getValue()));
            gc.fillRectangle(room.x - LEGEND_WIDTH, y + 1, line - 5, line - 5);
            gc.drawText(entry.getKey(), room.x - LEGEND_WIDTH + line, y, true);
            y += line;
        }
    }
}
