package org.ombre.machines.laser.internal;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.cli.CliFile;
import org.ombre.toolpaths.cli.CliJobFiles;
import org.ombre.toolpaths.cli.CliLabel;
import org.ombre.toolpaths.cli.CliLayerSums;
import org.ombre.toolpaths.cli.CliShape;

/** Reads laser-hatch's file. Each vector melts a strip as wide as its spacing; contours only melt that again. */
final class HatchReader {
    /** Of a power in W or a speed in mm/s. */
    private static final double ROUNDING = 1e-3;

    private final ReadBack job;
    private final BeadSink sink;
    private final Map<Map<Integer, String>, Exposures> byLabels = new IdentityHashMap<>();
    private final ScanSettings scan;
    private final BeamSettings beam;

    HatchReader(ReadBack job, ScanSettings scan, BeadSink sink) {
        this.job = job;
        this.sink = sink;
        this.scan = scan;
        beam = BeamSettings.of(job.settings());
    }

    void read() throws IOException {
        CliJobFiles.read(job, Double.NaN, (name, file, layer, sums) -> melt(file, layer, sums));
    }

    private void melt(CliFile file, CliFile.Layer layer, CliLayerSums sums) {
        Exposures exposures = byLabels.computeIfAbsent(file.labels(), this::exposures);
        double height = scan.layerHeight(layer.top() - layer.bottom());
        sink.slab(layer.top() - height, layer.top());
        for (CliShape shape : layer.shapes()) {
            double width = scan.width(exposures.kind(shape.id()));
            double[] mix = exposures.mix(shape.id());
            double[] p = shape.points();
            sums.addTracks(shape, width * height, mix);
            for (int at = 0; at + 3 < p.length && shape.kind() == CliShape.Kind.HATCHES; at += 4) {
                double volume = Math.hypot(p[at + 2] - p[at], p[at + 3] - p[at + 1]) * width * height;
                sink.bead(p[at], p[at + 1], p[at + 2], p[at + 3], width, volume, mix);
            }
        }
        layer.shapes().forEach(shape -> requireExposure(file, shape, exposures));
    }

    /** A band has its middle mix, unless its label gives another of that band. */
    private Exposures exposures(Map<Integer, String> labels) {
        List<BaseMaterial> materials = job.materials();
        Bands bands = new Bands(materials.size(), scan.mixStep());
        labels.forEach((id, label) -> CliLabel.mixOf(label, materials)
                .filter(mix -> bands.of(mix) == id / Exposures.KINDS)
                .ifPresent(bands::standFor));
        return new Exposures(materials, beam, bands);
    }

    private static void requireExposure(CliFile file, CliShape shape, Exposures exposures) {
        int id = shape.id();
        String band = "'" + exposures.label(id).original() + "'";
        if (!exposures.label(id).matches(file.labels().getOrDefault(id, ""))) {
            throw new InputException("the id " + id + " is not labelled " + band);
        }
        if (shape.kind() == CliShape.Kind.HATCHES == (exposures.kind(id) == Scan.Kind.CONTOUR)) {
            throw new InputException(band + " is scanned with the wrong kind of record");
        }
        if (Math.abs(shape.parameters().getOrDefault("POWER", -1.0) - exposures.power(id)) > ROUNDING
                || Math.abs(shape.parameters().getOrDefault("SPEED", -1.0) - exposures.speed(id)) > ROUNDING) {
            throw new InputException(band + " does not have the power and speed of its band");
        }
        if (!shape.parameters().keySet().equals(Set.of("POWER", "SPEED"))) {
            throw new InputException(band + " is scanned with a $$FOCUS, which the job does not set");
        }
    }
}
