package org.ombre.importers.tetrahedra.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.io.TextFiles;

/**
 * Parts a VTK XML file into its markup and its bulk. Appended data may be raw bytes, which no XML parser takes, and
 * inline data is longer than a safe parser allows; each long text is replaced by {@code @start:end}.
 */
final class VtkText {
    private static final int LONG_TEXT = 1024;
    private static final Pattern REFERENCE = Pattern.compile("@(\\d{1,9}+\\d?):(\\d{1,9}+\\d?)");

    private final byte[] bytes;
    private final ByteArrayOutputStream markup = new ByteArrayOutputStream();
    private int appendedStart = -1;
    private boolean isAppendedRaw;

    VtkText(Path file) throws IOException {
        if (Files.size(file)
                > Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 4)) {
            throw new InputException("the file is too large: the limit is 2 GB, or a quarter of the memory");
        }
        byte[] raw = Files.readAllBytes(file);
        boolean isWide = IntStream.range(0, Math.min(4, raw.length)).anyMatch(at -> raw[at] == 0);
        bytes = isWide
                ? TextFiles.decode(raw).replaceFirst("^\\s*<\\?xml[^>]*>", "").getBytes(StandardCharsets.UTF_8)
                : raw;
        split();
    }

    InputStream markup() {
        return new ByteArrayInputStream(markup.toByteArray());
    }

    /** The bytes that an element's text is, or stands for. */
    ByteBuffer inline(String text) {
        Matcher reference = REFERENCE.matcher(text);
        if (reference.matches()
                && Long.parseLong(reference.group(2)) <= bytes.length
                && Long.parseLong(reference.group(1)) <= Long.parseLong(reference.group(2))) {
            return ByteBuffer.wrap(bytes)
                    .limit(Integer.parseInt(reference.group(2)))
                    .position(Integer.parseInt(reference.group(1)));
        }
        return ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
    }

    /** From an offset in the appended data to the end of the file. */
    ByteBuffer appended(int offset) {
        if (appendedStart < 0 || offset < 0 || offset > bytes.length - appendedStart) {
            throw new InputException("there is no appended data at offset " + offset);
        }
        return ByteBuffer.wrap(bytes).position(appendedStart + offset);
    }

    boolean isAppendedRaw() {
        return isAppendedRaw;
    }

    private void split() {
        int copied = 0;
        int textStart = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == '>') {
                textStart = at + 1;
            } else if (bytes[at] == '<') {
                if (at - textStart > LONG_TEXT && textStart > copied) {
                    markup.write(bytes, copied, textStart - copied);
                    replace(textStart, at);
                    copied = at;
                }
                textStart = at;
                String start =
                        new String(bytes, at, Math.min(LONG_TEXT, bytes.length - at), StandardCharsets.ISO_8859_1);
                if (start.startsWith("<AppendedData") && start.contains("_")) {
                    appendedStart = at + start.indexOf('_') + 1;
                    isAppendedRaw = start.substring(0, start.indexOf('_')).contains("raw");
                    markup.write(bytes, copied, at - copied);
                    markup.writeBytes("</VTKFile>".getBytes(StandardCharsets.US_ASCII));
                    return;
                }
            }
        }
        markup.write(bytes, copied, bytes.length - copied);
    }

    /** Keeps the line breaks, so that errors have the right line. */
    private void replace(int from, int to) {
        markup.writeBytes(("@" + from + ":" + to).getBytes(StandardCharsets.US_ASCII));
        for (int at = from; at < to; at++) {
            if (bytes[at] == '\n') {
                markup.write('\n');
            }
        }
    }
}
