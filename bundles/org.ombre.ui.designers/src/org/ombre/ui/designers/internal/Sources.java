package org.ombre.ui.designers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.geometry.NearestPoint;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerOverlay;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.PaletteItem;

/** Sources and regions on the layer page. One that is dropped goes over the part's composition, which stays within it. */
public final class Sources implements LayerOverlay {
    private static final int SOURCE_COLOR = 0xe4572e;
    private static final int REGION_COLOR = 0x2e86de;
    /** A new one reaches across this share of the part's width. */
    private static final double REACH = 0.2;

    @Override
    public List<PaletteItem> palette(LayerPage page) {
        DesignSession session = page.session();
        return List.of(
                source(session, "Point", "Material that fades with the distance from a point.", Map.of()),
                source(
                        session,
                        "Line",
                        "Material that fades with the distance from a line.",
                        Map.of("direction", "1,0,0")),
                source(
                        session,
                        "Plane",
                        "Material that fades with the distance from an upright plane.",
                        Map.of("direction", "1,0,0")),
                region(session, "Sphere"),
                region(session, "Box"),
                region(session, "Cylinder"));
    }

    @Override
    public List<LayerHandle> handles(LayerPage page) {
        DesignSession session = page.session();
        List<LayerHandle> handles = new ArrayList<>();
        for (GradedPart part : session.graded().map(GradedDesign::parts).orElse(List.of())) {
            session.original(part.source())
                    .ifPresent(live -> live.eAllContents().forEachRemaining(element -> {
                        if (element instanceof Composition composition) {
                            handles.addAll(SourceHandles.of(
                                    composition,
                                    part.shape().bounds(),
                                    page.z(),
                                    session.selection().contains(composition)));
                        }
                    }));
        }
        return handles;
    }

    private static PaletteItem source(
            DesignSession session, String name, String description, Map<String, String> settings) {
        return new PaletteItem("Sources", name, description, SOURCE_COLOR, place -> {
            Drop drop = Drop.at(session, place);
            Composition source = drop.cover(name.toLowerCase(Locale.ROOT), name + " source", settings);
            source.getStops().add(drop.stop(0));
            source.getStops().add(drop.stop(drop.reach / 4));
            Elements.putSettings(source, Map.of("fade", Numbers.exact(drop.reach)));
        });
    }

    private static PaletteItem region(DesignSession session, String name) {
        String shape = name.toLowerCase(Locale.ROOT);
        return new PaletteItem(
                "Regions",
                name,
                "Another composition within a " + shape + " with a soft edge.",
                REGION_COLOR,
                place -> {
                    Drop drop = Drop.at(session, place);
                    Composition region = drop.cover("region", name, Map.of("shape", shape));
                    double side = 2 * drop.reach;
                    Elements.putSettings(
                            region,
                            shape.equals("box")
                                    ? Map.of("size", SourceHandles.text(side, side, side))
                                    : Map.of("radius", Numbers.exact(drop.reach)));
                    Elements.putSettings(region, Map.of("edge", Numbers.exact(drop.reach / 4)));
                    Composition inside = Grading.named(Grading.MIX).newComposition();
                    inside.setName("Inside");
                    inside.getStops().add(drop.stop(0));
                    region.getChildren().add(inside);
                });
    }

    /** @param material the one of which there is least at the place, so that the drop shows */
    private record Drop(DesignSession session, Part part, PaletteItem.Place place, double reach, int material) {
        static Drop at(DesignSession session, PaletteItem.Place place) {
            GradedDesign design =
                    session.graded().orElseThrow(() -> new InputException("the design cannot be shown yet"));
            GradedPart target = design.partAt(place.x(), place.y(), place.z())
                    .orElseGet(() -> design.parts().stream()
                            .min(Comparator.comparingDouble(part ->
                                    new NearestPoint(part.shape().tree()).distance(place.x(), place.y(), place.z())))
                            .orElseThrow());
            double[] fractions = new double[design.materials().size()];
            target.field().fractionsAt(place.x(), place.y(), place.z(), fractions);
            int least = IntStream.range(0, fractions.length)
                    .boxed()
                    .min(Comparator.comparingDouble(index -> fractions[index]))
                    .orElseThrow();
            Box box = target.shape().bounds();
            Part part = session.original(target.source())
                    .orElseThrow(() -> new InputException("the part has been removed"));
            return new Drop(
                    session,
                    part,
                    place,
                    Numbers.parse(Numbers.rounded(REACH * Math.sqrt(box.size(0) * box.size(1)), 1)),
                    least);
        }

        Composition cover(String grading, String name, Map<String, String> settings) {
            List<String> taken = new ArrayList<>();
            part.eAllContents()
                    .forEachRemaining(
                            element -> taken.add(element instanceof Composition other ? other.getName() : ""));
            Composition beneath = part.getComposition();
            Composition added = Grading.named(grading).newComposition();
            added.setName(Designs.unusedName(name, taken));
            Elements.putSettings(added, settings);
            Elements.putSettings(added, Map.of("origin", SourceHandles.text(place.x(), place.y(), place.z())));
            part.setComposition(added);
            added.getChildren().add(beneath);
            Display.getCurrent()
                    .asyncExec(() -> DesignSession.of(added).ifPresent(owner -> owner.select(List.of(added))));
            return added;
        }

        Stop stop(double position) {
            Design design = session.design();
            return Mixes.pure(
                    design, position, Math.min(material, design.getMaterials().size() - 1));
        }
    }
}
