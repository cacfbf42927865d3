package org.ombre.ui.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.render.Camera;
import org.ombre.render.Cut;
import org.ombre.render.Overlay;
import org.ombre.render.Scene;
import org.ombre.render.Theme;
import org.ombre.render.Viewport;
import org.ombre.ui.Pixels;

/** The frame around a canvas's cutting plane, and the grip at its corner by which it is dragged. */
final class CutHandle {
    /** In pixels. */
    private static final int RADIUS = 11;
    /** The frame's distance from the parts, as a share of their diagonal. */
    private static final double MARGIN = 0.02;
    /** The length of a corner's arms, in the same measure. */
    private static final double ARM = 0.06;
    /** An axis that looks shorter than this points at the eye, and the plane follows the pointer's height instead. */
    private static final double END_ON = 0.2;

    private static final int KEY_STEPS = 50;

    private final OrbitCanvas canvas;
    private Optional<Consumer<Cut>> listener = Optional.empty();
    /** In the picture on the screen. */
    private Optional<Vector3d> grip = Optional.empty();
    /** Where the pointer has taken the plane, which may be beyond the parts. */
    private double dragged;

    private boolean isHovered;

    CutHandle(OrbitCanvas canvas) {
        this.canvas = canvas;
    }

    void enable(Consumer<Cut> receiver) {
        listener = Optional.of(receiver);
    }

    /** Adds the frame's corners only, since whole sides would run across the part. */
    Scene framed(Scene scene) {
        if (cutOf(scene).isEmpty()) {
            return scene;
        }
        Cut cut = scene.cut().orElseThrow();
        float[] ends = new float[8 * 6];
        for (int arm = 0; arm < 8; arm++) {
            Vector3d from = corner(cut, arm / 2);
            Vector3d side = corner(cut, (arm / 2 + 1 + arm % 2 * 2) % 4).sub(from);
            side.normalize(Math.min(side.length() / 3, ARM * canvas.extent().diagonal()));
            for (int axis = 0; axis < 3; axis++) {
                ends[6 * arm + axis] = (float) from.get(axis);
                ends[6 * arm + 3 + axis] = (float) (from.get(axis) + side.get(axis));
            }
        }
        List<Overlay> overlays = new ArrayList<>(scene.overlays());
        overlays.add(new Overlay.Lines(ends, new int[] {scene.theme().accent()}, 1.5));
        return scene.withOverlays(overlays);
    }

    /** Puts the grip on the corner furthest to the left, or as near to it as can be seen. */
    void place(Scene scene, Viewport viewport) {
        grip = cutOf(scene)
                .flatMap(cut -> IntStream.range(0, 4)
                        .mapToObj(corner -> viewport.toPicture(corner(cut, corner)))
                        .min(Comparator.comparingDouble(place -> place.x + 0.01 * place.y)))
                .map(place -> place.max(new Vector3d(RADIUS + 2, RADIUS + 2, 0))
                        .min(new Vector3d(viewport.width() - RADIUS - 2, viewport.height() - RADIUS - 2, 0)));
    }

    void paint(GC gc, Theme theme) {
        if (grip.isEmpty() || cutOf(canvas.scene()).isEmpty()) {
            return;
        }
        int x = (int) grip.get().x;
        int y = (int) grip.get().y;
        int radius = isHovered ? RADIUS + 2 : RADIUS;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Pixels.color(theme.accent()));
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        gc.setBackground(Pixels.color(theme.background()));
        gc.setForeground(gc.getBackground());
        Vector3d way = way(canvas.scene().cut().orElseThrow()).normalize();
        for (int side = -1; side <= 1; side += 2) {
            double[] arrow = {9 * side, 0, 3.5 * side, 3.5, 3.5 * side, -3.5};
            int[] points = new int[6];
            for (int at = 0; at < 6; at += 2) {
                points[at] = x + (int) Math.round(arrow[at] * way.x - arrow[at + 1] * way.y);
                points[at + 1] = y + (int) Math.round(arrow[at] * way.y + arrow[at + 1] * way.x);
            }
            gc.fillPolygon(points);
            gc.drawLine(x, y, points[0], points[1]);
        }
    }

    void hover(int x, int y) {
        if (isOnGrip(x, y) != isHovered) {
            isHovered = !isHovered;
            canvas.setToolTipText(isHovered ? "Drag to move the cutting plane" : null);
            canvas.redraw();
        }
    }

    boolean grab(int x, int y) {
        dragged = canvas.scene().cut().map(Cut::position).orElse(0.0);
        return isOnGrip(x, y);
    }

    void drag(double right, double down) {
        cutOf(canvas.scene()).ifPresent(cut -> {
            Vector3d way = way(cut);
            dragged += way.dot(right, down, 0)
                    / way.lengthSquared()
                    / canvas.viewport().pixelsPerMm();
            move(cut.at(dragged));
        });
    }

    void step(int steps) {
        cutOf(canvas.scene())
                .ifPresent(cut ->
                        move(cut.at(cut.position() + steps * canvas.extent().size(cut.axis()) / KEY_STEPS)));
    }

    void face(Camera camera) {
        cutOf(canvas.scene())
                .filter(cut -> Math.abs(camera.eye().get(cut.axis())) > END_ON)
                .ifPresent(cut -> move(Cut.facing(camera, cut.axis(), cut.position())));
    }

    private void move(Cut wanted) {
        Box box = canvas.extent();
        Cut cut = wanted.at(Math.max(box.min(wanted.axis()), Math.min(box.max(wanted.axis()), wanted.position())));
        canvas.setScene(canvas.scene().withCut(cut));
        listener.ifPresent(receiver -> receiver.accept(cut));
    }

    private boolean isOnGrip(int x, int y) {
        return grip.filter(place -> Math.hypot(place.x - x, place.y - y) <= RADIUS + 4)
                .isPresent();
    }

    private Optional<Cut> cutOf(Scene scene) {
        return scene.cut()
                .filter(cut -> listener.isPresent() && !canvas.extent().isEmpty());
    }

    /** How the picture of a point moves as it rises along the cut's axis. */
    private Vector3d way(Cut cut) {
        Camera camera = canvas.viewport().camera();
        Vector3d way = new Vector3d(camera.right().get(cut.axis()), -camera.up().get(cut.axis()), 0);
        return way.length() < END_ON ? way.set(0, -1, 0) : way;
    }

    /** A hair to the side that stays, or the frame would be cut away. */
    private Vector3d corner(Cut cut, int corner) {
        double size = canvas.extent().diagonal();
        Box box = canvas.extent().grown(MARGIN * size);
        int across = (cut.axis() + 1) % 3;
        int along = (cut.axis() + 2) % 3;
        double hair = 1e-4 * size + 1e-6 * Math.abs(cut.position());
        return new Vector3d(cut.position() + (cut.keepsAbove() ? hair : -hair))
                .setComponent(across, corner == 1 || corner == 2 ? box.max(across) : box.min(across))
                .setComponent(along, corner < 2 ? box.min(along) : box.max(along));
    }
}
