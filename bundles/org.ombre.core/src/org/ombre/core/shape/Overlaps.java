package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.geometry.Box;

/**
 * Measures shapes that may overlap, where the later one wins, without making a mesh of any.
 *
 * <p>Method: each shape's own volume, less what later ones hide. That is summed along upright lines through the box that two
 * shapes have in common, to about 0.05% of it. Shapes whose boxes are apart, or only touch, keep their exact volumes.
 *
 * @since 1.2
 */
public final class Overlaps {
    private static final int LINES = 10_946;
    private static final Vector3dc UP = new Vector3d(0, 0, 1);

    /**
     * What no later shape hides.
     *
     * @param volume in mm³
     * @param centroid that of the whole shape if nothing is left of it
     */
    public record Visible(double volume, Vector3dc centroid) {}

    private Overlaps() {}

    /** One for each shape. */
    public static List<Visible> visible(List<Shape> shapes, Work work) {
        return IntStream.range(0, shapes.size())
                .mapToObj(at -> visible(shapes.get(at), shapes.subList(at + 1, shapes.size()), work))
                .toList();
    }

    private static Visible visible(Shape shape, List<Shape> later, Work work) {
        List<Shape> hiding =
                later.stream().filter(other -> volume(common(shape, other)) > 0).toList();
        if (hiding.isEmpty()) {
            return new Visible(shape.volume(), shape.centroid());
        }
        double volume = shape.volume();
        Vector3d moment = shape.centroid().mul(volume, new Vector3d());
        for (int at = 0; at < hiding.size(); at++) {
            Box box = common(shape, hiding.get(at));
            double share = box.size(0) * box.size(1) / LINES;
            for (int line = 0; line < LINES; line++) {
                work.checkCancelled();
                Vector3d start = LineSurvey.start(box, 2, line, LINES);
                for (Stretch hidden : hidden(shape, hiding.subList(at, hiding.size()), start, box.size(2))) {
                    double piece = share * (hidden.to() - hidden.from());
                    volume -= piece;
                    moment.fma(-piece, start).fma(-piece * (hidden.from() + hidden.to()) / 2, UP);
                }
            }
        }
        // What is left of a shape that is wholly hidden is the error of the sums.
        return volume > 5e-4 * shape.volume()
                ? new Visible(volume, moment.div(volume))
                : new Visible(0, shape.centroid());
    }

    /** The pieces of a line that are in a shape and in the first of the others, but in none of the rest. */
    private static List<Stretch> hidden(Shape shape, List<Shape> others, Vector3dc start, double length) {
        List<Stretch> pieces = List.of(new Stretch(0, length));
        pieces = kept(pieces, shape.geometry().stretches(start, UP, length), true);
        for (int at = 0; at < others.size() && !pieces.isEmpty(); at++) {
            pieces = kept(pieces, others.get(at).geometry().stretches(start, UP, length), at == 0);
        }
        return pieces;
    }

    /** What lies within stretches, given by their ends, or else what lies outside them. */
    private static List<Stretch> kept(List<Stretch> pieces, double[] ends, boolean isWithin) {
        List<Stretch> kept = new ArrayList<>();
        for (Stretch piece : pieces) {
            for (int at = isWithin ? 0 : -1; at < ends.length; at += 2) {
                Stretch part = piece.between(
                        at < 0 ? piece.from() : ends[at], at + 1 < ends.length ? ends[at + 1] : piece.to(), 1);
                if (!part.isEmpty()) {
                    kept.add(part);
                }
            }
        }
        return kept;
    }

    private static Box common(Shape one, Shape other) {
        Box a = one.bounds();
        Box b = other.bounds();
        return new Box(
                Math.max(a.minX(), b.minX()),
                Math.max(a.minY(), b.minY()),
                Math.max(a.minZ(), b.minZ()),
                Math.min(a.maxX(), b.maxX()),
                Math.min(a.maxY(), b.maxY()),
                Math.min(a.maxZ(), b.maxZ()));
    }

    private static double volume(Box box) {
        return box.isEmpty() ? 0 : box.size(0) * box.size(1) * box.size(2);
    }
}
