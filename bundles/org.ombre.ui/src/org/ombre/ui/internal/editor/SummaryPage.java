package org.ombre.ui.internal.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Labels;

/** The evaluated design in figures. */
public final class SummaryPage implements DesignPage {
    private Form form;

    @Override
    public void create(Composite parent, DesignSession session) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        form = new Form(scroller);
        ((GridLayout) form.body().getLayout()).marginWidth = 16;
        ((GridLayout) form.body().getLayout()).marginHeight = 16;
        scroller.setContent(form.body());
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Runnable update = () -> session.graded().ifPresent(graded -> {
            fill(graded);
            form.body().layout(true, true);
            scroller.setMinHeight(form.body().computeSize(500, SWT.DEFAULT).y);
        });
        update.run();
        session.listen(parent, change -> {
            if (change == DesignSession.Change.GRADED && parent.isVisible()) {
                update.run();
            }
        });
        parent.addListener(SWT.Show, event -> update.run());
    }

    @Override
    public void setFocus() {
        form.body().setFocus();
    }

    private void fill(GradedDesign graded) {
        form.clear();
        form.heading(graded.name());
        if (!graded.source().getDescription().isBlank()) {
            form.note(graded.source().getDescription());
        }
        form.value("Size", () -> Labels.size(graded.bounds()));
        form.value(
                "Materials",
                () -> graded.materials().stream().map(BaseMaterial::name).collect(Collectors.joining(", ")));
        for (GradedPart part : graded.originals()) {
            Shape shape = part.shape();
            List<GradedPart> copies = graded.parts().stream()
                    .filter(copy -> copy.original() == part)
                    .toList();
            Box box = graded.withParts(copies).bounds();
            form.heading("Part " + part.name());
            form.value("File", () -> part.source().getFile());
            if (copies.size() > 1) {
                form.value("Copies", () -> "" + copies.size());
            }
            form.value(
                    "Extent",
                    () -> Numbers.point(box.minX(), box.minY(), box.minZ()) + " to "
                            + Numbers.point(box.maxX(), box.maxY(), box.maxZ()) + " mm");
            form.value(
                    copies.size() > 1 ? "Volume of each" : "Volume", () -> Numbers.rounded(shape.volume(), 6) + " mm³");
            form.value("Triangles", () -> "" + shape.triangleCount());
            form.value("Bodies", () -> "" + shape.geometry().bodyCount());
            shape.warnings().forEach(warning -> form.note("On import: " + warning));
        }
    }
}
