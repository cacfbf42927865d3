package org.ombre.machines.raster.internal;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferByte;
import java.awt.image.MultiPixelPackedSampleModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ombre.core.InputException;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Limits;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Words;

/**
 * Reads a bit plane back as levels. The JDK's decoders do the reading, so a fault in Ombre's writers cannot cancel out. One
 * for each thread.
 */
final class PlaneReader {
    private final Orientation orientation;
    private final Greyscale scale;
    private final boolean blackPrints;
    private final ImageReader decoder;
    private final Drops levels;

    PlaneReader(Grid grid, BitplaneSettings settings) {
        orientation = settings.orientation();
        scale = settings.scale();
        blackPrints = settings.blackPrints();
        decoder = ImageIO.getImageReadersByFormatName(settings.isTiff() ? "tiff" : "bmp")
                .next();
        levels = new Drops(grid.columns(), grid.rows());
    }

    /** The result is good until the next call. */
    Drops read(Path file) {
        try {
            unpack(decode(file));
            return orientation.mirror(levels);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private BufferedImage decode(Path file) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(Limits.readWhole(file)))) {
            decoder.setInput(in);
            if (decoder.getWidth(0) != levels.columns() || decoder.getHeight(0) != levels.rows()) {
                throw new InputException("it has " + decoder.getWidth(0) + " x " + decoder.getHeight(0)
                        + " pixels, and the job " + levels.columns() + " x " + levels.rows());
            }
            return decoder.read(0);
        } catch (IOException | RuntimeException e) {
            // The decoders tell of damage by many kinds of exception.
            throw e instanceof InputException known
                    ? known
                    : new InputException("the picture is cut off or damaged", e);
        }
    }

    private void unpack(BufferedImage image) {
        if (!(image.getSampleModel() instanceof MultiPixelPackedSampleModel layout
                && layout.getPixelBitStride() == scale.bits()
                && image.getRaster().getDataBuffer() instanceof DataBufferByte data)) {
            throw new InputException("it is not a grey picture of the job's depth, bits=" + scale.bits());
        }
        long[] unpacked = table(image.getColorModel());
        byte[] bytes = data.getData();
        int perByte = Byte.SIZE / scale.bits();
        for (int line = 0; line < levels.rows(); line++) {
            int start = levels.offset(orientation.row(line, levels.rows()));
            for (int column = 0, at = line * layout.getScanlineStride(); column < levels.columns(); column += perByte) {
                Words.set(levels.voxels(), start + column, unpacked[bytes[at++] & 0xff]);
            }
            Words.set(levels.voxels(), start + levels.columns(), 0);
            for (int column = 0; scale.top() < (1 << scale.bits()) - 1 && column < levels.columns(); column++) {
                if (levels.voxels()[start + column] > scale.top()) {
                    throw new InputException(
                            "pixel " + column + " of line " + line + " is over the top level " + scale.top());
                }
            }
        }
    }

    /** For each byte of a picture, its pixels' levels, a byte each. */
    private long[] table(ColorModel colors) {
        int highest = (1 << scale.bits()) - 1;
        long[] table = new long[256];
        for (int packed = 0; packed < table.length; packed++) {
            for (int shift = 0; shift < Byte.SIZE; shift += scale.bits()) {
                int white = Math.round(colors.getGreen(packed >> shift & highest) * highest / 255f);
                table[packed] = table[packed] << Byte.SIZE | (blackPrints ? highest - white : white);
            }
        }
        return table;
    }
}
