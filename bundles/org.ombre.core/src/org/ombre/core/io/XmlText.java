package org.ombre.core.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;

/** Decodes XML for the parser, and keeps it from buffering a tag or comment without end. */
final class XmlText extends FilterReader {
    private static final int HEAD = 512;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private long sinceEvent;
    private int linesSkipped;
    private boolean ended;
    private boolean rootSeen;

    XmlText(InputStream bytes) throws IOException {
        super(decoded(new BufferedInputStream(bytes, 1 << 16)));
        // The parser allows nothing before the declaration, but editors put a mark or empty lines there.
        int previous = 0;
        in.mark(1);
        for (int next = in.read(); next == '\uFEFF' || next >= 0 && next <= ' '; next = in.read()) {
            linesSkipped += next == '\r' || next == '\n' && previous != '\r' ? 1 : 0;
            previous = next;
            Limits.TEXT_LENGTH.check(++sinceEvent);
            in.mark(1);
        }
        in.reset();
    }

    private static Reader decoded(BufferedInputStream bytes) throws IOException {
        bytes.mark(HEAD);
        byte[] head = bytes.readNBytes(HEAD);
        bytes.reset();
        Charset marked = TextFiles.marked(head);
        return new BufferedReader(new InputStreamReader(bytes, marked != null ? marked : declared(head)));
    }

    private static Charset declared(byte[] head) {
        Matcher declaration = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
        // A declaration that reads as single bytes is not in UTF-16, whatever it says.
        if (!declaration.lookingAt() || declaration.group(1).matches("(?i)(utf|unicode|ucs).*")) {
            return StandardCharsets.UTF_8;
        }
        if (!Charset.isSupported(declaration.group(1))) {
            throw new InputException("line 1: the encoding " + Tokens.quoted(declaration.group(1)) + " is not known");
        }
        return Charset.forName(declaration.group(1));
    }

    void eventSeen(boolean element) {
        sinceEvent = 0;
        rootSeen |= element;
    }

    int linesSkipped() {
        return linesSkipped;
    }

    boolean hasEnded() {
        return ended;
    }

    @Override
    public int read(char @Nullable [] target, int offset, int length) throws IOException {
        int count = in.read(target, offset, length);
        ended = count < 0;
        if (ended && !rootSeen) {
            // At a plain end within a document type, the JDK's parser prints to standard error.
            throw new IOException("No root element");
        }
        sinceEvent += count;
        Limits.TEXT_LENGTH.check(sinceEvent);
        return count;
    }
}
