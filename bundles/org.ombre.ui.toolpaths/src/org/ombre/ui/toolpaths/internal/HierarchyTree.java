package org.ombre.ui.toolpaths.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.ombre.core.design.GradedPart;
import org.ombre.model.contours.Contour;
import org.ombre.model.contours.ContourLayer;
import org.ombre.representations.contours.ContourLayers;
import org.ombre.ui.layers.LayerPage;

/** The contours of the layer on show as parents and children, each with its family and the mix on it. */
final class HierarchyTree {
    private final LayerPage page;
    private final Tree tree;
    private FamiliesPicture shown;

    private record Row(GradedPart part, Vector3dc point) {}

    HierarchyTree(Composite parent, LayerPage page) {
        this.page = page;
        tree = new Tree(parent, SWT.SINGLE | SWT.BORDER);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Row row) {
                select(row);
            }
        });
        page.listen(tree, this::update);
    }

    private void update() {
        if (!page.pictures().isEmpty()
                && page.pictures().get(0) instanceof FamiliesPicture picture
                && picture != shown) {
            shown = picture;
            tree.removeAll();
            picture.layers().forEach((part, layer) -> {
                TreeItem root = new TreeItem(tree, SWT.NONE);
                root.setText(part.name());
                layer.getContours().forEach(contour -> add(root, part, layer, contour));
                expand(root);
            });
        }
    }

    private void add(TreeItem parent, GradedPart part, ContourLayer layer, Contour contour) {
        int family = 0;
        while (!ContourLayers.contours(layer.getFamilies().get(family)).contains(contour)) {
            family++;
        }
        int hole = layer.getFamilies().get(family).getHoles().indexOf(contour);
        Vector3d point = new Vector3d(contour.getPoints()[0], contour.getPoints()[1], layer.getZ());
        double[] mix = new double[shown.legend().size()];
        part.field().fractionsAt(point.x, point.y, point.z, mix);
        TreeItem item = new TreeItem(parent, SWT.NONE);
        item.setText((hole < 0 ? "Family " + (family + 1) : "Hole " + (hole + 1)) + ": "
                + MixLabels.text(shown.legend(), mix));
        item.setData(new Row(part, point));
        contour.getChildren().forEach(child -> add(item, part, layer, child));
    }

    /** From the top down, since an item within a collapsed one does not open. */
    private static void expand(TreeItem item) {
        item.setExpanded(true);
        Arrays.stream(item.getItems()).forEach(HierarchyTree::expand);
    }

    /** Its assignment if it has one, else the contour itself. */
    private void select(Row row) {
        Geometry point = new GeometryFactory()
                .createPoint(new Coordinate(row.point().x(), row.point().y()));
        Assignments.at(page.session(), row.part(), row.point())
                .ifPresentOrElse(
                        assignment -> page.session().select(List.of(assignment)),
                        () -> page.contours().stream()
                                .filter(contour ->
                                        contour.part().name().equals(row.part().name()))
                                .min(Comparator.comparingDouble(
                                        contour -> contour.ring().distance(point)))
                                .ifPresent(page::select));
    }
}
