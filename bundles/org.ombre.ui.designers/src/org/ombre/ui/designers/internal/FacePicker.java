package org.ombre.ui.designers.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.ombre.core.design.Elements;
import org.ombre.core.design.FaceChoices;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Poses;
import org.ombre.core.design.Scalars;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.model.Configurable;
import org.ombre.model.FaceChoice;
import org.ombre.render.Hit;
import org.ombre.render.Overlay;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.Tasks;
import org.ombre.ui.scene.ScenePage;

/** Lets the user click faces on the 3D page into a composition or scalar and out again, and tints those that are in. */
final class FacePicker {
    private static final int TINT = 0xffd400;

    private final DesignSession session;
    private final Configurable owner;
    private final ScenePage page;
    private final LatestTask tinting = new LatestTask("Showing faces");
    private boolean isActive = true;

    /** @param covering the signatures of the chosen faces that were under the click */
    private record Click(FaceChoice face, List<String> covering) {}

    private FacePicker(DesignSession session, Configurable owner) {
        this.session = session;
        this.owner = owner;
        page = ScenePage.show(session);
    }

    static void start(DesignSession session, Configurable owner) {
        FacePicker picker = new FacePicker(session, owner);
        picker.page.startPicking(
                "Click faces of " + Elements.partOf(owner).getName() + " to choose them, and again to let them go.",
                picker::toggle,
                picker::end);
        session.listen(picker.page.canvas(), change -> {
            if (picker.isActive && change == DesignSession.Change.MODEL) {
                picker.tint();
            }
        });
        picker.tint();
    }

    private void toggle(Hit hit) {
        if (hit.triangle() == Hit.INSIDE
                || session.original(hit.part().source())
                        .filter(Elements.partOf(owner)::equals)
                        .isEmpty()) {
            return;
        }
        // A copy has the triangles of its original, in the same order.
        Shape shape = hit.part().original().shape();
        Configurable copy = Owners.detached(session, owner, Configurable.class);
        Tasks.start(
                "Finding the face",
                work -> {
                    Faces faces = FaceChoices.offered(copy, shape);
                    return new Click(
                            FaceChoices.newChoice(faces, faces.ofTriangle(hit.triangle())),
                            Scalars.facesOf(copy).stream()
                                    .map(FaceChoice::getSignature)
                                    .filter(signature -> Faces.find(shape, signature)
                                            .filter(found -> found.get(hit.triangle()))
                                            .isPresent())
                                    .toList());
                },
                this::apply);
    }

    private void apply(Click click) {
        Predicate<FaceChoice> isClicked = choice -> click.covering.contains(choice.getSignature())
                || choice.getSignature().equals(click.face.getSignature());
        if (DesignSession.of(owner).isEmpty()) {
            return;
        }
        if (Scalars.facesOf(owner).stream().anyMatch(isClicked)) {
            session.edit("Remove Face", () -> Scalars.facesOf(owner).removeIf(isClicked));
        } else {
            session.edit("Choose Face", () -> Scalars.facesOf(owner).add(click.face));
        }
    }

    private void tint() {
        if (DesignSession.of(owner).isEmpty() || !FaceChoices.apply(owner)) {
            page.stopPicking();
            return;
        }
        Configurable copy = Owners.detached(session, owner, Configurable.class);
        tinting.submit(
                work -> {
                    Shape shape = GradedDesign.shapeOf(Elements.partOf(copy), work);
                    BitSet triangles = FaceChoices.triangles(Scalars.facesOf(copy), shape);
                    Mesh faces = shape.solid().skin().filtered(triangles::get);
                    return triangles.isEmpty()
                            ? List.<Overlay>of()
                            : Poses.matrices(Elements.partOf(copy)).stream()
                                    .<Overlay>map(pose -> new Overlay.Highlight(faces.transformed(pose), TINT))
                                    .toList();
                },
                overlays -> page.setOverlays(this, overlays),
                failure -> page.setOverlays(this, List.of()));
    }

    private void end() {
        isActive = false;
        tinting.cancel();
        page.setOverlays(this, List.of());
    }
}
