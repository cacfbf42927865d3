package org.ombre.machines.alpha.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.ombre.core.InputException;

/** Reads the values of an instruction file, and trusts none. Every fault is an {@link InputException} with its place. */
final class InstructionReader {
    private final byte[] bytes;
    private int position;

    InstructionReader(byte[] bytes) {
        this.bytes = bytes;
    }

    InputException fault(String cause) {
        return new InputException("at byte " + position + ": " + cause);
    }

    int unsignedByte() {
        require(1);
        return bytes[position++] & 0xff;
    }

    byte[] bytes(int count) {
        require(count);
        position += count;
        return Arrays.copyOfRange(bytes, position - count, position);
    }

    double real() {
        double value = ByteBuffer.wrap(bytes(Double.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getDouble();
        if (!Double.isFinite(value)) {
            throw fault("a coordinate is not a finite number");
        }
        return value;
    }

    int number(String what, int least, int most) {
        long value = bits();
        if (value < least || value > most) {
            throw fault(what + " is " + Long.toUnsignedString(value) + ", and must be from " + least + " to " + most);
        }
        return (int) value;
    }

    long bits() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = unsignedByte();
            value |= (long) (next & 0x7f) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw fault("a number does not end");
    }

    /** Reads the checksum, which must close the file. */
    void finish() {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, position);
        if (ByteBuffer.wrap(bytes(Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN).getInt()
                != (int) checksum.getValue()) {
            throw fault("the checksum does not match, so the file is damaged");
        }
        if (position < bytes.length) {
            throw fault("more follows the end");
        }
    }

    private void require(int count) {
        if (count > bytes.length - position) {
            throw fault("the file is cut off");
        }
    }
}
