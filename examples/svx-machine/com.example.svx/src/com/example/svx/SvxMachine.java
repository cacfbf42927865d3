package com.example.svx;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.ombre.core.Parallel;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRange;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.verify.ReadBack;

/** Writes SVX: a zip with a manifest and, for each layer, a PNG of the density and one of each material's fraction. */
public final class SvxMachine implements Machine {
    @Override
    public Resolution resolution(Settings settings) {
        double side = settings.number(LAYER);
        return new Resolution(side, side, side);
    }

    @Override
    public void build(Build build) throws IOException {
        double side = build.settings().number(LAYER);
        Grid grid = Grid.covering(build.design().bounds(), side, side, side);
        LayerRange range = build.begin(grid);
        try (ZipOutputStream zip = new ZipOutputStream(build.create(Svx.FILE))) {
            add(
                    zip,
                    "manifest.xml",
                    Svx.manifest(grid, build.design().materials()).getBytes(StandardCharsets.UTF_8));
            // Layers are drawn on all threads, each with its own FieldLayer, and arrive here in order.
            Parallel.<List<byte[]>>inOrder(
                    range.first(),
                    range.end(),
                    build.work(),
                    () -> {
                        FieldLayer field = new FieldLayer(build.design(), grid);
                        return layer -> encode(draw(build, field, layer));
                    },
                    (layer, pictures) -> {
                        for (int channel = 0; channel < pictures.size(); channel++) {
                            add(zip, Svx.slice(channel, layer), pictures.get(channel));
                        }
                    });
        }
    }

    @Override
    public void read(ReadBack job) throws IOException {
        SvxReader.read(job, resolution(job.settings()));
    }

    /** Channel 0 is the density, and channel m + 1 is material m. */
    private static List<BufferedImage> draw(Build build, FieldLayer field, int layer) {
        Grid grid = field.grid();
        List<BaseMaterial> materials = build.design().materials();
        List<BufferedImage> channels = new ArrayList<>();
        while (channels.size() <= materials.size()) {
            channels.add(new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_BYTE_GRAY));
        }
        double[] volumes = new double[materials.size()];
        Spans spans = new Spans(materials.size());
        field.moveTo(layer);
        for (int row = 0; row < grid.rows(); row++) {
            field.row(row, spans);
            for (int span = 0; span < spans.count(); span++) {
                for (int column = spans.from(span); column < spans.to(span); column++) {
                    double density = 0;
                    for (int material = 0; material < materials.size(); material++) {
                        double fraction = spans.valueAt(span, material, column);
                        channels.get(material + 1).getRaster().setSample(column, row, 0, Svx.level(fraction));
                        volumes[material] += fraction * grid.voxelVolume();
                        density += materials.get(material).isVoid() ? 0 : fraction;
                    }
                    channels.get(0).getRaster().setSample(column, row, 0, Svx.level(density));
                }
            }
        }
        build.setVolumes(layer, volumes);
        return channels;
    }

    private static List<byte[]> encode(List<BufferedImage> channels) throws IOException {
        List<byte[]> pictures = new ArrayList<>();
        for (BufferedImage channel : channels) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(channel, "png", png);
            pictures.add(png.toByteArray());
        }
        return pictures;
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // Equal jobs must give equal bytes.
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
