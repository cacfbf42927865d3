package org.ombre.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import org.ombre.core.InputException;

/**
 * Splits a text of any size into words at white space, and counts lines. Takes any line ending, and compares keywords
 * in any case. Reading a word crosses line ends; formats made of lines ask {@link #hasNextOnLine} first. Every fault is
 * an {@link InputException} that starts with the line.
 */
public final class Tokens implements Closeable {
    private final Reader in;
    private char[] buffer = new char[1 << 16];
    private int at;
    private int filled;
    private long line = 1;
    private boolean afterReturn;

    public Tokens(Reader in) {
        this.in = in;
    }

    /** Opens a file in any encoding that {@link TextFiles} knows. */
    public static Tokens open(Path file) throws IOException {
        return new Tokens(TextFiles.open(file));
    }

    /** Moves to the next word, on whatever line; false at the end of the text. */
    public boolean hasNext() throws IOException {
        while (!hasNextOnLine()) {
            if (at == filled) {
                return false;
            }
            passLineEnd();
        }
        return true;
    }

    /** Moves to the next word of this line; false if there is none. */
    public boolean hasNextOnLine() throws IOException {
        for (; at < filled || refill(); at++) {
            char next = buffer[at];
            if (afterReturn) {
                afterReturn = false;
                if (next == '\n') {
                    continue;
                }
            }
            if (next == '\n' || next == '\r') {
                return false;
            }
            if (!isSpace(next)) {
                return true;
            }
        }
        return false;
    }

    /** The first character of the next word, which stays unread; -1 at the end of the text. */
    public int peek() throws IOException {
        return hasNext() ? buffer[at] : -1;
    }

    public String word() throws IOException {
        int length = wordLength("a word");
        at += length;
        return new String(buffer, at - length, length);
    }

    public void skipWord() throws IOException {
        int length = wordLength("a word");
        at += length;
    }

    /** Reads the next word if it is this ASCII keyword, in any case. */
    public boolean accept(String keyword) throws IOException {
        if (!hasNext() || wordLength(keyword) != keyword.length()) {
            return false;
        }
        for (int index = 0; index < keyword.length(); index++) {
            char found = buffer[at + index];
            char wanted = keyword.charAt(index);
            if (found != wanted && Character.toLowerCase(found) != Character.toLowerCase(wanted)) {
                return false;
            }
        }
        at += keyword.length();
        return true;
    }

    public void expect(String keyword) throws IOException {
        if (!accept(keyword)) {
            throw unexpected("'" + keyword + "'");
        }
    }

    /** A finite number, with a decimal point or comma, and an exponent after E or D. */
    public double number() throws IOException {
        int length = wordLength("a number");
        double value = Decimals.parse(buffer, at, at + length);
        if (Double.isNaN(value)) {
            throw unexpected("a number");
        }
        at += length;
        return value;
    }

    public int integer() throws IOException {
        return integerBefore(' ');
    }

    /** Reads a word such as {@code 7/2/5}, and returns the whole number before its first separator. */
    public int integerBefore(char separator) throws IOException {
        int length = wordLength("a whole number");
        int end = at;
        while (end < at + length && buffer[end] != separator) {
            end++;
        }
        long value = Decimals.whole(buffer, at, end);
        if (value != (int) value) {
            throw unexpected("a whole number");
        }
        at += length;
        return (int) value;
    }

    /** What is left of this line, without the white space around it. Moves to the start of the next line. */
    public String restOfLine() throws IOException {
        hasNextOnLine();
        int length = 0;
        while ((at + length < filled || refill()) && buffer[at + length] != '\n' && buffer[at + length] != '\r') {
            length++;
        }
        String rest = new String(buffer, at, length).trim();
        at += length;
        passLineEnd();
        return rest;
    }

    /** Moves to the start of the next line. */
    public void skipLine() throws IOException {
        hasNextOnLine();
        while ((at < filled || refill()) && buffer[at] != '\n' && buffer[at] != '\r') {
            at++;
        }
        passLineEnd();
    }

    /** Counted from 1. */
    public long line() {
        return line;
    }

    /** A fault on the current line, for the caller to throw. */
    public InputException error(String cause) {
        return new InputException("line " + line + ": " + cause);
    }

    /** A fault that quotes the next word, for the caller to throw. */
    public InputException unexpected(String expected) throws IOException {
        int length = wordLength(expected);
        String found = quoted(new String(buffer, at, length));
        return error("expected " + expected + " but found " + found
                + (at + length == filled ? ", where the file ends; it is cut off" : ""));
    }

    /** A piece of a file, made short and harmless for a message. */
    public static String quoted(String text) {
        return "'" + PlainText.line(text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Control characters count, since old programs pad with zeros or end with Ctrl-Z; so do marks left by joining files. */
    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00A0' || character == '\uFEFF';
    }

    private void passLineEnd() {
        if (at < filled) {
            afterReturn = buffer[at++] == '\r';
            line++;
        }
    }

    private int wordLength(String expected) throws IOException {
        if (!hasNext()) {
            throw error("expected " + expected + " but the file ends; it is cut off");
        }
        int length = 1;
        while ((at + length < filled || refill()) && !isSpace(buffer[at + length])) {
            length++;
        }
        return length;
    }

    /** Reads on, keeping what is unread. */
    private boolean refill() throws IOException {
        filled -= at;
        System.arraycopy(buffer, at, buffer, 0, at == 0 ? 0 : filled);
        at = 0;
        if (filled == buffer.length) {
            if (filled >= Limits.TEXT_LENGTH.most()) {
                throw error("a word or line is longer than the limit of " + Limits.TEXT_LENGTH.most() + " characters");
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }
}
