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
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.model.contours.ContourFamily;
import org.ombre.model.contours.ContourLayer;
import org.ombre.representations.contours.ContourLayers;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.Subdivision;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** The sub-regions of one layer, filled or as a wireframe, in the colours of their mixes. */
record FamiliesPicture(
        Map<GradedPart, ContourLayer> layers, List<Region> regions, List<BaseMaterial> legend, boolean isFilled)
        implements LayerPicture {

    record Region(Polygon area, int band, double[] mix) {}

    static FamiliesPicture of(GradedDesign design, double z, Subdivision subdivision, boolean isFilled, Work work) {
        Map<GradedPart, ContourLayer> layers = new LinkedHashMap<>();
        List<Region> regions = new ArrayList<>();
        for (GradedPart part : design.parts()) {
            work.checkCancelled();
            ContourLayer layer = ContourLayers.at(part.shape(), z);
            ContourLayers.divide(layer, part.field(), subdivision);
            layers.put(part, layer);
            for (ContourFamily family : layer.getFamilies()) {
                family.getRegions()
                        .forEach(region -> regions.add(
                                new Region(Rings.polygon(region.getRings()), region.getBand(), region.getFractions())));
            }
        }
        return new FamiliesPicture(layers, regions, design.materials(), isFilled);
    }

    @Override
    public void draw(Graphics graphics, LayerWindow window) {
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        graphics.setLineWidth(isFilled ? 1 : 2);
        for (Region region : regions) {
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
