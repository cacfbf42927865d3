package org.ombre.importers.sections.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.geometry.nurbs.Loop;

/** Writes the sections of all parts as IGES curves, at the middle of each layer. */
public final class SectionsExporter implements Exporter {
    private static final double USUAL_LAYER = 0.1;
    /** Any will do, since only curves are written. */
    private static final double CHORD = 1e-3;

    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        double[] changes = settings.numbers("layers-from");
        double cusp = settings.number("cusp");
        // A layer as high as the design leaves a stack's own layers undivided.
        boolean keepsOwn = Heights.ownLevels(design).length > 0 && changes.length == 0 && cusp == 0;
        double usual = keepsOwn ? design.bounds().size(2) : USUAL_LAYER;
        Heights heights =
                Heights.fitted(design, settings.has("layer") ? settings.number("layer") : usual, changes, cusp);
        LayerPlan plan = new LayerPlan(design, heights, new LayerPlan.Curves(settings.flag("exact"), CHORD, 0), work);
        plan.prepare(0, heights.count());
        IgesText text = new IgesText(heights);
        work.begin("Writing sections", heights.count());
        Parallel.<List<Loop>>inOrder(
                0,
                heights.count(),
                work,
                () -> layer -> plan.regions(layer).all().stream()
                        .flatMap(region -> region.curves().loops().stream())
                        .toList(),
                (layer, loops) -> loops.forEach(loop -> loop.curves().forEach(text::add)));
        text.write(out);
        return new TreeMap<>(Map.of("sections", (double) heights.count(), "curves", (double) text.curveCount()));
    }
}
