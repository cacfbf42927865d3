package org.ombre.machines.alpha.internal;

import java.util.Arrays;
import java.util.zip.CRC32;

/** Writes one instruction file into memory. */
final class InstructionWriter {
    private byte[] bytes = new byte[1 << 12];
    private int size;

    InstructionWriter(Header header) {
        header.write(this);
    }

    void pass(int row) {
        numbers(Opcodes.PASS, row);
    }

    void load(int nozzle, int slot, long pattern) {
        numbers(Opcodes.LOAD, nozzle, slot, pattern);
    }

    /** @param slots where each of the line's patterns is held */
    void print(int nozzle, MaterialisedRow line, int[] slots) {
        numbers(Opcodes.NOZZLE, nozzle);
        int position = 0;
        int deflection = 0;
        for (int segment = 0; segment < line.count(); segment++) {
            if (line.deflection(segment) != deflection) {
                deflection = line.deflection(segment);
                put(Opcodes.DEFLECT);
                put(deflection);
            }
            put(Opcodes.PRINT + slots[line.pattern(segment)]);
            number(line.from(segment) - position);
            position = line.to(segment);
            number(position - line.from(segment));
        }
    }

    byte[] finish() {
        put(Opcodes.END);
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, size);
        littleEndian(checksum.getValue(), Integer.BYTES);
        return Arrays.copyOf(bytes, size);
    }

    void bytes(byte[] more) {
        for (byte each : more) {
            put(each);
        }
    }

    void reals(double... values) {
        for (double value : values) {
            littleEndian(Double.doubleToLongBits(value), Long.BYTES);
        }
    }

    void numbers(long... values) {
        for (long value : values) {
            number(value);
        }
    }

    /** Seven bits a byte, the lowest first; the top bit says that more follow. */
    private void number(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            put((int) rest | 0x80);
        }
        put((int) rest);
    }

    private void littleEndian(long value, int count) {
        for (int index = 0; index < count; index++) {
            put((int) (value >>> Byte.SIZE * index));
        }
    }

    private void put(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) value;
    }
}
