package org.ombre.toolpaths.cli;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.toolpaths.internal.Decimals;

/** Collects geometry in either encoding, to be put between a {@link CliHeader}'s two parts. Not thread-safe. */
public final class CliEncoder {
    private static final int FRACTION_PLACES = 5;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final boolean isBinary;
    private final int places;
    private final Vector3dc shift;
    private Map<String, Double> parameters = Map.of();
    private CliShape latest = new CliShape(CliShape.Kind.OPEN, 0, new double[0], new double[0], Map.of());

    /** @param places of coordinates in ASCII; binary ones have single precision */
    public CliEncoder(boolean isBinary, int places) {
        this(isBinary, places, new Vector3d());
    }

    /**
     * @param shift is added to every coordinate
     * @since 1.2
     */
    public CliEncoder(boolean isBinary, int places, Vector3dc shift) {
        this.isBinary = isBinary;
        this.places = places;
        this.shift = shift;
    }

    /** @param z of the layer's upper face */
    public void layer(double z) {
        write("LAYER", CliRecords.LAYER_LONG, new int[0], new double[] {z + shift.z()}, heightPlaces());
    }

    /** A contour repeats its first point last. */
    public void shape(CliShape.Kind kind, int id, double[] points) {
        latest = new CliShape(kind, id, points, new double[0], parameters);
        if (kind == CliShape.Kind.HATCHES) {
            write("HATCHES", CliRecords.HATCHES_LONG, new int[] {id, points.length / 4}, shifted(points), places);
        } else {
            write(
                    "POLYLINE",
                    CliRecords.POLYLINE_LONG,
                    new int[] {id, kind.ordinal(), points.length / 2},
                    shifted(points),
                    places);
        }
    }

    /** A command such as {@code $$POWER}, which only ASCII files have. */
    public void parameter(String name, double value) {
        if (isBinary) {
            throw new IllegalStateException("A binary file has no record for " + name);
        }
        write(name, 0, new int[0], new double[] {value}, FRACTION_PLACES);
        Map<String, Double> changed = new HashMap<>(parameters);
        changed.put(name, written(value, FRACTION_PLACES));
        parameters = changed;
    }

    /** A contour of the graded form, with the mix and the colour of what lies within it; a hole's mix is empty. */
    public void graded(int order, double[] mix, int color, double[] points) {
        if (mix.length > 0) {
            write("MIX", CliRecords.MIX, new int[] {mix.length}, mix, FRACTION_PLACES);
        }
        int[] head = {order, order == 0 ? 0 : 1, points.length / 2, color >> 16 & 0xff, color >> 8 & 0xff, color & 0xff
        };
        write("CONTOUR", CliRecords.COLORED_POLYLINE, head, shifted(points), places);
        latest = new CliShape(
                CliShape.Kind.values()[head[1]],
                order,
                points,
                mix,
                Map.of("RED", (double) head[3], "GREEN", (double) head[4], "BLUE", (double) head[5]));
    }

    /**
     * The latest shape as a reader will find it, but for the shift.
     *
     * @since 1.2
     */
    public CliShape latest() {
        double[] points = shifted(latest.points());
        for (int at = 0; at < points.length; at++) {
            points[at] = written(points[at], places) - shift.get(at % 2);
        }
        double[] mix = Arrays.stream(latest.mix())
                .map(share -> written(share, FRACTION_PLACES))
                .toArray();
        return new CliShape(latest.kind(), latest.id(), points, mix, latest.parameters());
    }

    /** Returns what has been collected, and forgets it. */
    public byte[] take() {
        byte[] taken = bytes.toByteArray();
        bytes.reset();
        return taken;
    }

    Vector3dc shift() {
        return shift;
    }

    /** A layer's z as the file has it. */
    double writtenHeight(double z) {
        return written(z + shift.z(), heightPlaces());
    }

    private int heightPlaces() {
        return Math.max(6, places);
    }

    private double written(double value, int decimals) {
        return isBinary ? (float) value : Decimals.rounded(value, decimals);
    }

    private double[] shifted(double[] points) {
        double[] moved = new double[points.length];
        Arrays.setAll(moved, at -> points[at] + shift.get(at % 2));
        return moved;
    }

    private void write(String name, int number, int[] integers, double[] reals, int realPlaces) {
        if (isBinary) {
            ByteBuffer out = ByteBuffer.allocate(2 + 4 * (integers.length + reals.length));
            out.order(ByteOrder.LITTLE_ENDIAN).putShort((short) number);
            Arrays.stream(integers).forEach(out::putInt);
            Arrays.stream(reals).forEach(real -> out.putFloat((float) real));
            bytes.writeBytes(out.array());
            return;
        }
        StringBuilder text = new StringBuilder("$$").append(name).append('/');
        for (int integer : integers) {
            text.append(integer).append(',');
        }
        for (double real : reals) {
            Decimals.append(text, real, realPlaces).append(',');
        }
        text.setCharAt(text.length() - 1, '\n');
        bytes.writeBytes(text.toString().getBytes(StandardCharsets.US_ASCII));
    }
}
