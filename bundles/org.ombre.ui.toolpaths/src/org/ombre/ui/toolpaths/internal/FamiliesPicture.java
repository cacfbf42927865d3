package org.ombre.ui.toolpaths.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedPart;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRegions;
import org.ombre.core.raster.Region;
import org.ombre.model.contours.ContourLayer;
import org.ombre.representations.contours.ContourLayers;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** The sub-regions of one layer, filled or as a wireframe, in the colours of their mixes. */
record FamiliesPicture(
        Map<GradedPart, ContourLayer> layers, List<SubRegion> regions, List<BaseMaterial> legend, boolean isFilled)
        implements LayerPicture {

    /** The hierarchy is that of each part's whole section. Only what is printed is divided, as a machine does it. */
    static FamiliesPicture of(LayerPlan plan, int layer, Subdivision subdivision, boolean isFilled, Work work) {
        double z = plan.heights().middle(layer);
        LayerRegions cut = plan.regions(layer);
        Map<GradedPart, ContourLayer> layers = new LinkedHashMap<>();
        for (Region region : cut.all()) {
            work.checkCancelled();
            layers.put(region.part(), ContourLayers.at(region.part().shape(), z));
        }
        List<SubRegion> regions = new ArrayList<>();
        cut.each(region -> divide(region, z, subdivision, work), (made, copy, dx, dy) -> moved(made, dx, dy))
                .forEach(regions::addAll);
        return new FamiliesPicture(layers, regions, plan.design().materials(), isFilled);
    }

    private static List<SubRegion> divide(Region region, double z, Subdivision subdivision, Work work) {
        work.checkCancelled();
        return Rings.polygons(region.printed()).stream()
                .flatMap(island -> subdivision.divide(island, region.part().field(), z).stream())
                .toList();
    }

    private static List<SubRegion> moved(List<SubRegion> regions, double dx, double dy) {
        return regions.stream().map(region -> region.moved(dx, dy)).toList();
    }

    @Override
    public void draw(Graphics graphics, LayerWindow window) {
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        graphics.setLineWidth(isFilled ? 1 : 2);
        for (SubRegion region : regions) {
            Color color = MixLabels.color(legend, region.mix());
            graphics.setForegroundColor(color);
            graphics.setBackgroundColor(color);
            if (isFilled) {
                window.fill(graphics, region.area());
            }
            // Also when filled, or the background would shine through the smoothed borders.
            window.outline(graphics, region.area());
        }
        graphics.popState();
    }

    @Override
    public String describe(double x, double y) {
        return regions.stream()
                .filter(region -> SimplePointInAreaLocator.containsPointInPolygon(new Coordinate(x, y), region.area()))
                .reduce((earlier, later) -> later)
                .map(region -> "sub-region " + region.band() + ": " + MixLabels.text(legend, region.mix()))
                .orElse("");
    }
}
