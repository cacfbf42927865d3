package org.ombre.core.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The one place that decodes users' text. A byte-order mark decides; without one, UTF-16 is known by its zero bytes,
 * and what is not valid UTF-8 is taken as Windows-1252.
 */
public final class TextFiles {
    private static final int HEAD = 512;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFiles() {}

    /**
     * A reader that stands after the byte-order mark. Its {@code readLine} takes any line ending.
     *
     * @throws org.ombre.core.InputException if the file, or later a line, is past its {@linkplain Limits limit}
     */
    public static BufferedReader open(Path file) throws IOException {
        Limits.FILE_SIZE.check(Files.size(file));
        Charset charset;
        try (InputStream in = Files.newInputStream(file)) {
            charset = marked(in.readNBytes(HEAD));
        }
        if (charset == null) {
            charset = isUtf8(file) ? StandardCharsets.UTF_8 : WINDOWS;
        }
        BufferedReader reader = BoundedLines.of(new InputStreamReader(Files.newInputStream(file), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Like {@link #open}, for a table or JSON, which must be within {@link Limits#DOCUMENT_SIZE}. */
    public static BufferedReader openDocument(Path file) throws IOException {
        Limits.DOCUMENT_SIZE.check(Files.size(file));
        return open(file);
    }

    /** Decodes a whole text, without its byte-order mark. */
    public static String decode(byte[] bytes) {
        Charset charset = marked(bytes);
        String text;
        try {
            text = charset != null
                    ? new String(bytes, charset)
                    : StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, WINDOWS);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static @Nullable Charset marked(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        int pairs = Math.min(head.length, HEAD) / 2;
        int[] lonelyZeros = new int[2];
        for (int at = 0; at < 2 * pairs; at++) {
            lonelyZeros[at & 1] += head[at] == 0 && head[at ^ 1] != 0 ? 1 : 0;
        }
        if (start.startsWith("fffe") || lonelyZeros[1] > 0.7 * pairs) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("feff") || lonelyZeros[0] > 0.7 * pairs ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader strict = Files.newBufferedReader(file)) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
