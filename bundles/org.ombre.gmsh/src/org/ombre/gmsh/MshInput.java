package org.ombre.gmsh;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Tokens;
import org.ombre.core.shape.FileHead;

/** The lines and numbers of an MSH file. Even a binary file has lines of text between its blocks of numbers. */
abstract class MshInput implements Closeable {
    private static final Pattern BINARY = Pattern.compile("\\$MeshFormat\\s+[\\d.]+ 1 ([48])\\r?\\n(\\x01?)");

    static MshInput open(Path file) throws IOException {
        Limits.FILE_SIZE.check(Files.size(file));
        Matcher binary = BINARY.matcher(StandardCharsets.ISO_8859_1.decode(new FileHead(file).bytes()));
        return binary.find()
                ? new Binary(
                        file,
                        binary.group(1).equals("8"),
                        binary.group(2).isEmpty() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                : new Text(file);
    }

    abstract boolean isBinary();

    /** The next line that is not blank, stripped; empty at the end of the file. */
    abstract String line() throws IOException;

    abstract int integer() throws IOException;

    /** A count or tag of version 4. */
    abstract int size() throws IOException;

    abstract double real() throws IOException;

    abstract InputException error(String cause);

    private static final class Text extends MshInput {
        private final Tokens tokens;

        Text(Path file) throws IOException {
            tokens = Tokens.open(file);
        }

        @Override
        boolean isBinary() {
            return false;
        }

        @Override
        String line() throws IOException {
            return tokens.hasNext() ? tokens.restOfLine() : "";
        }

        @Override
        int integer() throws IOException {
            return tokens.integer();
        }

        @Override
        int size() throws IOException {
            return tokens.integer();
        }

        @Override
        double real() throws IOException {
            return tokens.number();
        }

        @Override
        InputException error(String cause) {
            return tokens.error(cause);
        }

        @Override
        public void close() throws IOException {
            tokens.close();
        }
    }

    private static final class Binary extends MshInput {
        private final FileChannel channel;
        private final boolean longSizes;
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
        private long passed;

        Binary(Path file, boolean longSizes, ByteOrder order) throws IOException {
            channel = FileChannel.open(file);
            this.longSizes = longSizes;
            bytes.order(order);
        }

        @Override
        boolean isBinary() {
            return true;
        }

        @Override
        String line() throws IOException {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            while (has(1)) {
                int next = bytes.get() & 0xff;
                if (next == '\n' && line.size() > 0) {
                    break;
                }
                if ((next > ' ' || line.size() > 0) && line.size() < bytes.capacity()) {
                    line.write(next);
                }
            }
            return line.toString(StandardCharsets.UTF_8).strip();
        }

        @Override
        int integer() throws IOException {
            return next(Integer.BYTES).getInt();
        }

        @Override
        int size() throws IOException {
            long size = longSizes ? next(Long.BYTES).getLong() : integer();
            if (size != (int) size) {
                throw error("the count or tag " + size + " is too large");
            }
            return (int) size;
        }

        @Override
        double real() throws IOException {
            double value = next(Double.BYTES).getDouble();
            if (!Double.isFinite(value)) {
                throw error("a number is not finite");
            }
            return value;
        }

        @Override
        InputException error(String cause) {
            return new InputException("byte " + (passed + bytes.position()) + ": " + cause);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }

        private ByteBuffer next(int length) throws IOException {
            if (!has(length)) {
                throw error("the file ends; it is cut off");
            }
            return bytes;
        }

        private boolean has(int length) throws IOException {
            if (bytes.remaining() < length) {
                passed += bytes.position();
                channel.read(bytes.compact());
                bytes.flip();
            }
            return bytes.remaining() >= length;
        }
    }
}
