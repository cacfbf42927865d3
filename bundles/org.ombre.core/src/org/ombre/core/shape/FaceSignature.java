package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Solid;

/**
 * What is remembered of a face, in millimetres and in the coordinates of its file. As text it is a version and then
 * {@code key=numbers} words.
 *
 * @param angle the feature angle at which it was chosen
 * @param sag how far its triangles may lie from the true surface
 */
record FaceSignature(
        double angle,
        double area,
        Vector3dc centre,
        Vector3dc facing,
        Vector3dc spread,
        double sag,
        List<SurfacePatch.Anchor> anchors,
        Whole whole) {
    private static final String VERSION = "1";
    private static final int ANCHORS = 4;

    /** The part that the face belongs to, which shows whether a new export was moved or turned. */
    record Whole(Vector3dc low, Vector3dc high, Vector3dc centroid, double volume) {
        static Whole of(Mesh skin) {
            Solid solid = new Solid(skin, skin, 1);
            Box box = skin.bounds();
            return new Whole(
                    new Vector3d(box.minX(), box.minY(), box.minZ()),
                    new Vector3d(box.maxX(), box.maxY(), box.maxZ()),
                    solid.centroid(),
                    solid.volume());
        }
    }

    static FaceSignature of(SurfacePatch patch, double angle) {
        return new FaceSignature(
                angle,
                patch.area(),
                patch.centre(),
                patch.facing(),
                patch.spread(),
                patch.sag(),
                patch.anchors(ANCHORS),
                Whole.of(patch.mesh()));
    }

    static FaceSignature parse(String text) {
        String[] words = text.strip().split("\\s+");
        Map<String, String> values = new HashMap<>();
        Arrays.stream(words)
                .map(word -> word.split("=", 2))
                .forEach(pair -> values.put(pair[0], pair[pair.length - 1]));
        try {
            if (!words[0].equals(VERSION)) {
                throw new InputException("it does not start with the version " + VERSION);
            }
            List<SurfacePatch.Anchor> anchors = new ArrayList<>();
            do {
                double[] anchor = numbers(values, "on" + (anchors.size() + 1), 6);
                anchors.add(new SurfacePatch.Anchor(vector(anchor, 0), vector(anchor, 3)));
            } while (values.containsKey("on" + (anchors.size() + 1)));
            double[] part = numbers(values, "part", 10);
            return new FaceSignature(
                    numbers(values, "angle", 1)[0],
                    numbers(values, "area", 1)[0],
                    vector(numbers(values, "centre", 3), 0),
                    vector(numbers(values, "facing", 3), 0),
                    vector(numbers(values, "spread", 3), 0),
                    numbers(values, "sag", 1)[0],
                    anchors,
                    new Whole(vector(part, 0), vector(part, 3), vector(part, 6), part[9]));
        } catch (InputException e) {
            throw e.in("the signature of a face is damaged");
        }
    }

    String text() {
        StringBuilder text = new StringBuilder(
                VERSION + " area=" + Numbers.rounded(area, 6) + " centre=" + text(centre) + " facing=" + text(facing)
                        + " spread=" + text(spread) + " angle=" + Numbers.exact(angle) + " sag=" + text(sag));
        for (int i = 0; i < anchors.size(); i++) {
            text.append(" on" + (i + 1) + "=" + text(anchors.get(i).point()) + ","
                    + text(anchors.get(i).normal()));
        }
        return text + " part=" + text(whole.low) + "," + text(whole.high) + "," + text(whole.centroid) + ","
                + Numbers.rounded(whole.volume, 6);
    }

    String describe() {
        return (sag == 0 && facing.length() > 0.999 ? "flat, " : "curved, ") + Numbers.rounded(area, 4)
                + " mm², around " + Numbers.point(centre.x(), centre.y(), centre.z());
    }

    private static String text(Vector3dc vector) {
        return text(vector.x()) + "," + text(vector.y()) + "," + text(vector.z());
    }

    private static String text(double value) {
        return Numbers.exact(Math.rint(value * 1e4) / 1e4);
    }

    private static double[] numbers(Map<String, String> values, String key, int count) {
        String[] items = values.getOrDefault(key, "").split(",");
        if (!values.containsKey(key) || items.length != count) {
            throw new InputException("'" + key + "' is missing or incomplete");
        }
        return Arrays.stream(items).mapToDouble(Numbers::parse).toArray();
    }

    private static Vector3d vector(double[] numbers, int at) {
        return new Vector3d(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
}
