package org.ombre.ui.designers.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.design.Elements;
import org.ombre.core.design.FaceChoices;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Scalars;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.model.Configurable;
import org.ombre.model.FaceChoice;
import org.ombre.model.Part;
import org.ombre.ui.LatestTask;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** The chosen faces of a composition or scalar, with those that are lost marked. */
public final class FacesSection extends ElementSection<Configurable> {
    private final LatestTask search = new LatestTask("Finding faces");
    private Set<String> lost = Set.of();

    public FacesSection() {
        super(Configurable.class);
    }

    @Override
    protected Object structure(Configurable owner) {
        // The problems change when the part's file does, and with it what is lost.
        return List.of(
                FaceChoices.apply(owner),
                signatures(owner),
                session().problems().stream()
                        .filter(Problem::isError)
                        .map(Problem::message)
                        .toList());
    }

    @Override
    protected void fill(Form rows, Configurable owner) {
        search.cancel();
        lost = Set.of();
        if (!FaceChoices.apply(owner)) {
            return;
        }
        rows.heading("Faces");
        Button pick = rows.button("Pick Faces in 3D", () -> FacePicker.start(session(), owner));
        if (Scalars.facesOf(owner).isEmpty()) {
            rows.note("No face is chosen yet.");
            return;
        }
        Form table = rows.table(List.of("", ""));
        for (FaceChoice choice : Scalars.facesOf(owner)) {
            String name = "Face " + (Scalars.facesOf(owner).indexOf(choice) + 1);
            FormField field = table.value(
                            name, () -> (lost.contains(choice.getSignature()) ? "Lost: " : "") + describe(choice))
                    .check(() -> lost.contains(choice.getSignature())
                            ? "The part's file has no such face any more. Remove it, and pick again."
                            : "");
            // A long description must not widen the view.
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(field.control());
            field.control().setToolTipText(describe(choice));
            table.button("Remove", () -> edit("Remove Face", () -> EcoreUtil.remove(choice)))
                    .setToolTipText("Remove " + name);
        }
        Part part = Owners.detached(session(), Elements.partOf(owner), Part.class);
        List<String> signatures = signatures(owner);
        search.submit(
                work -> lostAmong(signatures, GradedDesign.shapeOf(part, work)),
                found -> {
                    lost = found;
                    if (!pick.isDisposed()) {
                        // While a face is lost, the 3D page still shows the old file.
                        pick.setEnabled(found.isEmpty());
                        rows.refresh();
                        rows.body().layout(true, true);
                    }
                },
                failure -> {}); // The session reports a part that cannot be read.
    }

    @Override
    public void dispose() {
        search.cancel();
        super.dispose();
    }

    private static Set<String> lostAmong(List<String> signatures, Shape shape) {
        return signatures.stream()
                .filter(signature -> {
                    try {
                        return Faces.find(shape, signature).isEmpty();
                    } catch (InputException damaged) {
                        return true;
                    }
                })
                .collect(Collectors.toSet());
    }

    private static List<String> signatures(Configurable owner) {
        return Scalars.facesOf(owner).stream().map(FaceChoice::getSignature).toList();
    }

    private static String describe(FaceChoice choice) {
        try {
            return Faces.describe(choice.getSignature());
        } catch (InputException e) {
            return "damaged in the design's file";
        }
    }
}
