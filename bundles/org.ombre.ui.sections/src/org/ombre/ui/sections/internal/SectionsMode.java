package org.ombre.ui.sections.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.raster.CurveSections;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.section.Deviation;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerStack;

/** The exact sections of the parts that have them, and how far a tessellation strays from those. */
public final class SectionsMode implements LayerMode {
    private static final int REPORTED_SECTIONS = 16;
    private static final String OWN = "Compare with…";

    /** In place of the parts' own triangles. */
    private Optional<Path> mesh = Optional.empty();

    @Override
    public boolean appliesTo(DesignSession session) {
        return session.graded().map(design -> !exactCopies(design).isEmpty()).orElse(true);
    }

    @Override
    public void createControls(LayerPage page, Composite bar, Composite side) {
        mesh = Optional.empty();
        Composite row = new Composite(bar, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(6, 3).applyTo(row);
        Button choose = WidgetFactory.button(SWT.TOGGLE)
                .text(OWN)
                .tooltip("A mesh file, in place of the part's own triangles")
                .create(row);
        choose.addListener(SWT.Selection, event -> {
            mesh = choose.getSelection() ? ask(row.getShell()) : Optional.empty();
            choose.setSelection(mesh.isPresent());
            choose.setText(mesh.map(file -> file.getFileName().toString().replace("&", "&&"))
                    .orElse(OWN));
            row.layout();
            page.reload();
        });
        WidgetFactory.button(SWT.PUSH)
                .text("Report")
                .tooltip("The deviation over the whole height")
                .onSelect(event -> report(page, row))
                .create(row);
        Label status = WidgetFactory.label(SWT.NONE)
                .layoutData(GridDataFactory.swtDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .create())
                .create(row);
        page.listen(status, () -> {
            if (!page.pictures().isEmpty() && page.pictures().get(0) instanceof SectionPicture picture) {
                status.setText(picture.worst().map(Deviation::summary).orElse("This layer cannot be cut exactly"));
            }
        });
    }

    @Override
    public Loader loader(LayerPage page) {
        Optional<Path> chosen = mesh;
        return (design, job, work) -> {
            Heights heights = job.machine().apply(machine -> machine.heights(design, job.settings()));
            List<List<GradedPart>> copies = exactCopies(design);
            List<Shape> meshes = copies.stream()
                    .map(alike -> tessellation(alike.get(0).shape(), chosen, work))
                    .toList();
            List<CurveSections> sections = copies.stream()
                    .map(alike -> new CurveSections(alike.get(0).shape(), heights.middles(), true, Work.silent()))
                    .toList();
            return LayerStack.of(heights, (layer, step) -> {
                List<SectionPicture.Pair> pairs = new ArrayList<>();
                for (int at = 0; at < copies.size(); at++) {
                    List<GradedPart> alike = copies.get(at);
                    MultiPolygon polygons = meshes.get(at).section(heights.middle(layer));
                    sections.get(at)
                            .exact(layer)
                            .map(exact -> new SectionPicture.Pair(
                                    exact, polygons, Deviation.between(exact, polygons, heights.middle(layer))))
                            .ifPresent(pair -> alike.forEach(copy -> pairs.add(
                                    pair.moved(copy.offsetFrom(alike.get(0)).orElseThrow()))));
                }
                return List.of(new SectionPicture(pairs));
            });
        };
    }

    private void report(LayerPage page, Composite owner) {
        Optional<Path> chosen = mesh;
        Tasks.<List<Deviation>>start(
                "Comparing sections",
                page.session(),
                (design, work) -> {
                    List<Deviation> rows = new ArrayList<>();
                    for (List<GradedPart> alike : exactCopies(design)) {
                        Shape shape = alike.get(0).shape();
                        rows.addAll(Deviation.of(shape, tessellation(shape, chosen, work), REPORTED_SECTIONS, work));
                    }
                    return rows;
                },
                rows -> {
                    if (!owner.isDisposed() && !rows.isEmpty()) {
                        new DeviationDialog(owner.getShell(), rows).open();
                    }
                });
    }

    /** The parts that have exact sections, with the copies that are cut alike in one list. */
    private static List<List<GradedPart>> exactCopies(GradedDesign design) {
        return LayerPlan.copies(design).stream()
                .filter(alike -> CurveSections.areExact(alike.get(0).shape()))
                .toList();
    }

    private static Shape tessellation(Shape shape, Optional<Path> file, Work work) {
        return file.map(path -> Shapes.read(new ShapeSource(path), shape.placement(), work))
                .orElse(shape);
    }

    private static Optional<Path> ask(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Compare with a Mesh");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
