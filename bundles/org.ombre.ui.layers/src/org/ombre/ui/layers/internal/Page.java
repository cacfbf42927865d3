package org.ombre.ui.layers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobSetup;
import org.ombre.ui.DesignSession;
import org.ombre.ui.gef.internal.Viewers;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;
import org.ombre.ui.layers.PaletteItem;

/** The layer page: it ties the session, the chosen mode and the panes together. */
public final class Page implements LayerPage {
    private final Additions additions = new Additions();
    private final EditDomain domain = Viewers.domain();
    private final Camera camera = new Camera(this::windowChanged);
    private final Renderer renderer = new Renderer(this::show, failure -> showNothing(failure.getMessage()));
    private final List<Pane> panes = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<HandlePart.Key, LayerHandle> handles = new LinkedHashMap<>();
    private DesignSession session;
    private Controls controls;
    private Palette palette;
    private Readout readout;
    private Additions.Mode mode;
    private Renderer.Source source;
    private Scene scene;
    /** Kept as a height, so that another mode or layer thickness shows the same place. */
    private double wantedZ = Double.NaN;

    private boolean isVisible;

    @Override
    public void create(Composite parent, DesignSession owner) {
        session = owner;
        controls = new Controls(parent, this);
        palette = new Palette(controls.palette, domain);
        readout = new Readout(controls::showStatus);
        panes.add(new Pane(controls.panes, domain, this));
        Control first = panes.get(0).control();
        first.addListener(SWT.Resize, event -> camera.resize(first.getSize().x, first.getSize().y));
        controls.body.addDisposeListener(event -> {
            isVisible = false;
            renderer.cancel();
            readout.dispose();
        });
        session.listen(controls.body, this::sessionChanged);
        updateModes(null);
        goToPlace();
    }

    @Override
    public void setFocus() {
        panes.get(0).control().setFocus();
    }

    @Override
    public void setVisible(boolean visible) {
        isVisible = visible;
        if (visible) {
            updateOverlays();
            render();
        } else {
            renderer.cancel();
        }
    }

    @Override
    public DesignSession session() {
        return session;
    }

    @Override
    public int layer() {
        return scene == null ? 0 : scene.layer();
    }

    @Override
    public int layerCount() {
        return scene == null ? 0 : scene.stack().count();
    }

    @Override
    public double z() {
        return scene == null ? 0 : scene.z();
    }

    @Override
    public void showLayer(int layer) {
        if (scene != null) {
            wantedZ = scene.stack().heights().applyAsDouble(Math.max(0, Math.min(layerCount() - 1, layer)));
            showWantedLayer();
            render();
        }
    }

    @Override
    public void showMode(String id) {
        updateModes(id);
    }

    @Override
    public List<LayerPicture> pictures() {
        return scene == null ? List.of() : scene.pictures();
    }

    @Override
    public List<Contour> contours() {
        return scene == null ? List.of() : scene.contours();
    }

    @Override
    public Optional<Contour> selectedContour() {
        return session.inspected().filter(Contour.class::isInstance).map(Contour.class::cast);
    }

    @Override
    public void select(Contour contour) {
        session.select(List.of(contour.part().source()));
        session.inspect(contour);
    }

    @Override
    public LayerWindow window() {
        return camera.window();
    }

    @Override
    public void redraw() {
        panes.forEach(pane -> pane.picture().repaint());
    }

    @Override
    public void reload() {
        source = null;
        render();
    }

    @Override
    public void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    Camera camera() {
        return camera;
    }

    Map<HandlePart.Key, LayerHandle> handles() {
        return handles;
    }

    Optional<Grid> grid() {
        return pictures().stream().flatMap(picture -> picture.grid().stream()).findFirst();
    }

    boolean showsContours() {
        return controls.contours.getSelection();
    }

    void stepLayer(int steps) {
        if (scene != null) {
            showLayer(scene.stack().layerAt(wantedZ) + steps);
        }
    }

    void deselect() {
        selectedContour().ifPresent(contour -> session.select(session.selection()));
    }

    void pointAt(Pane pane, Point pointer) {
        readout.pointAt(pane, pointer);
        readout.update(window());
    }

    private void sessionChanged(DesignSession.Change change) {
        switch (change) {
            case GRADED, JOB -> {
                source = null;
                updateModes(null);
            }
            case MODEL -> updateOverlays();
            case SELECTION -> {
                updateOverlays();
                notifyListeners();
            }
            case PROBLEMS -> render();
            case PLACE -> goToPlace();
            default -> {}
        }
    }

    private void goToPlace() {
        session.place().ifPresent(place -> {
            wantedZ = place.centre(2);
            if (scene != null) {
                camera.reveal(place.centre(0), place.centre(1));
            }
        });
        redraw();
        render();
    }

    /** Offers the modes that apply, and chooses the one of an id, or else the present one, or else the first. */
    private void updateModes(String id) {
        List<Additions.Mode> offered = additions.modes(session);
        Additions.Mode chosen = offered.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElse(offered.contains(mode) ? mode : offered.get(0));
        controls.showModes(offered, chosen);
        if (chosen != mode) {
            mode = chosen;
            source = null;
            controls.refill(
                    () -> SafeRunner.run(() -> chosen.instance().createControls(this, controls.bar, controls.side)));
            updateOverlays();
        }
        render();
    }

    private void windowChanged() {
        panes.forEach(Pane::update);
        readout.update(window());
        render();
    }

    private void render() {
        if (!isVisible) {
            return;
        }
        Optional<GradedDesign> design = session.graded();
        Optional<JobSetup> job = session.jobSetup();
        Optional<String> error = session.problems().stream()
                .filter(problem -> problem.isError() && (!session.isCurrent() || job.isEmpty()))
                .map(Problem::message)
                .findFirst();
        if (design.isEmpty() || job.isEmpty()) {
            renderer.cancel();
            showNothing(error.orElse(""));
            return;
        }
        error.ifPresent(cause -> controls.showMessage("Shown as it was before this error: " + cause));
        if (source == null) {
            source =
                    new Renderer.Source(design.get(), job.get(), mode.instance().loader(this));
            camera.setBounds(design.get().bounds());
            wantedZ = Double.isNaN(wantedZ) ? design.get().bounds().centre(2) : wantedZ;
        }
        renderer.request(new Renderer.Request(source, wantedZ, window()));
    }

    private void show(Renderer.Frame frame) {
        boolean isNew = scene != frame.scene();
        scene = frame.scene();
        setPaneCount(Math.max(1, frame.images().size()));
        for (int at = 0; at < frame.images().size(); at++) {
            panes.get(at).picture().show(pictures().get(at), frame.images().get(at), frame.window());
        }
        if (isNew) {
            if (session.isCurrent()) {
                controls.showMessage("");
            }
            showWantedLayer();
            selectedContour().flatMap(scene::successor).ifPresentOrElse(session::inspect, this::deselect);
            updateOverlays();
            notifyListeners();
        }
        readout.update(window());
    }

    private void showWantedLayer() {
        int layer = scene.stack().layerAt(wantedZ);
        controls.showLayer(layer, layerCount(), scene.stack().heights().applyAsDouble(layer), grid().isPresent());
    }

    private void showNothing(String cause) {
        scene = null;
        panes.forEach(pane -> pane.picture().clear());
        controls.showMessage(cause.isEmpty() ? "Reading the design\u2026" : "No layer can be shown: " + cause);
        deselect();
        updateOverlays();
        notifyListeners();
    }

    private void setPaneCount(int count) {
        if (count != panes.size()) {
            readout.pointAt(null, null);
            while (panes.size() > count) {
                panes.remove(count).dispose();
            }
            while (panes.size() < count) {
                panes.add(new Pane(controls.panes, domain, this));
            }
            controls.panes.layout();
        }
    }

    private void updateOverlays() {
        if (!isVisible) {
            return;
        }
        List<PaletteItem> items = additions.collect(mode, overlay -> overlay.palette(this));
        palette.show(items);
        Controls.reveal(controls.palette, !items.isEmpty());
        handles.clear();
        if (scene != null) {
            Map<List<Object>, Integer> copies = new HashMap<>();
            for (LayerHandle handle : additions.collect(mode, overlay -> overlay.handles(this))) {
                int copy = copies.merge(List.of(handle.element(), handle.name()), 1, Integer::sum);
                if (!handle.shape().isEmpty()) {
                    handles.put(new HandlePart.Key(handle.element(), handle.name(), copy), handle);
                }
            }
        }
        panes.forEach(Pane::update);
    }

    private void notifyListeners() {
        List.copyOf(listeners).forEach(listener -> SafeRunner.run(listener::run));
    }
}
