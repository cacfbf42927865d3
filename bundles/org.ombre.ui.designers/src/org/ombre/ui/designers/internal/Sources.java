package org.ombre.ui.designers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Numbers;
import org.ombre.core.scalar.Handle;
import org.ombre.core.scalar.Handle.Measure;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerOverlay;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.PaletteItem;

/** The handles and palette items that designers and kinds of scalar declare, on the layer page. An item that is dropped goes over the part's composition, which stays within it. */
public final class Sources implements LayerOverlay {
    private static final int SOURCE_COLOR = 0xe4572e;
    private static final int REGION_COLOR = 0x2e86de;
    /** A new one reaches across this share of the part's width. */
    private static final double REACH = 0.2;

    @Override
    public List<PaletteItem> palette(LayerPage page) {
        List<PaletteItem> items = new ArrayList<>();
        for (Contribution<Designer> designer : ExtensionPoint.DESIGNERS.all()) {
            designer.children("palette").forEach(declared -> items.add(item(page.session(), designer, declared)));
        }
        return items;
    }

    @Override
    public List<LayerHandle> handles(LayerPage page) {
        DesignSession session = page.session();
        List<LayerHandle> handles = new ArrayList<>();
        for (GradedPart part : session.graded().map(GradedDesign::parts).orElse(List.of())) {
            session.original(part.source())
                    .ifPresent(live -> live.eAllContents().forEachRemaining(element -> {
                        if (element instanceof Configurable owner) {
                            handles.addAll(SourceHandles.of(
                                    owner, part, page.z(), session.selection().contains(owner)));
                        }
                    }));
        }
        return handles;
    }

    /** A source has stops of its own, and a region a second composition. */
    private static PaletteItem item(
            DesignSession session, Contribution<Designer> designer, Map<String, String> declared) {
        Grading grading = Grading.declared(designer, declared);
        boolean isSource = DesignerTraits.of(designer).uses(DesignerTraits.Feature.STOPS);
        return new PaletteItem(
                isSource ? "Sources" : "Regions",
                grading.label(),
                declared.getOrDefault("description", designer.description()),
                isSource ? SOURCE_COLOR : REGION_COLOR,
                place -> {
                    Drop drop = Drop.at(session, place);
                    Composition added = drop.cover(grading, grading.label() + (isSource ? " source" : ""));
                    if (isSource) {
                        added.getStops().addAll(List.of(drop.stop(0), drop.stop(drop.reach / 4)));
                    } else {
                        Composition inside = Grading.named(Grading.MIX).newComposition();
                        inside.setName("Inside");
                        inside.getStops().add(drop.stop(0));
                        added.getChildren().add(inside);
                    }
                    if (declared.containsKey("edge")) {
                        Elements.putSettings(
                                added, Map.of(declared.get("edge"), Numbers.exact(drop.reach / (isSource ? 1 : 4))));
                    }
                });
    }

    /**
     * @param place in the coordinates in which the part is graded
     * @param material the one of which there is least at the place, so that the drop shows
     */
    private record Drop(DesignSession session, Part part, Vector3dc place, double reach, int material) {
        static Drop at(DesignSession session, PaletteItem.Place place) {
            GradedDesign design =
                    session.graded().orElseThrow(() -> new InputException("the design cannot be shown yet"));
            GradedPart target = design.partAt(place.x(), place.y(), place.z())
                    .orElseGet(() -> design.parts().stream()
                            .max(Comparator.comparingDouble(
                                    part -> part.shape().geometry().depth(place.x(), place.y(), place.z())))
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
                    target.pose()
                            .invert(new Matrix4x3d())
                            .transformPosition(new Vector3d(place.x(), place.y(), place.z())),
                    Numbers.parse(Numbers.rounded(REACH * Math.sqrt(box.size(0) * box.size(1)), 1)),
                    least);
        }

        Composition cover(Grading grading, String name) {
            List<String> taken = new ArrayList<>();
            part.eAllContents()
                    .forEachRemaining(
                            element -> taken.add(element instanceof Composition other ? other.getName() : ""));
            Composition beneath = part.getComposition();
            Composition added = grading.newComposition();
            added.setName(Designs.unusedName(name, taken));
            part.setComposition(added);
            added.getChildren().add(beneath);
            Handle.of(added).stream().findFirst().ifPresent(handle -> Elements.putSettings(added, measures(handle)));
            Display.getCurrent()
                    .asyncExec(() -> DesignSession.of(added).ifPresent(owner -> owner.select(List.of(added))));
            return added;
        }

        private Map<String, String> measures(Handle handle) {
            Map<String, String> values = new LinkedHashMap<>();
            values.put(handle.key(Measure.ORIGIN), SourceHandles.text(place.x(), place.y(), place.z()));
            switch (handle.figure()) {
                case BOX -> values.put(handle.key(Measure.SIZE), SourceHandles.text(2 * reach, 2 * reach, 2 * reach));
                case SPHERE, CYLINDER -> values.put(handle.key(Measure.RADIUS), Numbers.exact(reach));
                case POINT, LINE, AXIS, PLANE -> {}
            }
            return values;
        }

        Stop stop(double position) {
            Design design = session.design();
            return Mixes.pure(
                    design, position, Math.min(material, design.getMaterials().size() - 1));
        }
    }
}
