package org.ombre.ui.layers.internal;

import java.util.function.Supplier;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ombre.core.io.Numbers;
import org.ombre.ui.forms.Form;
import org.ombre.ui.layers.Contour;

/** The facts of the selected contour. */
public final class ContourSection extends AbstractPropertySection {
    private Form form;
    private Contour contour;

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        form = new Form(parent);
        row("Part", () -> contour.part().name());
        row("Kind", () -> contour.isHole() ? "Hole" : contour.depth() == 0 ? "Outline" : "Island");
        row("Height", () -> millimetres(contour.z()));
        row("Enclosed area", () -> Numbers.rounded(Area.ofRing(contour.ring().getCoordinates()), 5) + " mm\u00b2");
        row("Length", () -> millimetres(contour.ring().getLength()));
        row("Size", () -> {
            Envelope box = contour.ring().getEnvelopeInternal();
            return number(box.getWidth()) + " \u00d7 " + millimetres(box.getHeight());
        });
        row("Centre", () -> {
            Coordinate centre = Centroid.getCentroid(contour.ring().getFactory().createPolygon(contour.ring()));
            return number(centre.x) + ", " + millimetres(centre.y);
        });
        row("Vertices", () -> "" + (contour.ring().getNumPoints() - 1));
        row("Nesting depth", () -> "" + contour.depth());
        row("Children", () -> "" + contour.children());
    }

    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        super.setInput(part, selection);
        if (selection instanceof IStructuredSelection chosen && chosen.getFirstElement() instanceof Contour selected) {
            contour = selected;
        }
    }

    @Override
    public void refresh() {
        form.refresh();
        form.body().requestLayout();
    }

    private void row(String label, Supplier<String> value) {
        form.value(label, () -> contour == null ? "" : value.get());
    }

    private static String millimetres(double length) {
        return number(length) + " mm";
    }

    private static String number(double length) {
        return Numbers.decimals(length, 3);
    }
}
