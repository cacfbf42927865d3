package org.ombre.importers.mesh.internal;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.ZipArchive;

/** One channel of a 3MF image stack, over the unit cube. Row 0 is at the back, and sheet 0 at the bottom. */
final class ImageStack {
    static final List<String> CHANNELS = List.of("red", "green", "blue", "alpha");

    private static final int ALPHA = 3;
    private static final double FULL = Character.MAX_VALUE;

    private final int columns;
    private final int rows;
    private final char[][] sheets;

    /** What the model says of a stack. */
    record Source(int columns, int rows, List<String> paths) {}

    /** What lies beyond the unit cube. */
    enum Tiling {
        WRAP,
        MIRROR,
        CLAMP;

        int apply(int index, int count) {
            return switch (this) {
                case WRAP -> Math.floorMod(index, count);
                case MIRROR ->
                    Math.min(Math.floorMod(index, 2 * count), 2 * count - 1 - Math.floorMod(index, 2 * count));
                case CLAMP -> Math.max(0, Math.min(count - 1, index));
            };
        }
    }

    ImageStack(ZipArchive archive, Source source, int channel, Work work) {
        columns = source.columns();
        rows = source.rows();
        sheets = new char[source.paths().size()][];
        for (int sheet = 0; sheet < sheets.length; sheet++) {
            work.checkCancelled();
            String name = source.paths().get(sheet).replaceFirst("^/", "");
            try {
                sheets[sheet] = samples(decode(archive, name), channel);
            } catch (InputException e) {
                throw e.in(PlainText.line(name));
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new InputException(PlainText.line(name) + ": not a whole PNG image", e);
            }
        }
    }

    /** From 0 to 1. */
    double sample(Vector3dc at, boolean isLinear, List<Tiling> tilings) {
        double u = at.x() * columns - 0.5;
        double v = (1 - at.y()) * rows - 0.5;
        double w = at.z() * sheets.length - 0.5;
        if (!isLinear) {
            return voxel((int) Math.round(u), (int) Math.round(v), (int) Math.round(w), tilings);
        }
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            int column = (int) Math.floor(u) + (corner & 1);
            int row = (int) Math.floor(v) + (corner >> 1 & 1);
            int sheet = (int) Math.floor(w) + (corner >> 2);
            sum += (1 - Math.abs(u - column))
                    * (1 - Math.abs(v - row))
                    * (1 - Math.abs(w - sheet))
                    * voxel(column, row, sheet, tilings);
        }
        return sum;
    }

    private double voxel(int column, int row, int sheet, List<Tiling> tilings) {
        return sheets[tilings.get(2).apply(sheet, sheets.length)][
                        tilings.get(1).apply(row, rows) * columns
                                + tilings.get(0).apply(column, columns)]
                / FULL;
    }

    /** The size is checked before any pixel is decoded. */
    private BufferedImage decode(ZipArchive archive, String name) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (InputStream in = archive.open(name);
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, true, true);
            if (reader.getWidth(0) != columns || reader.getHeight(0) != rows) {
                throw new InputException("the image is " + reader.getWidth(0) + " x " + reader.getHeight(0)
                        + " pixels, and its stack " + columns + " x " + rows);
            }
            return reader.read(0);
        } finally {
            reader.dispose();
        }
    }

    /** The stored numbers themselves: a conversion of colours would bend grey levels. */
    private char[] samples(BufferedImage image, int channel) {
        ColorModel model = image.getColorModel();
        int colors = model.getNumColorComponents();
        boolean isIndexed = model instanceof IndexColorModel;
        boolean isOpaque = channel == ALPHA && !model.hasAlpha();
        int band = isIndexed || isOpaque ? 0 : channel == ALPHA ? colors : Math.min(channel, colors - 1);
        int[] stored = image.getRaster().getSamples(0, 0, columns, rows, band, new int[columns * rows]);
        double scale = FULL / ((1 << (isIndexed ? Byte.SIZE : model.getComponentSize(band))) - 1);
        int shift = channel == ALPHA ? 24 : 16 - 8 * channel;
        char[] samples = new char[stored.length];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (char) Math.rint(
                    isOpaque ? FULL : scale * (isIndexed ? model.getRGB(stored[at]) >> shift & 0xff : stored[at]));
        }
        return samples;
    }
}
