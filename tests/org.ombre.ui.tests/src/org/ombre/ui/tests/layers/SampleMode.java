package org.ombre.ui.tests.layers;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerStack;
import org.ombre.ui.layers.PaletteItem;

/** Adds to the layer page all that a plug-in can, for designs of one name. */
public final class SampleMode implements LayerMode {
    static final String ID = "org.ombre.ui.tests.sample";
    static final String DESIGN_NAME = "with additions";

    @Override
    public boolean appliesTo(DesignSession session) {
        return DESIGN_NAME.equals(session.design().getName());
    }

    @Override
    public void createControls(LayerPage page, Composite bar, Composite side) {
        Label count = new Label(side, SWT.NONE);
        page.listen(count, () -> count.setText(page.contours().size() + " contours"));
    }

    @Override
    public Loader loader(LayerPage page) {
        return (design, job, work) -> new LayerStack(
                12,
                layer -> layer + 0.5,
                (layer, step) -> List.of(
                        LayerPicture.ofDesign("This layer", design, layer + 0.5),
                        LayerPicture.ofDesign("Bottom", design, 0.1)));
    }

    @Override
    public List<PaletteItem> palette(LayerPage page) {
        return List.of(new PaletteItem(
                "Notes",
                "Note",
                "Describes the place",
                0x20a060,
                place -> page.session()
                        .design()
                        .setDescription(Math.round(place.x()) + " " + place.z() + " "
                                + place.contour().map(each -> each.depth()))));
    }

    @Override
    public List<LayerHandle> handles(LayerPage page) {
        Stop stop = page.session()
                .design()
                .getParts()
                .get(0)
                .getComposition()
                .getStops()
                .get(1);
        double start = stop.getPosition();
        return List.of(new LayerHandle(
                stop,
                "Depth",
                new GeometryFactory().createPoint(new Coordinate(20 - start, 0)),
                (dx, dy) -> stop.setPosition(start - dx)));
    }
}
