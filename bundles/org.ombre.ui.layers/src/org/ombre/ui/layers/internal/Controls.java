package org.ombre.ui.layers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.ombre.core.io.Numbers;

/** The page's widgets and their layout. */
final class Controls {
    private static final int PALETTE_WIDTH = 140;
    /** The pixels that the shorter side of a voxel gets from the Voxels button. */
    private static final int VOXEL_PIXELS = 12;

    final Composite body;
    final Composite bar;
    final Composite palette;
    final Composite panes;
    final Composite side;
    final Button contours;

    private final SashForm sash;
    private final Combo modes;
    private final Button voxels;
    private final Scale slider;
    private final Spinner number;
    private final Label height;
    private final Label status;
    private final Label message;
    private List<Additions.Mode> offered = List.of();
    private boolean isUpdating;

    Controls(Composite parent, Page page) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        Composite top = row(body, 8);
        WidgetFactory.label(SWT.NONE).text("Show").create(top);
        modes = new Combo(top, SWT.READ_ONLY);
        modes.addListener(
                SWT.Selection,
                event -> page.showMode(offered.get(modes.getSelectionIndex()).id()));
        contours = WidgetFactory.button(SWT.CHECK)
                .text("Contours")
                .onSelect(event -> page.redraw())
                .layoutData(new GridData(SWT.BEGINNING, SWT.CENTER, true, false))
                .create(top);
        contours.setSelection(true);
        button(top, "\u2212", "Zoom out (-)", () -> page.camera().zoom(0.5));
        button(top, "+", "Zoom in (+)", () -> page.camera().zoom(2));
        button(top, "Fit", "Show the whole design (F)", page.camera()::fit);
        voxels = button(
                top,
                "Voxels",
                "Zoom to single voxels",
                () -> page.grid()
                        .ifPresent(grid -> page.camera()
                                .closeUp(VOXEL_PIXELS / Math.min(grid.pitchX(), grid.pitchY()), page.contours())));
        bar = holder(body, new GridData(SWT.FILL, SWT.CENTER, true, false));
        message = WidgetFactory.label(SWT.WRAP)
                .layoutData(GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .indent(8, 4)
                        .hint(1, SWT.DEFAULT)
                        .create())
                .create(body);
        Composite middle = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(middle);
        middle.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        palette = holder(
                middle, GridDataFactory.fillDefaults().hint(PALETTE_WIDTH, 1).create());
        sash = new SashForm(middle, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
        panes = holder(sash, null);
        ((FillLayout) panes.getLayout()).spacing = 2;
        side = holder(sash, null);
        sash.setWeights(7, 3);
        Composite bottom = row(body, 4);
        WidgetFactory.label(SWT.NONE).text("Layer").create(bottom);
        slider = new Scale(bottom, SWT.HORIZONTAL);
        slider.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        slider.addListener(SWT.Selection, event -> choose(page, slider.getSelection()));
        number = new Spinner(bottom, SWT.BORDER);
        number.setToolTipText("Counted from 0 at the bottom, as in a build");
        number.addListener(SWT.Selection, event -> choose(page, number.getSelection()));
        height = new Label(bottom, SWT.NONE);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(height);
        status = new Label(body, SWT.NONE);
        GridDataFactory.fillDefaults().indent(6, 0).hint(1, SWT.DEFAULT).applyTo(status);
        reveal(palette, false);
        reveal(message, false);
    }

    /** Shows a control of a grid, or hides it and gives up its room. */
    static void reveal(Control control, boolean isShown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == isShown) {
            data.exclude = !isShown;
            control.setVisible(isShown);
            control.requestLayout();
        }
    }

    void showModes(List<Additions.Mode> all, Additions.Mode chosen) {
        if (!all.equals(offered)) {
            offered = all;
            modes.setItems(all.stream().map(Additions.Mode::name).toArray(String[]::new));
            modes.requestLayout();
        }
        modes.select(all.indexOf(chosen));
    }

    /** Replaces the controls of the mode. */
    void refill(Runnable create) {
        Stream.of(bar.getChildren(), side.getChildren()).flatMap(Arrays::stream).forEach(Control::dispose);
        create.run();
        reveal(bar, bar.getChildren().length > 0);
        sash.setMaximizedControl(side.getChildren().length > 0 ? null : panes);
        body.layout(true, true);
    }

    void showLayer(int layer, int count, double z, boolean hasVoxels) {
        isUpdating = true;
        slider.setMaximum(Math.max(1, count - 1));
        slider.setSelection(layer);
        if (number.getMaximum() != count - 1 || number.getSelection() != layer) {
            number.setValues(layer, 0, count - 1, 0, 1, 10);
            number.requestLayout();
        }
        isUpdating = false;
        height.setText("of " + count + ",  z = " + Numbers.decimals(z, 3) + " mm");
        voxels.setEnabled(hasVoxels);
    }

    void showStatus(String text) {
        status.setText(text.replace("&", "&&"));
    }

    /** Above the panes; empty for none. */
    void showMessage(String text) {
        message.setText(text.replace("&", "&&"));
        reveal(message, !text.isEmpty());
    }

    private void choose(Page page, int layer) {
        if (!isUpdating) {
            page.showLayer(layer);
        }
    }

    private static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(columns).margins(6, 3).applyTo(row);
        row.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        return row;
    }

    private static Composite holder(Composite parent, GridData data) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        holder.setLayoutData(data);
        return holder;
    }

    private static Button button(Composite parent, String text, String tip, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .tooltip(tip)
                .onSelect(event -> action.run())
                .create(parent);
    }
}
