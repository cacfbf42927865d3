package org.ombre.render;

import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;

/** Draws overlays on a frame that is already lit. */
final class OverlayPainter {
    /** In pixels: what lies on a surface is drawn this much before it. */
    private static final double LIFT = 1.5;
    /** In pixels: the ring around a small marker. */
    private static final double RING = 16;

    private final Frame frame;
    private final Clip clip;
    private final Work work;
    /** A copy, since the frame's own must go on saying where the parts are. */
    private final float[] depths;

    private OverlayPainter(Frame frame, Clip clip, Work work) {
        this.frame = frame;
        this.clip = clip;
        this.work = work;
        depths = frame.depths.clone();
    }

    /** What is opaque comes first, then what is seen through, then what is never hidden. */
    static void draw(List<Overlay> overlays, Frame frame, Clip clip, Work work) {
        if (overlays.isEmpty()) {
            return;
        }
        OverlayPainter painter = new OverlayPainter(frame, clip, work);
        painter.each(overlays, Overlay.Highlight.class, painter::highlight);
        painter.each(overlays, Overlay.Lines.class, painter::lines);
        painter.each(overlays, Overlay.Points.class, painter::points);
        painter.each(overlays, Overlay.Ghost.class, painter::ghost);
        painter.each(overlays, Overlay.Outline.class, painter::outline);
        painter.each(overlays, Overlay.Marker.class, painter::marker);
    }

    private <T extends Overlay> void each(List<Overlay> overlays, Class<T> kind, Consumer<T> action) {
        for (Overlay overlay : overlays) {
            work.checkCancelled();
            if (kind.isInstance(overlay)) {
                action.accept(kind.cast(overlay));
            }
        }
    }

    private void highlight(Overlay.Highlight highlight) {
        scan(highlight.triangles(), (x, y, depth, triangle, right, up) -> {
            int at = y * frame.width + x;
            if (depth - LIFT < depths[at] && clip.keeps(x + 0.5, y + 0.5, depth)) {
                int lit = Rgb.lit(highlight.color(), Shader.light(right, up, toEye(right, up)), 0);
                frame.colors[at] = Rgb.blend(frame.colors[at], lit, 0.75);
            }
        });
    }

    private void ghost(Overlay.Ghost ghost) {
        scan(ghost.mesh(), (x, y, depth, triangle, right, up) -> {
            int at = y * frame.width + x;
            if (depth - LIFT < depths[at]) {
                double slant = right * right + up * up;
                int lit = Rgb.blend(0, ghost.color(), 0.75 + 0.2 * up - 0.1 * right);
                frame.colors[at] = Rgb.blend(frame.colors[at], lit, 0.12 + 0.25 * slant * slant);
            }
        });
    }

    private void scan(Mesh mesh, Skin.Samples samples) {
        new Skin(mesh, frame.viewport).scan(frame, work, samples);
    }

    private void lines(Overlay.Lines lines) {
        Vector3d from = new Vector3d();
        Vector3d to = new Vector3d();
        for (int line = 0; line < lines.ends().length / 6; line++) {
            if (line % 4096 == 0) {
                work.checkCancelled();
            }
            int color = lines.colors()[lines.colors().length == 1 ? 0 : line];
            line(
                    place(lines.ends(), 2 * line, from),
                    place(lines.ends(), 2 * line + 1, to),
                    color,
                    lines.width(),
                    false);
        }
    }

    private void points(Overlay.Points points) {
        Vector3d place = new Vector3d();
        double radius = Math.max(0.75, points.diameter() * frame.density / 2);
        for (int point = 0; point < points.centres().length / 3; point++) {
            int color = points.colors()[points.colors().length == 1 ? 0 : point];
            place(points.centres(), point, place);
            if (clip.keeps(place.x, place.y, place.z)) {
                Ball.scan(frame, place, radius, (at, depth, right, up) -> {
                    if (depth < depths[at]) {
                        depths[at] = (float) depth;
                        frame.colors[at] = Rgb.lit(color, Shader.light(right, up, toEye(right, up)), 0);
                    }
                });
            }
        }
    }

    private void outline(Overlay.Outline outline) {
        int owner = outline.part() + 1;
        int reach = 2 * frame.density;
        int rows = reach * frame.width;
        char[] owners = frame.owners;
        for (int y = reach; y < frame.height - reach; y++) {
            for (int at = y * frame.width + reach; at < (y + 1) * frame.width - reach; at++) {
                if (owners[at] != owner
                        && (owners[at - reach] == owner
                                || owners[at + reach] == owner
                                || owners[at - rows] == owner
                                || owners[at + rows] == owner)) {
                    frame.colors[at] = outline.color();
                }
            }
        }
    }

    private void marker(Overlay.Marker marker) {
        Box box = marker.box();
        if (box.isEmpty()) {
            return;
        }
        for (int corner = 0; corner < 8; corner++) {
            for (int bit = 1; bit < 8; bit *= 2) {
                if ((corner & bit) == 0) {
                    line(corner(box, corner), corner(box, corner | bit), marker.color(), 2, true);
                }
            }
        }
        double radius = RING * frame.density;
        if (box.diagonal() * frame.viewport.pixelsPerMm() < 1.5 * radius) {
            Ball.scan(frame, corner(box, 0).lerp(corner(box, 7), 0.5), radius, (at, depth, right, up) -> {
                if (right * right + up * up > 0.7) {
                    frame.colors[at] = marker.color();
                }
            });
        }
    }

    private Vector3d corner(Box box, int bits) {
        return frame.viewport.toPicture(new Vector3d(
                (bits & 1) == 0 ? box.minX() : box.maxX(),
                (bits & 2) == 0 ? box.minY() : box.maxY(),
                (bits & 4) == 0 ? box.minZ() : box.maxZ()));
    }

    private Vector3d place(float[] coordinates, int point, Vector3d result) {
        return frame.viewport.toPicture(
                result.set(coordinates[3 * point], coordinates[3 * point + 1], coordinates[3 * point + 2]));
    }

    /** Steps along the longer direction. A wide line is darker at its sides, so that neighbours stay apart. */
    private void line(Vector3d from, Vector3d to, int color, double width, boolean isOnTop) {
        boolean isSteep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
        double start = isSteep ? from.y : from.x;
        double length = (isSteep ? to.y : to.x) - start;
        double side = isSteep ? from.x : from.y;
        double drift = (isSteep ? to.x : to.y) - side;
        double slope = length == 0 ? 0 : drift / length;
        double half = Math.max(1, width * frame.density) / 2 * Math.sqrt(1 + slope * slope);
        int rim = width >= 2 && !isOnTop ? Rgb.lit(color, 0.65, 0) : color;
        int end = Math.min(isSteep ? frame.height : frame.width, (int) Math.max(start, start + length) + 1);
        for (int step = Math.max(0, (int) Math.min(start, start + length)); step < end; step++) {
            double share = length == 0 ? 0 : Math.max(0, Math.min(1, (step + 0.5 - start) / length));
            double middle = side + share * drift;
            double depth = from.z + share * (to.z - from.z);
            double along = start + share * length;
            if (!isOnTop && !clip.keeps(isSteep ? middle : along, isSteep ? along : middle, depth)) {
                continue;
            }
            float lifted = (float) (depth - LIFT * frame.density - half);
            int last = Math.min(isSteep ? frame.width : frame.height, TriangleScan.firstSample(middle + half));
            for (int across = Math.max(0, TriangleScan.firstSample(middle - half)); across < last; across++) {
                int at = isSteep ? step * frame.width + across : across * frame.width + step;
                if (isOnTop || lifted <= depths[at]) {
                    depths[at] = lifted;
                    frame.colors[at] = Math.abs(across + 0.5 - middle) > 0.6 * half ? rim : color;
                }
            }
        }
    }

    private static double toEye(double right, double up) {
        return Math.sqrt(Math.max(0, 1 - right * right - up * up));
    }
}
