package org.ombre.machines.laser.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Area;
import org.ombre.core.Parallel;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.job.FileNames;
import org.ombre.core.job.LayerRange;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;
import org.ombre.geometry.Box;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.cli.CliEncoder;
import org.ombre.toolpaths.cli.CliHeader;
import org.ombre.toolpaths.cli.CliLayerSums;
import org.ombre.toolpaths.cli.CliShape;

/** Hatch vectors and contours in the Common Layer Interface, for a laser over a bed of powder or resin. */
public final class LaserHatch extends LaserMachine {
    /** A picometre, so that rounding takes nothing from the exact ends. */
    private static final int PLACES = 9;
    /** Hatch lines tile a section but for the saw teeth along its edge. */
    private static final double VOLUME_TOLERANCE = 0.02;

    private record Layer(byte[] text, Set<Integer> ids, List<Scan> scans, double length, double seconds) {}

    @Override
    ScanPlan.Track track(Settings settings) {
        return ScanPlan.Track.MELTED;
    }

    @Override
    public Rules rules(Settings settings) {
        return super.rules(settings)
                .with(
                        Rule.MATERIALS,
                        Bands.mostMaterials(
                                ScanSettings.of(settings).mixStep(), Integer.MAX_VALUE / (double) Exposures.KINDS));
    }

    /** The header names the ids of all layers, so the geometry waits in a temporary file until they are known. */
    @Override
    public void build(Build build) throws IOException {
        ScanPlan plan = plan(build);
        Exposures exposures = new Exposures(build.design().materials(), BeamSettings.of(build.settings()), plan.bands);
        LayerRange range = plan.begin(build);
        SortedMap<Integer, String> labels = new TreeMap<>();
        double[] totals = new double[2];
        try (FileChannel spool = FileChannel.open(
                        Files.createTempFile("ombre", ".part"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                OutputStream out = build.create(FileNames.safe(build.design().name()) + ".cli")) {
            Parallel.<Layer>inOrder(
                    range.first(),
                    range.end(),
                    build.work(),
                    () -> layer -> encode(build, plan, layer, exposures),
                    (layer, encoded) -> {
                        Channels.newOutputStream(spool).write(encoded.text);
                        encoded.ids.forEach(
                                id -> labels.put(id, exposures.label(id).text()));
                        plan.record(layer, encoded.scans, build);
                        totals[0] += encoded.length;
                        totals[1] += encoded.seconds;
                    });
            Box all = build.design().bounds();
            Box bounds = new Box(
                    all.minX(), all.minY(), plan.bottom(range.first()), all.maxX(), all.maxY(), plan.top(range.last()));
            CliHeader header =
                    new CliHeader(false, false, labels, bounds, range.count() + 1).shifted(plan.placement.shift());
            CliEncoder base = new CliEncoder(false, PLACES, plan.placement.shift());
            base.layer(bounds.minZ());
            out.write(header.opening());
            out.write(base.take());
            Channels.newInputStream(spool.position(0)).transferTo(out);
            out.write(header.closing());
        }
        build.setFigure("path_mm", Math.rint(totals[0]));
        build.setFigure("scan_time_s", Math.rint(totals[1]));
    }

    private static Layer encode(Build build, ScanPlan plan, int layer, Exposures exposures) {
        CliEncoder encoder = new CliEncoder(false, PLACES, plan.placement.shift());
        encoder.layer(plan.top(layer));
        CliLayerSums sums = CliLayerSums.of(build, encoder, layer, plan.bottom(layer), plan.top(layer));
        List<Scan> all = plan.scans(layer);
        Map<Integer, List<Scan>> groups =
                all.stream().collect(Collectors.groupingBy(Exposures::id, LinkedHashMap::new, Collectors.toList()));
        double length = 0;
        double seconds = 0;
        for (Map.Entry<Integer, List<Scan>> group : groups.entrySet()) {
            int id = group.getKey();
            List<Scan> scans = group.getValue();
            encoder.parameter("POWER", exposures.power(id));
            encoder.parameter("SPEED", exposures.speed(id));
            double section = scans.get(0).width() * (plan.top(layer) - plan.bottom(layer));
            if (exposures.kind(id) == Scan.Kind.CONTOUR) {
                for (Scan scan : scans) {
                    encoder.shape(direction(scan.points()), id, scan.points());
                    sums.addTracks(encoder.latest(), section, exposures.mix(id));
                }
            } else {
                double[] points = new double[4 * scans.size()];
                Arrays.setAll(points, at -> scans.get(at / 4).points()[at % 4]);
                encoder.shape(CliShape.Kind.HATCHES, id, points);
                sums.addTracks(encoder.latest(), section, exposures.mix(id));
            }
            double own = scans.stream().mapToDouble(Scan::length).sum();
            length += own;
            seconds += own / exposures.speed(id);
        }
        sums.record(build);
        return new Layer(encoder.take(), Set.copyOf(groups.keySet()), all, length, seconds);
    }

    private static CliShape.Kind direction(double[] points) {
        if (points.length < 8 || points[0] != points[points.length - 2] || points[1] != points[points.length - 1]) {
            return CliShape.Kind.OPEN;
        }
        return Area.ofRingSigned(Rings.ring(points).getCoordinates()) > 0
                ? CliShape.Kind.CLOCKWISE
                : CliShape.Kind.COUNTER_CLOCKWISE;
    }

    @Override
    public void read(ReadBack job) throws IOException {
        ScanSettings scan = ScanSettings.of(job.settings());
        new HatchReader(job, scan, sink(job, scan, 5, VOLUME_TOLERANCE)).read();
    }
}
