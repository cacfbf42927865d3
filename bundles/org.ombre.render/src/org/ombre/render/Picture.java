package org.ombre.render;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ombre.core.io.AtomicFiles;

/** A finished picture, which remembers what each pixel shows. */
public final class Picture {
    private final Viewport viewport;
    private final Quality quality;
    private final int[] pixels;
    private final BiFunction<Integer, Integer, Optional<Hit>> hits;

    Picture(Viewport viewport, Quality quality, int[] pixels, BiFunction<Integer, Integer, Optional<Hit>> hits) {
        this.viewport = viewport;
        this.quality = quality;
        this.pixels = pixels;
        this.hits = hits;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Quality quality() {
        return quality;
    }

    /** Rows from the top, each pixel as {@code 0xrrggbb}. Not a copy. */
    public int[] pixels() {
        return pixels;
    }

    /** The part that is seen at a pixel, whatever overlays lie on it. Quick enough for every move of a pointer. */
    public Optional<Hit> hitAt(int x, int y) {
        return x < 0 || y < 0 || x >= viewport.width() || y >= viewport.height() ? Optional.empty() : hits.apply(x, y);
    }

    /** @throws InputException if the file cannot be written */
    public void writePng(Path file) {
        writePng(pixels, viewport.width(), file);
    }

    static void writePng(int[] pixels, int width, Path file) {
        BufferedImage image = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, image.getHeight(), pixels);
        AtomicFiles.write(file, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }
}
