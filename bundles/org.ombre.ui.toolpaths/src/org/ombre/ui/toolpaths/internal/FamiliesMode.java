package org.ombre.ui.toolpaths.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Spinner;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Resolution;
import org.ombre.core.edit.ContourEdits;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.LayerPlan;
import org.ombre.model.Material;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.representations.contours.ContourTracks;
import org.ombre.toolpaths.Subdivision;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerStack;
import org.ombre.ui.layers.PaletteItem;

/** A layer's contour families: their tree, their sub-regions, and a palette of materials to drop on their contours. */
public final class FamiliesMode implements LayerMode {
    /** For a machine whose resolution is finer, as the representation has it. */
    private static final double FINEST_NOZZLE = 0.2;

    private Combo method;
    private Spinner count;
    private Button filled;

    @Override
    public void createControls(LayerPage page, Composite bar, Composite side) {
        Composite row = new Composite(bar, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(5).margins(6, 3).applyTo(row);
        WidgetFactory.label(SWT.NONE).text("Sub-regions").create(row);
        method = new Combo(row, SWT.READ_ONLY);
        method.setItems("Level lines", "Offsets", "Radial lines");
        method.select(0);
        method.setToolTipText("For this picture. A job has its own settings 'method' and 'count'.");
        count = new Spinner(row, SWT.BORDER);
        count.setToolTipText("Their number; 0 makes each about as wide as the job's resolution");
        filled = WidgetFactory.button(SWT.CHECK)
                .text("Filled")
                .tooltip("Filled, or as a wireframe")
                .create(row);
        filled.setSelection(true);
        Stream.of(method, count, filled).forEach(control -> control.addListener(SWT.Selection, event -> page.reload()));
        new HierarchyTree(side, page);
    }

    @Override
    public Loader loader(LayerPage page) {
        Subdivision.Method chosen = Subdivision.Method.values()[method.getSelectionIndex()];
        int number = count.getSelection();
        boolean isFilled = filled.getSelection();
        return (design, job, work) -> {
            Resolution resolution = job.machine().apply(machine -> machine.resolution(job.settings()));
            Subdivision subdivision = new Subdivision(chosen, number, Math.max(FINEST_NOZZLE, resolution.x()), 0);
            LayerPlan plan =
                    new LayerPlan(design, job.machine().apply(machine -> machine.heights(design, job.settings())));
            // Here, so that the tree and the palette find the tracks ready.
            design.parts().stream()
                    .filter(part -> !Assignments.of(part.source()).isEmpty())
                    .forEach(Assignments::tracks);
            return LayerStack.of(
                    plan.heights(),
                    (layer, step) -> List.of(FamiliesPicture.of(plan, layer, subdivision, isFilled, step)));
        };
    }

    @Override
    public List<PaletteItem> palette(LayerPage page) {
        DesignSession session = page.session();
        List<PaletteItem> items = new ArrayList<>();
        session.graded().ifPresent(design -> {
            for (int index = 0; index < design.materials().size(); index++) {
                BaseMaterial shown = design.materials().get(index);
                session.original(design.source().getMaterials().get(index))
                        .ifPresent(material -> items.add(new PaletteItem(
                                "Materials",
                                shown.name(),
                                "Drop it on a contour. The part is then graded by contour families.",
                                shown.color(),
                                place -> drop(session, place, material))));
            }
        });
        return items;
    }

    /** Those of the assignments whose representative layer is on show. */
    @Override
    public List<LayerHandle> handles(LayerPage page) {
        DesignSession session = page.session();
        double reach = session.jobSetup()
                .map(job -> 0.51 * job.settings().number(Machine.LAYER))
                .orElse(0.0);
        List<LayerHandle> handles = new ArrayList<>();
        for (GradedPart part : session.graded().map(GradedDesign::parts).orElse(List.of())) {
            for (ContourAssignment assignment :
                    session.original(part.source()).map(Assignments::of).orElse(List.of())) {
                Vector3d point = ContourTracks.pointOf(assignment, part.shape());
                if (Math.abs(point.z - page.z()) <= reach) {
                    handles.add(new LayerHandle(
                            assignment,
                            name(assignment),
                            new GeometryFactory().createPoint(new Coordinate(point.x, point.y)),
                            (dx, dy) -> ContourEdits.move(assignment, new Vector3d(point).add(dx, dy, 0), part.shape())
                                    .apply(Work.silent())));
                }
            }
        }
        return handles;
    }

    private static void drop(DesignSession session, PaletteItem.Place place, Material material) {
        Contour contour =
                place.contour().orElseThrow(() -> new InputException("drop a material on a contour, or within one"));
        ContourAssignment assignment =
                Assignments.assign(session, contour, new Coordinate(place.x(), place.y()), material);
        // Once the edit is over.
        Display.getCurrent()
                .asyncExec(() -> DesignSession.of(assignment).ifPresent(owner -> owner.select(List.of(assignment))));
    }

    private static String name(ContourAssignment assignment) {
        return assignment.getStops().stream()
                .flatMap(stop -> stop.getShares().stream())
                .filter(share -> share.getMaterial() != null)
                .map(share -> share.getMaterial().getName())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
