package org.ombre.ui.toolpaths.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Numbers;
import org.ombre.core.path.Toolpath;

/** The buttons and the clock that play a job path by path, and on from each layer to the next. */
final class Player {
    private static final int FRAME_MILLIS = 40;
    private static final int SLIDER_STEPS = 1000;

    /** The time that a layer takes at each speed. */
    private static final double[] LAYER_SECONDS = {60, 12, 2.5, 0};

    private final Stage stage;
    private final Composite row;
    private final Button play;
    private final Combo speed;
    private final Scale slider;
    private final Label status;
    private final Runnable tick = this::tick;
    private Playhead head = new Playhead(List.of());
    private List<BaseMaterial> materials = List.of();
    private boolean isPlaying;
    private boolean isWaiting;
    private long lastTick;

    /** What shows the layers. It answers {@link #showLayer} by a later call of {@link Player#load}. */
    interface Stage {
        int layer();

        int layerCount();

        void showLayer(int layer);

        /** The playhead has moved. */
        void redraw();
    }

    Player(Composite parent, Stage stage) {
        this.stage = stage;
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(5)
                .margins(6, 3)
                .spacing(5, 0)
                .applyTo(row);
        WidgetFactory.button(SWT.PUSH)
                .text("<")
                .tooltip("Previous path")
                .onSelect(event -> step(-1))
                .create(row);
        play = WidgetFactory.button(SWT.PUSH)
                .text("Play")
                .onSelect(event -> toggle())
                .create(row);
        GridDataFactory.swtDefaults().hint(72, SWT.DEFAULT).applyTo(play);
        WidgetFactory.button(SWT.PUSH)
                .text(">")
                .tooltip("Next path")
                .onSelect(event -> step(1))
                .create(row);
        speed = new Combo(row, SWT.READ_ONLY);
        speed.setItems("Slow", "Normal", "Fast", "Whole layers");
        speed.select(1);
        slider = new Scale(row, SWT.HORIZONTAL);
        slider.setMaximum(SLIDER_STEPS);
        slider.setToolTipText("How far this layer has come");
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> {
            head.moveTo(head.length() * slider.getSelection() / SLIDER_STEPS);
            moved();
        });
        status = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults().span(5, 1).hint(1, SWT.DEFAULT).applyTo(status);
    }

    Composite control() {
        return row;
    }

    void setEnabled(boolean enabled) {
        Arrays.stream(row.getChildren()).forEach(control -> control.setEnabled(enabled));
    }

    /** A layer is shown whole, unless the job is playing. */
    void load(Playhead other, List<BaseMaterial> shown) {
        if (other != head) {
            head = other;
            materials = shown;
            isWaiting = false;
            head.moveTo(isPlaying && LAYER_SECONDS[speed.getSelectionIndex()] > 0 ? 0 : head.length());
            moved();
        }
    }

    void pause() {
        isPlaying = false;
        isWaiting = false;
        play.setText("Play");
    }

    private void toggle() {
        if (isPlaying || stage.layerCount() == 0) {
            pause();
            return;
        }
        isPlaying = true;
        play.setText("Pause");
        if (head.isAtEnd() && stage.layer() == stage.layerCount() - 1 && stage.layer() > 0) {
            turnTo(0);
        } else if (head.isAtEnd()) {
            head.moveTo(0);
        }
        lastTick = System.nanoTime();
        row.getDisplay().timerExec(FRAME_MILLIS, tick);
    }

    private void tick() {
        if (row.isDisposed() || !isPlaying) {
            return;
        }
        long now = System.nanoTime();
        if (!row.isVisible() || !isWaiting && head.isAtEnd() && stage.layer() >= stage.layerCount() - 1) {
            pause();
            return;
        }
        if (!isWaiting && head.isAtEnd()) {
            turnTo(stage.layer() + 1);
        } else if (!isWaiting) {
            double share = (now - lastTick + 1) / 1e9 / LAYER_SECONDS[speed.getSelectionIndex()];
            head.moveTo(head.done() + share * head.length());
            moved();
        }
        lastTick = now;
        row.getDisplay().timerExec(FRAME_MILLIS, tick);
    }

    private void turnTo(int layer) {
        isWaiting = true;
        stage.showLayer(layer);
    }

    private void step(int direction) {
        pause();
        head.step(direction);
        moved();
    }

    private void moved() {
        slider.setSelection((int) Math.round(SLIDER_STEPS * head.done() / Math.max(1e-9, head.length())));
        int begun = head.begun();
        String text = "Path " + begun + " of " + head.paths().size();
        if (begun > 0) {
            Toolpath path = head.paths().get(begun - 1);
            text += ", " + Numbers.rounded(path.width(), 2) + " mm wide: " + MixLabels.text(materials, path.mix());
        }
        status.setText(stage.layerCount() == 0 ? "" : text.replace("&", "&&"));
        stage.redraw();
    }
}
