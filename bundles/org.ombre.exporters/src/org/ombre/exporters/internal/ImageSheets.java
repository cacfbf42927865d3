package org.ombre.exporters.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ombre.core.Parallel;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;

/** Draws the layers of a field as grey PNGs, one for each material, seen from above. One for each thread. */
final class ImageSheets implements Parallel.Producer<List<byte[]>> {
    private static final int WHITE = 255;

    private final Grid grid;
    private final RowSampler sampler;
    private final Spans spans;
    private final List<BufferedImage> images;

    ImageSheets(Field field, Grid grid) {
        this.grid = grid;
        sampler = field.rows(grid);
        spans = new Spans(field.materialCount());
        images = Stream.generate(() -> new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_BYTE_GRAY))
                .limit(field.materialCount())
                .toList();
    }

    /** Voxels outside the part are filled too, so that interpolation holds up to its surface. */
    @Override
    public List<byte[]> produce(int layer) throws IOException {
        byte[][] pixels = images.stream()
                .map(image -> ((DataBufferByte) image.getRaster().getDataBuffer()).getData())
                .toArray(byte[][]::new);
        for (int row = 0; row < grid.rows(); row++) {
            spans.clear();
            sampler.sample(row, layer, 0, grid.columns(), spans);
            for (int span = 0; span < spans.count(); span++) {
                for (int column = spans.from(span); column < spans.to(span); column++) {
                    fill(pixels, (grid.rows() - 1 - row) * grid.columns() + column, span, column);
                }
            }
        }
        List<byte[]> files = new ArrayList<>();
        for (BufferedImage image : images) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(image, "png", out);
            }
            files.add(bytes.toByteArray());
        }
        return files;
    }

    /** Rounds the running sum, so that the levels add up to white. */
    private void fill(byte[][] pixels, int pixel, int span, int column) {
        double sum = 0;
        int before = 0;
        for (int material = 0; material < pixels.length; material++) {
            sum += Math.max(0, spans.valueAt(span, material, column));
            int level = Math.min(WHITE, (int) (sum * WHITE + 0.5));
            pixels[material][pixel] = (byte) (level - before);
            before = level;
        }
    }
}
