package org.ombre.machines.raster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobReport;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** A polyjet job, read back with ImageIO and so independently of Ombre's own PNG code. */
record Stack(Path folder, JobReport report, Grid grid) {
    static Stack build(Path design, double pitchX, double pitchY, double layer, Object... more) {
        Path folder = design.resolveSibling("job");
        Stream<Object> usual = Stream.of(
                "build",
                design,
                "-o",
                folder,
                "--set",
                "pitch-x=" + pitchX,
                "--set",
                "pitch-y=" + pitchY,
                "--set",
                "layer=" + layer);
        Cli.succeed(Stream.concat(usual, Stream.of(more)).toArray());
        JobReport report = JobReport.read(folder);
        return new Stack(folder, report, report.grid());
    }

    /** Of one material. */
    static Stack solid(Path scratch, Mesh mesh, double pitch, double layer) {
        return build(
                Cli.newDesign(scratch, Meshes.writeStl(mesh, scratch.resolve("part.stl")), "A", "--mix", "1"),
                pitch,
                pitch,
                layer);
    }

    Path slice(int layer) {
        return folder.resolve(String.format(Locale.ROOT, "slice_%04d.png", layer));
    }

    /** Each voxel's material or -1, by row from the lowest y, then column. Fails on a colour outside the palette. */
    int[][] materials(int layer) throws IOException {
        BufferedImage image = ImageIO.read(slice(layer).toFile());
        assertEquals(
                List.of(grid.columns(), grid.rows(), 32),
                List.of(
                        image.getWidth(),
                        image.getHeight(),
                        image.getColorModel().getPixelSize()));
        List<Integer> palette = report.materials().stream()
                .map(use -> 0xff000000 | use.material().color())
                .toList();
        int[][] materials = new int[grid.rows()][];
        for (int row = 0; row < grid.rows(); row++) {
            int[] colours = image.getRGB(0, grid.rows() - 1 - row, grid.columns(), 1, null, 0, grid.columns());
            materials[row] = Arrays.stream(colours).map(palette::indexOf).toArray();
            for (int column = 0; column < colours.length; column++) {
                assertTrue(materials[row][column] >= 0 || colours[column] == 0xff000000, "a stray colour");
            }
        }
        return materials;
    }

    long filled(int layer) throws IOException {
        return Arrays.stream(materials(layer))
                .flatMapToInt(Arrays::stream)
                .filter(material -> material >= 0)
                .count();
    }

    /** The voxels of each material. */
    long[] counts() throws IOException {
        long[] counts = new long[report.materials().size()];
        for (int layer = 0; layer < grid.layers(); layer++) {
            Arrays.stream(materials(layer))
                    .flatMapToInt(Arrays::stream)
                    .filter(material -> material >= 0)
                    .forEach(material -> counts[material]++);
        }
        return counts;
    }
}
