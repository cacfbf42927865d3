package com.example.svx;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.ombre.core.InputException;
import org.ombre.core.design.Resolution;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;

/** Tells {@code ombre verify} what an SVX file holds. */
final class SvxReader {
    /** The most levels that a sink takes. */
    private static final int LEVELS = 31;
    /** Rounding to those levels moves the sum of the fractions by a few percent. */
    private static final Tolerance TOLERANCE = new Tolerance(0.02, 0.08, 0.3, 0.03, 0.15);

    private SvxReader() {}

    static void read(ReadBack job, Resolution voxel) throws IOException {
        Grid grid = job.grid();
        try (ZipFile zip = new ZipFile(job.file(Svx.FILE).toFile())) {
            job.drops(grid, voxel, TOLERANCE, () -> {
                Drops levels = new Drops(grid.columns(), grid.rows());
                return (layer, sink) -> {
                    for (int material = 0; material < job.materials().size(); material++) {
                        fill(levels, zip, Svx.slice(material + 1, layer));
                        sink.add(material, levels, LEVELS);
                    }
                };
            });
        }
    }

    private static void fill(Drops levels, ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException(name + " is missing");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            BufferedImage image = ImageIO.read(in);
            if (image == null || image.getWidth() != levels.columns() || image.getHeight() != levels.rows()) {
                throw new InputException(name + " is not a picture of the grid's size");
            }
            for (int row = 0; row < levels.rows(); row++) {
                for (int column = 0; column < levels.columns(); column++) {
                    levels.voxels()[levels.offset(row) + column] = (byte)
                            Math.round((double) LEVELS * image.getRaster().getSample(column, row, 0) / Svx.FULL);
                }
            }
        }
    }
}
