package org.ombre.core.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.ombre.core.InputException;

/** Arrays in stored representations: a count and the values, big-endian. A count is trusted only as far as data follows. */
public final class BulkArrays {
    private BulkArrays() {}

    public static void write(DataOutputStream out, byte[] values) throws IOException {
        out.writeInt(values.length);
        out.write(values);
    }

    public static void write(DataOutputStream out, int[] values) throws IOException {
        out.writeInt(values.length);
        for (int value : values) {
            out.writeInt(value);
        }
    }

    public static void write(DataOutputStream out, float[] values) throws IOException {
        out.writeInt(values.length);
        for (float value : values) {
            out.writeFloat(value);
        }
    }

    public static void write(DataOutputStream out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    public static byte[] bytes(DataInputStream in) throws IOException {
        return read(in, 1).array();
    }

    public static int[] ints(DataInputStream in) throws IOException {
        ByteBuffer data = read(in, Integer.BYTES);
        int[] values = new int[data.capacity() / Integer.BYTES];
        data.asIntBuffer().get(values);
        return values;
    }

    public static float[] floats(DataInputStream in) throws IOException {
        ByteBuffer data = read(in, Float.BYTES);
        float[] values = new float[data.capacity() / Float.BYTES];
        data.asFloatBuffer().get(values);
        return values;
    }

    public static double[] doubles(DataInputStream in) throws IOException {
        ByteBuffer data = read(in, Double.BYTES);
        double[] values = new double[data.capacity() / Double.BYTES];
        data.asDoubleBuffer().get(values);
        return values;
    }

    /** @throws InputException unless the condition holds */
    public static void require(boolean condition) {
        if (!condition) {
            throw new InputException("it is damaged");
        }
    }

    /** Reads a version, and refuses one above {@code newest}. */
    public static void requireVersion(DataInputStream in, int newest) throws IOException {
        if (in.readInt() > newest) {
            throw new InputException("it was saved by a newer Ombre");
        }
    }

    private static ByteBuffer read(DataInputStream in, int width) throws IOException {
        long length = (long) width * in.readInt();
        require(length >= 0 && length < Integer.MAX_VALUE);
        byte[] bytes = in.readNBytes((int) length);
        require(bytes.length == length);
        return ByteBuffer.wrap(bytes);
    }
}
