package org.ombre.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.ombre.core.Lazy;
import org.ombre.core.RecentValues;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.model.ModelFactory;

/**
 * Draws one design. It keeps what it has sampled of the composition, so keep it for as long as the design stays the same.
 * Thread-safe: pictures are drawn one at a time, each on all of its {@link Work}'s threads.
 */
public final class Renderer {
    /** The most pixels along a side of a picture. */
    public static final int MAX_SIDE = 8192;

    /** Larger pictures are not antialiased, which would take four times the memory. */
    private static final int MAX_SMOOTH_PIXELS = 4_200_000;

    private static final int COARSE_CELLS = 20_000;
    private static final int FINE_CELLS = 300_000;
    private static final int GHOST_COLOR = 0x8c96a5;

    private final GradedDesign design;
    private final Palette palette;
    private final Lazy<Double> volume;
    private final Lazy<List<SkinTints>> skinTints;
    private final RecentValues<Cut, List<Cap>> caps = new RecentValues<>(2);
    private final RecentValues<Double, Cells> cells = new RecentValues<>(2);
    private final RecentValues<List<Number>, Glass> glasses = new RecentValues<>(2);

    public Renderer(GradedDesign design) {
        this.design = design;
        palette = new Palette(design.materials());
        volume = new Lazy<>(() -> design.parts().stream()
                .mapToDouble(part -> part.shape().volume())
                .sum());
        skinTints = new Lazy<>(() -> design.parts().stream()
                .map(part -> new SkinTints(part, design.bounds(), palette))
                .toList());
    }

    /** For scenes that hold only overlays. */
    public static Renderer empty() {
        return new Renderer(new GradedDesign("", List.of(), List.of(), ModelFactory.eINSTANCE.createDesign()));
    }

    public GradedDesign design() {
        return design;
    }

    /**
     * @throws OperationCanceledException soon after {@code work} is cancelled
     * @throws InputException if the scene's cells are too small
     */
    public synchronized Picture draw(Scene scene, Viewport viewport, Quality quality, Work work) {
        boolean isSmooth = quality == Quality.FINE && (long) viewport.width() * viewport.height() <= MAX_SMOOTH_PIXELS;
        Frame frame = new Frame(viewport, isSmooth ? 2 : 1, scene.theme().background());
        boolean hasParts = scene.showsParts() && !design.parts().isEmpty();
        Scene shown = scene.view() == View.SECTION && scene.cut().isEmpty() && hasParts
                ? scene.withCut(new Cut(2, design.bounds().centre(2), false))
                : scene;
        Optional<Cut> cut = shown.cut().map(this::clearOfFaces);
        Clip clip = cut.map(plane -> Clip.of(plane, frame.viewport)).orElse(Clip.NONE);
        List<Overlay> overlays = new ArrayList<>(scene.overlays());
        Optional<Cells> grid = Optional.empty();
        if (hasParts) {
            if (scene.view() == View.POINTS || scene.view() == View.CUBERILLE) {
                grid = Optional.of(drawCells(shown, frame, work));
                overlays.removeIf(Overlay.Outline.class::isInstance);
            } else {
                List<Cap> faces = cut.map(this::caps).orElse(List.of());
                drawSolids(scene.view(), faces, frame, clip, work);
                Tinter.tint(
                        frame,
                        scene.view() == View.RAYCAST && quality == Quality.DRAFT,
                        work,
                        scene.view() == View.RAYCAST ? rays(shown, viewport, quality, work) : tints(faces, quality));
            }
            Shader shader = new Shader(frame, scene, quality);
            Frame.inParallel(frame.height, work, () -> shader::row);
            if (needsGhosts(shown, viewport.camera())) {
                design.parts()
                        .forEach(part -> overlays.add(
                                new Overlay.Ghost(part.shape().solid().skin(), GHOST_COLOR)));
            }
        }
        OverlayPainter.draw(overlays, frame, clip, work);
        int[] pixels = frame.pixels();
        if (scene.showsLegend()) {
            new Legend(pixels, viewport, scene.theme()).draw(design, shown);
        }
        return new Picture(viewport, quality, pixels, new Hits(design, frame, grid)::at);
    }

    /** Moves the plane as slicing does, so that a flat face on it lies wholly below it. */
    private Cut clearOfFaces(Cut cut) {
        double nudge = design.parts().stream()
                .mapToDouble(part -> part.shape().geometry().nudge(cut.axis()))
                .max()
                .orElse(0);
        return cut.at(cut.position() + nudge);
    }

    private List<Cap> caps(Cut cut) {
        return caps.get(
                cut,
                () -> design.parts().stream()
                        .map(part -> new Cap(part, cut, palette))
                        .toList());
    }

    private static boolean needsGhosts(Scene scene, Camera camera) {
        return switch (scene.view()) {
            case SECTION -> Math.abs(camera.eye().get(scene.cut().orElseThrow().axis())) < 1 - 1e-9;
            case POINTS, CUBERILLE -> scene.material().isPresent();
            default -> false;
        };
    }

    private void drawSolids(View view, List<Cap> faces, Frame frame, Clip clip, Work work) {
        if (view != View.SECTION) {
            for (int part = 0; part < design.parts().size(); part++) {
                drawSkin(design.parts().get(part).shape().solid().skin(), part + 1, frame, clip, work);
            }
        }
        if (view == View.SECTION ? !clip.isEdgeOn() : clip.isOpenToEye()) {
            for (int part = 0; part < faces.size(); part++) {
                faces.get(part).draw(frame, clip, part + 1);
            }
        }
    }

    /** Where the faces of two parts coincide, the later is seen, as it is the one that is printed. */
    private static void drawSkin(Mesh skin, int owner, Frame frame, Clip clip, Work work) {
        new Skin(skin, frame.viewport).scan(frame, work, (x, y, depth, triangle, right, up) -> {
            int at = y * frame.width + x;
            if (depth < frame.depths[at] + (frame.owners[at] == owner ? 0 : 0.05)
                    && clip.keeps(x + 0.5, y + 0.5, depth)) {
                frame.set(at, depth, owner, triangle, Frame.normal(right, up));
            }
        });
    }

    private Supplier<Tinter.Source> tints(List<Cap> faces, Quality quality) {
        return () -> {
            double[] fractions = new double[design.materials().size()];
            if (quality == Quality.DRAFT) {
                List<SkinTints> skins = skinTints.get();
                return (part, isCap, point) -> isCap
                        ? faces.get(part).draftTint(point, fractions)
                        : skins.get(part).at(point, fractions);
            }
            return (part, isCap, point) -> {
                design.parts().get(part).field().fractionsAt(point.x, point.y, point.z, fractions);
                return palette.tint(fractions);
            };
        };
    }

    private Supplier<Tinter.Source> rays(Scene scene, Viewport viewport, Quality quality, Work work) {
        double pitch = pitch(scene, quality == Quality.FINE ? FINE_CELLS : COARSE_CELLS);
        int only = scene.material().orElse(-1);
        Glass glass = glasses.get(List.of(pitch, only), () -> new Glass(cells(pitch, work), design.materials(), only));
        Vector3d heading = viewport.camera().eye().negate();
        Box within = scene.cut().map(cut -> cut.kept(design.bounds())).orElse(design.bounds());
        return () -> (part, isCap, point) ->
                glass.cast(point, heading, within, scene.theme().background());
    }

    private Cells drawCells(Scene scene, Frame frame, Work work) {
        Cells grid = cells(pitch(scene, COARSE_CELLS), work);
        CellPainter painter = new CellPainter(grid, palette, scene, frame);
        if (scene.view() == View.POINTS) {
            painter.drawDots();
        } else {
            painter.drawCubes();
        }
        return grid;
    }

    private double pitch(Scene scene, int count) {
        return scene.cell().orElseGet(() -> Cells.pitchFor(design.bounds(), volume.get(), count));
    }

    private Cells cells(double pitch, Work work) {
        return cells.get(pitch, () -> new Cells(design, pitch, work));
    }
}
