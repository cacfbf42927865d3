package org.ombre.ui.scene.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.shape.Shape;
import org.ombre.model.Part;
import org.ombre.model.Pose;
import org.ombre.render.Overlay;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.scene.OrbitCanvas;

/** The page's own overlays: helper parts, the selected parts, and the place of a problem. */
final class Marks {
    private static final int HELPER_COLOR = 0x35b58a;
    private static final int PLACE_COLOR = 0xff2bd6;

    private final DesignSession session;
    private final OrbitCanvas canvas;
    private final Runnable changed;
    private final LatestTask reading = new LatestTask("Reading helper parts");
    /** By the parts of a snapshot. */
    private Map<Part, Shape> helpers = Map.of();

    Marks(DesignSession session, OrbitCanvas canvas, Runnable changed) {
        this.session = session;
        this.canvas = canvas;
        this.changed = changed;
        canvas.addListener(SWT.Dispose, event -> reading.cancel());
    }

    void readHelpers(GradedDesign design) {
        reading.submit(
                work -> helpersOf(design, work),
                found -> {
                    helpers = found;
                    changed.run();
                },
                failure -> canvas.setMessage(failure.getMessage()));
    }

    List<Overlay> overlays() {
        List<Overlay> overlays = new ArrayList<>();
        int accent = canvas.theme().accent();
        helpers.forEach((part, shape) ->
                overlays.add(new Overlay.Ghost(shape.solid().skin(), isSelected(part) ? accent : HELPER_COLOR)));
        List<GradedPart> parts = session.graded().map(GradedDesign::parts).orElse(List.of());
        List<EObject> elements = elementsOf(parts);
        List<EObject> selected = session.selection().stream()
                .flatMap(each -> session.evaluated(each).stream())
                .toList();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index).source();
            if (isSelected(part)
                    || selected.contains(
                            part.getPoses().size() == 1 ? part.getPoses().get(0) : elements.get(index))) {
                overlays.add(new Overlay.Outline(index, accent));
            }
        }
        session.place().ifPresent(box -> overlays.add(new Overlay.Marker(box, PLACE_COLOR)));
        return overlays;
    }

    /** What a click on each copy selects: its pose if its part has several, and otherwise the part. */
    static List<EObject> elementsOf(List<GradedPart> copies) {
        List<EObject> elements = new ArrayList<>();
        copies.stream()
                .map(GradedPart::source)
                .distinct()
                .forEach(part -> elements.addAll(part.getPoses().size() > 1 ? part.getPoses() : List.of(part)));
        return elements;
    }

    /** Among several parts, the one whose composition is being edited counts too. */
    private boolean isSelected(Part copy) {
        boolean isAlone = session.design().getParts().size() == 1;
        return session.original(copy)
                .filter(part -> session.selection().stream()
                        .anyMatch(each -> each == part
                                || !isAlone && !(each instanceof Pose) && EcoreUtil.isAncestor(part, each)))
                .isPresent();
    }

    private static Map<Part, Shape> helpersOf(GradedDesign design, Work work) {
        Map<Part, Shape> found = new LinkedHashMap<>();
        for (Part part : design.source().getParts()) {
            try {
                if (part.isHelper()) {
                    found.put(part, GradedDesign.shapeOf(part, work));
                }
            } catch (InputException e) {
                // A helper that cannot be read has no ghost. It is an error of the design where a composition uses it.
                work.report(e.toProblem());
            }
        }
        return found;
    }
}
