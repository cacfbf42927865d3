package org.ombre.toolpaths.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.Area;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.internal.plan.LayerSums;
import org.ombre.toolpaths.internal.plan.Layers;

/**
 * Reads a job's CLI files back into the design's coordinates, and reports what any machine would misread.
 *
 * @since 1.2
 */
public final class CliJobFiles {
    /** In mm, for coordinates of five decimal places. */
    private static final double ROUNDING = 1e-5;

    /** As a share of a coordinate, for the single precision of binary files. */
    private static final double SINGLE_PRECISION = 2.5e-7;

    /** A machine's own reading of a layer. */
    public interface LayerReader {
        /**
         * @param sums takes what the job's plan holds of the layer
         * @throws InputException for a fault, after which the next layer is read
         */
        void read(String name, CliFile file, CliFile.Layer layer, CliLayerSums sums);
    }

    private CliJobFiles() {}

    /** @param thickness of every layer, in mm; NaN where they may differ */
    public static void read(ReadBack job, double thickness, LayerReader reader) throws IOException {
        Vector3d shift = BedPlacement.writtenShift(job.report());
        Layers plan = new Layers(job);
        Map<List<Double>, CliLayerSums> sums = new HashMap<>();
        for (String name :
                job.fileNames().stream().filter(each -> each.endsWith(".cli")).toList()) {
            CliFile file = open(job, name);
            for (CliFile.Layer written : file.layers()) {
                job.work().checkCancelled();
                CliFile.Layer layer = inDesign(written, thickness, shift);
                // The same layer may go on in another file.
                CliLayerSums own = sums.computeIfAbsent(
                        List.of(written.bottom(), written.top()),
                        key -> new CliLayerSums(
                                plan.isEmpty() ? new LayerSums(0, layer.top(), 0, 1) : plan.nearest(layer.top()),
                                shift,
                                written.bottom(),
                                written.top()));
                try {
                    reader.read(name, file, layer, own);
                    requireThickness(
                            written, thickness, written == file.layers().get(0));
                    written.shapes().forEach(CliJobFiles::requireDirection);
                } catch (InputException e) {
                    job.fault(name + ": the layer at z = " + Numbers.rounded(written.top(), 6) + ": " + e.getMessage());
                }
            }
        }
        plan.check();
    }

    /** In mm, how far a point may have moved when it was written. */
    private static double rounding(double distanceFromOrigin) {
        return ROUNDING + SINGLE_PRECISION * Math.abs(distanceFromOrigin);
    }

    private static CliFile open(ReadBack job, String name) throws IOException {
        try {
            return CliFile.read(job.file(name), warning -> job.fault(name + ": " + warning));
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    /** A machine lays one layer, however far the file's z has risen. */
    private static CliFile.Layer inDesign(CliFile.Layer layer, double thickness, Vector3dc shift) {
        List<CliShape> shapes = new ArrayList<>();
        for (CliShape shape : layer.shapes()) {
            double[] points = new double[shape.points().length];
            Arrays.setAll(points, at -> shape.points()[at] - shift.get(at % 2));
            shapes.add(new CliShape(shape.kind(), shape.id(), points, shape.mix(), shape.parameters()));
        }
        double bottom = Double.isNaN(thickness) ? layer.bottom() : layer.top() - thickness;
        return new CliFile.Layer(bottom - shift.z(), layer.top() - shift.z(), shapes);
    }

    private static void requireThickness(CliFile.Layer layer, double thickness, boolean isFirst) {
        if (isFirst && !layer.shapes().isEmpty()) {
            throw new InputException("no empty layer under it marks the bottom, so its thickness is not known");
        }
        double own = layer.top() - layer.bottom();
        if (!isFirst && Math.abs(own - thickness) > rounding(layer.top())) {
            throw new InputException("it is " + Numbers.rounded(own, 6) + " mm thick, and the job's layers are "
                    + Numbers.rounded(thickness, 6) + " mm");
        }
    }

    /** Machines tell outlines from holes by the stated direction, or by the real one, and offset the beam by it. */
    private static void requireDirection(CliShape shape) {
        double[] p = shape.points();
        if (shape.isContour() && (p.length < 2 || p[0] != p[p.length - 2] || p[1] != p[p.length - 1])) {
            throw new InputException("a contour does not end where it starts");
        }
        shape.ring().ifPresent(ring -> {
            double clockwiseArea = Area.ofRingSigned(ring.getCoordinates());
            // Rounding may turn a sliver over.
            double doubt = ring.getLength() * rounding(Math.hypot(p[0], p[1]));
            if (shape.kind() == CliShape.Kind.CLOCKWISE ? clockwiseArea < -doubt : clockwiseArea > doubt) {
                throw new InputException("the contour from (" + Numbers.rounded(p[0], 6) + ", "
                        + Numbers.rounded(p[1], 6) + ") runs against the direction that it states");
            }
        });
    }
}
