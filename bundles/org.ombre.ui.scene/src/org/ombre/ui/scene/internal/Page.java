package org.ombre.ui.scene.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.joml.Vector3d;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.geometry.Box;
import org.ombre.render.Cut;
import org.ombre.render.Hit;
import org.ombre.render.Overlay;
import org.ombre.render.Scene;
import org.ombre.render.View;
import org.ombre.render.Viewport;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.scene.OrbitCanvas;
import org.ombre.ui.scene.ScenePage;

/** The 3D page: a canvas that follows the session, between its controls. */
public final class Page implements DesignPage, ScenePage {
    private final Map<Object, List<Overlay>> overlays = new LinkedHashMap<>();
    private final Set<Object> hiders = new HashSet<>();
    private DesignSession session;
    private OrbitCanvas canvas;
    private ViewBar viewBar;
    private CutBar cutBar;
    private Picker picker;
    private Marks marks;
    private Readout readout;

    @Override
    public void create(Composite parent, DesignSession opened) {
        session = opened;
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        Composite top = bar(body);
        picker = new Picker(bar(body));
        canvas = new OrbitCanvas(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        viewBar = new ViewBar(top, canvas, session, this::change);
        cutBar = new CutBar(bar(body), canvas, session::graded, this::change);
        readout = new Readout(bar(body), canvas, session);
        marks = new Marks(session, canvas, this::showOverlays);
        canvas.makeCutDraggable(cut -> cutBar.update());
        canvas.addClickListener(this::click);
        canvas.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                stopPicking();
            }
        });
        session.listen(canvas, this::follow);
        showDesign();
        showPlace();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public OrbitCanvas canvas() {
        return canvas;
    }

    @Override
    public void setOverlays(Object owner, List<Overlay> list) {
        overlays.compute(owner, (key, old) -> list.isEmpty() ? null : List.copyOf(list));
        showOverlays();
    }

    @Override
    public void setPartsHidden(Object owner, boolean hidden) {
        if (hidden ? hiders.add(owner) : hiders.remove(owner)) {
            showOverlays();
        }
    }

    @Override
    public void startPicking(String prompt, Consumer<Hit> picked, Runnable ended) {
        if (canvas.isDisposed()) {
            return;
        }
        stopPicking();
        Scene before = canvas.scene();
        change(before.withView(View.CUTAWAY).withCut(Optional.empty()));
        picker.start(prompt, picked, () -> {
            change(canvas.scene().withView(before.view()).withCut(before.cut()));
            canvas.setCursor(null);
            ended.run();
        });
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        canvas.setFocus();
    }

    @Override
    public void stopPicking() {
        if (!canvas.isDisposed()) {
            picker.stop();
        }
    }

    private static Composite bar(Composite body) {
        Composite bar = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    private void follow(DesignSession.Change change) {
        switch (change) {
            case GRADED -> showDesign();
            case SELECTION -> showOverlays();
            case PLACE -> showPlace();
            case PROBLEMS -> showState();
            default -> {}
        }
    }

    private void click(Hit hit) {
        if (!picker.offer(hit)) {
            List<GradedPart> copies = session.graded().map(GradedDesign::parts).orElse(List.of());
            int index = copies.indexOf(hit.part());
            session.original(
                            index < 0
                                    ? hit.part().source()
                                    : Marks.elementsOf(copies).get(index))
                    .ifPresent(element -> session.select(List.of(element)));
        }
    }

    /** A section needs a plane. */
    private void change(Scene scene) {
        boolean needsCut = scene.view() == View.SECTION
                && scene.cut().isEmpty()
                && !canvas.extent().isEmpty();
        canvas.setScene(needsCut ? scene.withCut(cutBar.through(2)) : scene);
        viewBar.update();
        cutBar.update();
    }

    private void showDesign() {
        session.graded().ifPresent(design -> {
            Box before = canvas.extent();
            canvas.setDesign(design);
            Scene scene = canvas.scene().withMaterial(viewBar.offer(design.materials()));
            Optional<Cut> cut = before.isEmpty() ? Optional.of(cutBar.through(1)) : scene.cut();
            change(scene.withCut(design.bounds().equals(before) ? cut : cut.map(plane -> keptWithin(design, plane))));
            marks.readHelpers(design);
        });
        showOverlays();
        showState();
    }

    /** A cut stays where it is unless it now misses the design, or takes away all of a copy that has a pose. */
    private static Cut keptWithin(GradedDesign design, Cut cut) {
        int axis = cut.axis();
        Box box = design.bounds();
        boolean hidesCopy = design.parts().stream()
                .anyMatch(part ->
                        part.posing() != null && cut.kept(part.shape().bounds()).size(axis) == 0);
        return cut.position() > box.min(axis) && cut.position() < box.max(axis) && !hidesCopy
                ? cut
                : cut.at(Cut.usualPosition(design, axis));
    }

    private void showState() {
        Optional<Problem> error =
                session.problems().stream().filter(Problem::isError).findFirst();
        if (session.graded().isPresent()) {
            canvas.setMessage("");
        } else {
            canvas.setMessage(
                    error.isPresent()
                            ? "Nothing can be drawn until the design's errors are mended."
                            : "Reading the parts...");
        }
        readout.setError(session.isCurrent() ? Optional.empty() : error);
    }

    /** Opens the part at the place, and turns to it if it is out of sight. */
    private void showPlace() {
        session.place().filter(box -> !box.isEmpty()).ifPresent(box -> {
            canvas.scene().cut().ifPresent(cut -> change(canvas.scene().withCut(cut.at(box.centre(cut.axis())))));
            Viewport viewport = canvas.viewport();
            Vector3d centre = viewport.toPicture(new Vector3d(box.centre(0), box.centre(1), box.centre(2)));
            if (!canvas.getClientArea().contains((int) centre.x, (int) centre.y)) {
                canvas.fit();
            }
        });
        showOverlays();
    }

    private void showOverlays() {
        if (!canvas.isDisposed()) {
            List<Overlay> all = marks.overlays();
            overlays.values().forEach(all::addAll);
            if (!all.equals(canvas.scene().overlays())
                    || hiders.isEmpty() != canvas.scene().showsParts()) {
                canvas.setScene(canvas.scene().withOverlays(all).withParts(hiders.isEmpty()));
            }
        }
    }
}
