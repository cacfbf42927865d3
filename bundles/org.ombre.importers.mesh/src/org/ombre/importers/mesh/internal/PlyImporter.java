package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Limits;
import org.ombre.core.io.TextFiles;
import org.ombre.core.io.Tokens;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;

/** Reads PLY, as text or in either byte order. */
public final class PlyImporter implements Importer {
    private static final Pattern START = Pattern.compile("(?i)\\s*ply\\s");
    private static final Pattern BINARY = Pattern.compile("(?im)^[ \\t]*format[ \\t]+binary_(little|big)_endian");
    private static final Pattern END = Pattern.compile("(?i)([\\r\\n]\\n?)[ \\t]*end_header[ \\t]*[\\r\\n]");
    private static final int LONGEST_HEADER = 1 << 20;

    @Override
    public boolean recognises(FileHead head) {
        return START.matcher(head.text()).lookingAt();
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        FileHead head = new FileHead(file);
        Limits.FILE_SIZE.check(head.size());
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(LONGEST_HEADER);
        }
        String text = new String(start, StandardCharsets.ISO_8859_1);
        Matcher end = END.matcher(text);
        Matcher format = BINARY.matcher(text);
        if (!end.find() || !format.region(0, end.start()).find()) {
            try (Tokens tokens = Tokens.open(file)) {
                return new PlyReader(PlyHeader.read(tokens), new PlyValues.Text(tokens), work).read();
            }
        }
        // After a lone carriage return, a line feed is already data.
        boolean pair = text.startsWith("\r\n", end.end() - 1) && !end.group(1).equals("\r");
        int length = end.end() + (pair ? 1 : 0);
        ByteOrder order = format.group(1).equalsIgnoreCase("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        try (Tokens tokens = new Tokens(new StringReader(TextFiles.decode(Arrays.copyOf(start, length))));
                InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(length);
            return new PlyReader(PlyHeader.read(tokens), new PlyValues.Binary(in, order, length), work).read();
        }
    }
}
