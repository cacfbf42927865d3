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
import org.ombre.core.section.Levels;
import org.ombre.core.section.ShapeSections;
import org.ombre.geometry.nurbs.Loop;

/** Writes the sections of all parts as IGES curves, at the middle of each layer. */
public final class SectionsExporter implements Exporter {
    private static final double USUAL_LAYER = 0.1;

    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        // A layer as high as the design leaves a stack's own layers undivided.
        boolean keepsOwn =
                Levels.own(design).length > 0 && !settings.has("layers-from") && settings.number("cusp") == 0;
        double usual = keepsOwn ? design.bounds().size(2) : USUAL_LAYER;
        Levels levels = Levels.of(design, settings.has("layer") ? settings.number("layer") : usual, settings);
        List<ShapeSections> parts = design.parts().stream()
                .map(part -> new ShapeSections(part.shape(), levels.middles(), settings.flag("exact"), work))
                .toList();
        for (ShapeSections part : parts) {
            part.prepare(0, levels.count());
        }
        IgesText text = new IgesText(levels);
        work.begin("Writing sections", levels.count());
        Parallel.<List<Loop>>inOrder(
                0,
                levels.count(),
                work,
                () -> layer -> parts.stream()
                        .flatMap(part -> part.at(layer).loops().stream())
                        .toList(),
                (layer, loops) -> loops.forEach(loop -> loop.curves().forEach(text::add)));
        text.write(out);
        return new TreeMap<>(Map.of("sections", (double) levels.count(), "curves", (double) text.curveCount()));
    }
}
