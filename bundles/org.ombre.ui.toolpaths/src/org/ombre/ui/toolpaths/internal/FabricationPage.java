package org.ombre.ui.toolpaths.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.JobSetup;
import org.ombre.core.path.Toolpath;
import org.ombre.render.Overlay;
import org.ombre.render.Scene;
import org.ombre.render.View;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.scene.OrbitCanvas;

/** Virtual fabrication in 3D: the part grows layer by layer and path by path, in the colours of its mix. */
public final class FabricationPage implements DesignPage, Player.Stage {
    private static final double NOZZLE_PIXELS = 12;

    private final LatestTask planning = new LatestTask("Planning the job");
    private final LatestTask layering = new LatestTask("Planning paths");
    private DesignSession session;
    private OrbitCanvas canvas;
    private Player player;
    private Scale slider;
    private Label height;
    private GrowingPart part;
    private Shown shown;
    private double drawnScale;
    private boolean isVisible;
    private boolean isStale = true;
    private boolean isPlanning;

    private record Shown(GrowingPart part, int layer, Playhead head, List<GrowingPart.Strands> below) {}

    @Override
    public void create(Composite parent, DesignSession owner) {
        session = owner;
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        player = new Player(body, this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(player.control());
        canvas = new OrbitCanvas(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Modify, event -> {
            if (shown != null && Math.abs(Math.log(canvas.viewport().pixelsPerMm() / drawnScale)) > 0.05) {
                redraw();
            }
        });
        Composite bottom = new Composite(body, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(6, 3).applyTo(bottom);
        GridDataFactory.fillDefaults().applyTo(bottom);
        WidgetFactory.label(SWT.NONE).text("Layer").create(bottom);
        slider = new Scale(bottom, SWT.HORIZONTAL);
        slider.setToolTipText("The layer that is being deposited");
        slider.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        slider.addListener(SWT.Selection, event -> showLayer(slider.getSelection()));
        enableControls(false);
        height = new Label(bottom, SWT.NONE);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(height);
        body.addListener(SWT.Dispose, event -> {
            planning.cancel();
            layering.cancel();
        });
        session.listen(body, change -> {
            isStale |= change == DesignSession.Change.GRADED || change == DesignSession.Change.JOB;
            update();
        });
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void setVisible(boolean visible) {
        isVisible = visible;
        if (!visible && isPlanning) {
            // The layers of a large part take hours.
            planning.cancel();
            layering.cancel();
            isStale = true;
        }
        update();
    }

    @Override
    public int layer() {
        return shown == null ? 0 : shown.layer();
    }

    @Override
    public int layerCount() {
        return shown == null ? 0 : shown.part().plan.layerCount();
    }

    @Override
    public void showLayer(int wanted) {
        GrowingPart source = part;
        if (source != null) {
            int layer = Math.min(wanted, source.plan.layerCount() - 1);
            isPlanning = true;
            layering.submit(
                    work -> {
                        List<Toolpath> paths = source.plan.paths(layer);
                        source.keep(layer, paths);
                        return new Shown(source, layer, new Playhead(paths), source.below(layer, work));
                    },
                    this::show,
                    failure -> showNothing(failure.getMessage()));
        }
    }

    @Override
    public void redraw() {
        List<Overlay> overlays = new ArrayList<>();
        drawnScale = canvas.viewport().pixelsPerMm();
        if (shown != null) {
            List<Toolpath> laid = shown.head().laid();
            GrowingPart.Strands top = shown.part().strands(shown.layer(), laid);
            overlays.add(top.drawn(drawnScale));
            shown.below().forEach(strands -> overlays.add(strands.drawn(drawnScale)));
            if (!laid.isEmpty() && !shown.head().isAtEnd()) {
                float[] tip = Arrays.copyOfRange(top.ends(), top.ends().length - 3, top.ends().length);
                tip[2] += (float) (NOZZLE_PIXELS / drawnScale);
                overlays.add(new Overlay.Points(tip, new int[] {canvas.theme().ink()}, NOZZLE_PIXELS));
            }
        }
        canvas.setScene(new Scene(View.CUTAWAY).withParts(false).withOverlays(overlays));
    }

    private void update() {
        if (!isVisible || !isStale || session.graded().isEmpty()) {
            return;
        }
        isStale = false;
        layering.cancel();
        GradedDesign design = session.graded().get();
        Optional<JobSetup> job = session.jobSetup();
        if (job.filter(Plans::exist).isEmpty()) {
            planning.cancel();
            showNothing(
                    job.isEmpty()
                            ? "The job has an error; see Problems."
                            : "Choose a job whose machine follows paths to see it made here.");
            return;
        }
        canvas.setMessage(shown == null ? "Planning paths\u2026" : "");
        isPlanning = true;
        planning.submit(
                work -> new GrowingPart(Plans.of(design, job.get(), work), design.materials()),
                planned -> {
                    part = planned;
                    canvas.setScene(canvas.scene().withParts(false));
                    canvas.setDesign(design);
                    showLayer(shown == null ? planned.plan.layerCount() / 2 : planned.plan.layerAt(middle()));
                },
                failure -> showNothing(failure.getMessage()));
    }

    private double middle() {
        return (shown.part().plan.bottom(shown.layer()) + shown.part().plan.top(shown.layer())) / 2;
    }

    private void show(Shown other) {
        shown = other;
        isPlanning = false;
        canvas.setMessage("");
        enableControls(true);
        slider.setMaximum(Math.max(1, layerCount() - 1));
        slider.setSelection(layer());
        height.setText(layer() + " of " + layerCount() + ",  z = " + Numbers.rounded(middle(), 5) + " mm");
        player.load(other.head(), other.part().materials);
    }

    private void enableControls(boolean enabled) {
        player.setEnabled(enabled);
        slider.setEnabled(enabled);
    }

    private void showNothing(String why) {
        part = null;
        shown = null;
        isPlanning = false;
        height.setText("");
        canvas.setMessage(why);
        enableControls(false);
        player.pause();
        player.load(new Playhead(List.of()), List.of());
    }
}
