package org.ombre.representations.contours.internal;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.ombre.core.Lazy;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Patch;
import org.ombre.core.storage.BulkArrays;
import org.ombre.core.storage.SizedField;
import org.ombre.geometry.Box;
import org.ombre.model.contours.ContourFamily;
import org.ombre.model.contours.ContourLayer;
import org.ombre.model.contours.FamilyRegion;
import org.ombre.representations.contours.ContourLayers;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.SteppedField;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;

/** The sub-regions of a part's layers as a field. Layers are divided when first asked for, and the latest are kept. */
final class SubRegionField implements SteppedField, SizedField {
    private static final int KEPT_LAYERS = 256;

    private final GradedPart part;
    private final Subdivision subdivision;
    private final Grid grid;
    private final Map<Integer, Lazy<STRtree>> layers = new ConcurrentHashMap<>();

    private record Entry(IndexedPointInAreaLocator area, double[] mix) {}

    SubRegionField(GradedPart part, Subdivision subdivision, double height) {
        this.part = part;
        this.subdivision = subdivision;
        Box bounds = part.shape().bounds();
        grid = Grid.covering(bounds, bounds.diagonal(), bounds.diagonal(), height);
    }

    @Override
    public int materialCount() {
        return part.field().materialCount();
    }

    @Override
    public List<SubRegion> subRegions(Polygon area, double z) {
        return subdivision.divide(area, part.field(), z);
    }

    @Override
    public boolean isConstant(Box box) {
        return part.field().isConstant(box.union(part.shape().bounds()));
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return patch.reach() <= FamilyField.SAMPLE_REACH;
    }

    /** Outside the layer's section, the field that was divided goes on. */
    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        int layer = (int) Math.max(0, Math.min(grid.layers() - 1, (z - grid.originZ()) / grid.pitchZ()));
        if (layers.size() > KEPT_LAYERS) {
            layers.keySet().removeIf(other -> Math.abs(other - layer) > KEPT_LAYERS / 3);
        }
        Coordinate point = new Coordinate(x, y);
        for (Object item : layers.computeIfAbsent(layer, key -> new Lazy<>(() -> index(key)))
                .get()
                .query(new Envelope(point))) {
            if (item instanceof Entry entry && entry.area().locate(point) != Location.EXTERIOR) {
                System.arraycopy(entry.mix(), 0, fractions, 0, entry.mix().length);
                return;
            }
        }
        part.field().fractionsAt(x, y, grid.z(layer), fractions);
    }

    /** The mix and the corners of every sub-region. */
    @Override
    public void write(DataOutputStream out) throws IOException {
        for (int number = 0; number < grid.layers(); number++) {
            for (ContourFamily family : divided(number).getFamilies()) {
                for (FamilyRegion region : family.getRegions()) {
                    BulkArrays.write(out, region.getFractions());
                    for (Coordinate corner : Rings.polygon(region.getRings()).getCoordinates()) {
                        out.writeFloat((float) corner.x);
                        out.writeFloat((float) corner.y);
                    }
                }
            }
        }
    }

    private ContourLayer divided(int number) {
        ContourLayer layer = ContourLayers.at(part.shape(), grid.z(number));
        ContourLayers.divide(layer, part.field(), subdivision);
        return layer;
    }

    private STRtree index(int number) {
        ContourLayer layer = divided(number);
        STRtree tree = new STRtree();
        for (ContourFamily family : layer.getFamilies()) {
            for (FamilyRegion region : family.getRegions()) {
                Polygon area = Rings.polygon(region.getRings());
                tree.insert(
                        area.getEnvelopeInternal(),
                        new Entry(new IndexedPointInAreaLocator(area), region.getFractions()));
            }
        }
        tree.build();
        return tree;
    }
}
