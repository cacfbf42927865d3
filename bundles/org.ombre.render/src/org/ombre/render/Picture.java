package org.ombre.render;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ombre.core.io.AtomicFiles;
import org.ombre.render.internal.Png;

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
        AtomicFiles.write(file, out -> Png.write(pixels, viewport.width(), out));
    }
}
