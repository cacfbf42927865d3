package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ombre.core.Parallel;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.job.Build;
import org.ombre.core.job.FileNames;
import org.ombre.core.job.LayerRange;
import org.ombre.geometry.Box;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.cli.CliEncoder;
import org.ombre.toolpaths.cli.CliHeader;
import org.ombre.toolpaths.cli.CliLabel;

/** Writes one job. A header names the mixes of all layers, so the geometry waits in a temporary file until they are known. */
final class CliJob {
    private final Build build;
    private final CliLayers layers;
    private final CliSettings cli;
    private final String stem;
    private final SortedMap<Integer, double[]> mixes = new TreeMap<>();
    private final Map<Integer, Double> areas = new TreeMap<>();
    private final Map<List<Integer>, Chunk> chunks = new HashMap<>();
    private double volume;

    private record Chunk(long position, int length) {}

    CliJob(Build build) {
        this.build = build;
        layers = new CliLayers(build.design(), build.settings());
        cli = layers.cli;
        stem = FileNames.safe(build.design().name());
    }

    void write() throws IOException {
        LayerRange range = build.begin(layers.stack.count());
        Path temporary = Files.createTempFile("ombre", ".part");
        try (FileChannel spool = FileChannel.open(
                temporary, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            Parallel.<CliLayers.Encoded>inOrder(
                    range.first(),
                    range.end(),
                    build.work(),
                    () -> layer -> layers.encode(build, layer),
                    (layer, encoded) -> keep(layer, encoded, spool));
            for (int key : cli.isSplit() ? mixes.keySet() : Set.of(0)) {
                writeFile(key, range, spool);
            }
        }
        if (!cli.isGraded()) {
            build.write(CliMixTable.FILE_NAME, table());
        }
        layers.placement.record(build);
        build.setFigure("time_s", Math.rint(volume / (layers.stack.height() * cli.nozzle() * cli.speed())));
    }

    private void keep(int layer, CliLayers.Encoded encoded, FileChannel spool) throws IOException {
        mixes.putAll(encoded.mixes());
        encoded.areas().forEach((id, area) -> areas.merge(id, area, Double::sum));
        build.setVolumes(layer, encoded.volumes());
        encoded.sums().record(build);
        volume += new Feeds(build.design().materials()).solid(encoded.volumes());
        for (Map.Entry<Integer, byte[]> chunk : encoded.chunks().entrySet()) {
            chunks.put(List.of(layer, chunk.getKey()), new Chunk(spool.position(), chunk.getValue().length));
            Channels.newOutputStream(spool).write(chunk.getValue());
        }
    }

    private void writeFile(int key, LayerRange range, FileChannel spool) throws IOException {
        Box all = build.design().bounds();
        Box bounds = new Box(
                all.minX(),
                all.minY(),
                layers.stack.bottom(range.first()),
                all.maxX(),
                all.maxY(),
                layers.stack.bottom(range.end()));
        CliHeader header = new CliHeader(cli.isBinary(), cli.isGraded(), labels(key), bounds, range.count() + 1)
                .shifted(layers.placement.shift());
        CliEncoder encoder = layers.encoder();
        try (OutputStream out = build.create(fileName(key))) {
            out.write(header.opening());
            encoder.layer(bounds.minZ());
            for (int layer = range.first(); layer < range.end(); layer++) {
                encoder.layer(layers.stack.bottom(layer + 1));
                out.write(encoder.take());
                Chunk chunk = chunks.get(List.of(layer, key));
                if (chunk != null) {
                    out.write(Channels.newInputStream(spool.position(chunk.position()))
                            .readNBytes(chunk.length()));
                }
            }
            out.write(header.closing());
        }
    }

    private String fileName(int id) {
        return stem + (cli.isSplit() ? "_" + id : "") + ".cli";
    }

    private SortedMap<Integer, String> labels(int key) {
        SortedMap<Integer, String> labels = new TreeMap<>();
        List<BaseMaterial> materials = build.design().materials();
        if (cli.isGraded()) {
            materials.forEach(material ->
                    labels.put(labels.size() + 1, CliLabel.of(material).text()));
        } else if (cli.isSplit()) {
            labels.put(1, label(mixes.get(key)));
        } else {
            mixes.forEach((id, mix) -> labels.put(id, label(mix)));
        }
        return labels;
    }

    private String label(double[] mix) {
        return CliMixTable.label(mix, build.design().materials()).text();
    }

    private String table() {
        List<BaseMaterial> materials = build.design().materials();
        StringBuilder text = new StringBuilder(CliMixTable.header(materials)).append('\n');
        mixes.forEach((id, mix) -> {
            double own = areas.get(id) * layers.stack.height();
            text.append(CliMixTable.row(cli.isSplit() ? 1 : id, fileName(id), own, mix, materials))
                    .append('\n');
        });
        return text.toString();
    }
}
