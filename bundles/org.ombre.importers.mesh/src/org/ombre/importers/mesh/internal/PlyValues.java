package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ombre.core.InputException;
import org.ombre.core.io.Tokens;

/** The numbers after a PLY header, in the file's encoding. */
interface PlyValues {
    double next(PlyHeader.Type type) throws IOException;

    /** Passes a value that need not be a finite number. */
    void skip(PlyHeader.Type type) throws IOException;

    /** A fault at the current place, for the caller to throw. */
    InputException error(String cause);

    /** Values as words. */
    record Text(Tokens tokens) implements PlyValues {
        @Override
        public double next(PlyHeader.Type type) throws IOException {
            return tokens.number();
        }

        @Override
        public void skip(PlyHeader.Type type) throws IOException {
            tokens.skipWord();
        }

        @Override
        public InputException error(String cause) {
            return tokens.error(cause);
        }
    }

    /** Values as bytes. */
    final class Binary implements PlyValues {
        private final InputStream in;
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
        private long consumed;

        Binary(InputStream in, ByteOrder order, long offset) {
            this.in = in;
            bytes.order(order);
            consumed = offset;
        }

        @Override
        public double next(PlyHeader.Type type) throws IOException {
            if (bytes.remaining() < Long.BYTES) {
                consumed += bytes.position();
                int kept = bytes.compact().position();
                bytes.position(kept + in.readNBytes(bytes.array(), kept, bytes.remaining()))
                        .flip();
            }
            try {
                return switch (type) {
                    case CHAR -> bytes.get();
                    case UCHAR -> bytes.get() & 0xff;
                    case SHORT -> bytes.getShort();
                    case USHORT -> bytes.getShort() & 0xffff;
                    case INT -> bytes.getInt();
                    case UINT -> Integer.toUnsignedLong(bytes.getInt());
                    case LONG, ULONG -> bytes.getLong();
                    case FLOAT -> bytes.getFloat();
                    case DOUBLE -> bytes.getDouble();
                };
            } catch (java.nio.BufferUnderflowException e) {
                throw error("the file ends; it is cut off");
            }
        }

        @Override
        public void skip(PlyHeader.Type type) throws IOException {
            next(type);
        }

        @Override
        public InputException error(String cause) {
            return new InputException("byte " + (consumed + bytes.position()) + ": " + cause);
        }
    }
}
