package org.ombre.ui.scene.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.InputException;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.render.Cut;
import org.ombre.render.Scene;
import org.ombre.render.View;
import org.ombre.ui.forms.FormField;
import org.ombre.ui.scene.OrbitCanvas;

/** The controls of the cutting plane. */
final class CutBar {
    private static final int STEPS = 1000;

    private final OrbitCanvas canvas;
    private final Supplier<Optional<GradedDesign>> design;
    private final Consumer<Scene> change;
    private final Combo axis;
    private final Scale slider;
    private final Text position;
    private final Button flip;

    CutBar(Composite bar, OrbitCanvas canvas, Supplier<Optional<GradedDesign>> design, Consumer<Scene> change) {
        this.design = design;
        this.canvas = canvas;
        this.change = change;
        GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 3).applyTo(bar);
        axis = new Combo(bar, SWT.READ_ONLY);
        axis.setItems("No cut", "Cut at x", "Cut at y", "Cut at z");
        axis.setData(FormField.LABEL_KEY, "Cut");
        slider = new Scale(bar, SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setIncrement(STEPS / 200);
        slider.setPageIncrement(STEPS / 10);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(slider);
        position = new Text(bar, SWT.BORDER | SWT.RIGHT);
        position.setData(FormField.LABEL_KEY, "Cut position");
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(position);
        new Label(bar, SWT.NONE).setText("mm");
        flip = new Button(bar, SWT.PUSH);
        flip.setText("Flip");
        flip.setToolTipText("Take away the other side");
        axis.addListener(SWT.Selection, event -> chooseAxis());
        axis.addListener(SWT.DefaultSelection, event -> chooseAxis());
        slider.addListener(
                SWT.Selection,
                event -> edit(cut -> cut.at(canvas.extent().min(cut.axis())
                        + canvas.extent().size(cut.axis()) * slider.getSelection() / STEPS)));
        position.addListener(SWT.DefaultSelection, event -> edit(this::typed));
        position.addListener(SWT.FocusOut, event -> edit(this::typed));
        flip.addListener(SWT.Selection, event -> edit(Cut::flipped));
        update();
    }

    /** Through the middle, and open to the camera. */
    Cut through(int across) {
        double position = design.get()
                .map(shown -> Cut.usualPosition(shown, across))
                .orElse(canvas.extent().centre(across));
        return Cut.facing(canvas.viewport().camera(), across, tidy(across, position));
    }

    /** Without the digits that are finer than the slider's steps. */
    private double tidy(int across, double place) {
        double step = canvas.extent().size(across) / STEPS;
        if (!(step > 0)) {
            return place;
        }
        return Numbers.parse(Numbers.decimals(place, (int) Math.max(0, Math.ceil(-Math.log10(step)))));
    }

    void update() {
        Optional<Cut> cut = canvas.scene().cut();
        Box box = canvas.extent();
        axis.setEnabled(!box.isEmpty());
        axis.select(cut.map(plane -> plane.axis() + 1).orElse(0));
        List.of(slider, position).forEach(control -> control.setEnabled(cut.isPresent()));
        flip.setEnabled(cut.isPresent() && canvas.scene().view() != View.SECTION);
        position.setText(cut.map(CutBar::text).orElse(""));
        cut.ifPresent(plane -> slider.setSelection(
                (int) Math.round(STEPS * (plane.position() - box.min(plane.axis())) / box.size(plane.axis()))));
    }

    private void chooseAxis() {
        int index = axis.getSelectionIndex();
        Scene scene = canvas.scene();
        if (index > 0) {
            change.accept(scene.withCut(through(index - 1)));
        } else {
            change.accept(scene.withCut(Optional.empty())
                    .withView(scene.view() == View.SECTION ? View.CUTAWAY : scene.view()));
        }
    }

    private void edit(UnaryOperator<Cut> edit) {
        Scene scene = canvas.scene();
        scene.cut()
                .map(edit)
                .filter(cut -> !cut.equals(scene.cut().get()))
                .ifPresentOrElse(cut -> change.accept(scene.withCut(cut)), this::update);
    }

    /** What is no number is put back, and a place beyond the parts is brought to their edge. */
    private Cut typed(Cut cut) {
        if (position.getText().equals(text(cut))) {
            return cut;
        }
        try {
            Box box = canvas.extent();
            double wanted = Numbers.parse(position.getText().replace(',', '.'));
            return cut.at(Math.max(box.min(cut.axis()), Math.min(box.max(cut.axis()), wanted)));
        } catch (InputException e) {
            return cut;
        }
    }

    private static String text(Cut cut) {
        return Numbers.rounded(cut.position(), 5);
    }
}
