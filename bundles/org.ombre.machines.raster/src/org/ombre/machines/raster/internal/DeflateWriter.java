package org.ombre.machines.raster.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ombre.core.raster.Words;

/** Packs literals and matches into a zlib stream (RFC 1950 and 1951), in blocks with their own Huffman codes. */
final class DeflateWriter {
    static final int WINDOW = 32768;

    private static final int MIN_MATCH = 3;
    private static final int MAX_MATCH = 258;
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int DISTANCE_SYMBOLS = 30;
    private static final int BLOCK_TOKENS = 1 << 16;
    private static final int MAX_TOKEN_BYTES = 6;
    private static final int[] LENGTH_CODE_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** A literal byte; or the distance in the upper half, and 256 plus the length in the lower. */
    private final int[] tokens = new int[BLOCK_TOKENS];

    private final int[] tokenCounts = new int[END_OF_BLOCK + MAX_MATCH + 1];
    private final int[] distanceCounts = new int[DISTANCE_SYMBOLS];
    private int tokenCount;
    private byte[] bytes = new byte[1 << 16];
    private int size;
    private long pending;
    private int pendingBits;

    void start() {
        size = 0;
        put(0x0178, 16); // Deflate with a 32 KiB window.
    }

    void literal(int value) {
        add(value);
    }

    /** Any length from 3 on; a long match is split. */
    void match(int length, int distance) {
        int symbol = distanceSymbol(distance);
        for (int left = length; left > 0; ) {
            int part = left <= MAX_MATCH ? left : Math.min(MAX_MATCH, left - MIN_MATCH);
            distanceCounts[symbol]++;
            add(distance << 16 | END_OF_BLOCK + part);
            left -= part;
        }
    }

    /** The whole stream, good until the next start. */
    ByteBuffer finish(int adler32) {
        writeBlock(true);
        put(0, -pendingBits & 7);
        put(Integer.toUnsignedLong(Integer.reverseBytes(adler32)), 32);
        return ByteBuffer.wrap(bytes, 0, size);
    }

    private void add(int token) {
        tokens[tokenCount++] = token;
        tokenCounts[token & 0xffff]++;
        if (tokenCount == BLOCK_TOKENS) {
            writeBlock(false);
        }
    }

    private void writeBlock(boolean isLast) {
        int needed = size + MAX_TOKEN_BYTES * tokenCount + 1024;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
        }
        int[] symbolCounts = Arrays.copyOf(Arrays.copyOf(tokenCounts, END_OF_BLOCK), SYMBOLS);
        symbolCounts[END_OF_BLOCK] = 1;
        for (int length = MIN_MATCH; length <= MAX_MATCH; length++) {
            symbolCounts[lengthSymbol(length)] += tokenCounts[END_OF_BLOCK + length];
        }
        HuffmanCode symbols = new HuffmanCode(symbolCounts, 15);
        HuffmanCode distances = new HuffmanCode(distanceCounts, 15);
        put(isLast ? 0b101 : 0b100, 3);
        writeCodes(symbols, distances);
        writeTokens(symbols, distances);
        put(symbols.bits(END_OF_BLOCK), symbols.length(END_OF_BLOCK));
        tokenCount = 0;
        Arrays.fill(tokenCounts, 0);
        Arrays.fill(distanceCounts, 0);
    }

    /** Every length is sent by itself; the run codes would save a few dozen bytes a block. */
    private void writeCodes(HuffmanCode symbols, HuffmanCode distances) {
        int[] lengths = new int[SYMBOLS + DISTANCE_SYMBOLS];
        int[] counts = new int[LENGTH_CODE_ORDER.length];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = i < SYMBOLS ? symbols.length(i) : distances.length(i - SYMBOLS);
            counts[lengths[i]]++;
        }
        HuffmanCode code = new HuffmanCode(counts, 7);
        put(SYMBOLS - 257, 5);
        put(DISTANCE_SYMBOLS - 1, 5);
        put(LENGTH_CODE_ORDER.length - 4, 4);
        for (int symbol : LENGTH_CODE_ORDER) {
            put(code.length(symbol), 3);
        }
        for (int length : lengths) {
            put(code.bits(length), code.length(length));
        }
    }

    private void writeTokens(HuffmanCode symbols, HuffmanCode distances) {
        // For each literal and length: its code and extra bits, above five bits that count them.
        int[] heads = new int[tokenCounts.length];
        for (int head = 0; head < heads.length; head++) {
            int length = head - END_OF_BLOCK;
            int symbol = length < MIN_MATCH ? head : lengthSymbol(length);
            int extraBits = symbol < 265 || length == MAX_MATCH ? 0 : (symbol - 261) / 4;
            int extra = length - MIN_MATCH & (1 << extraBits) - 1;
            heads[head] =
                    (symbols.bits(symbol) | extra << symbols.length(symbol)) << 5 | symbols.length(symbol) + extraBits;
        }
        for (int i = 0; i < tokenCount; i++) {
            int head = heads[tokens[i] & 0xffff];
            long bits = head >>> 5;
            int count = head & 31;
            int distance = tokens[i] >>> 16;
            if (distance != 0) {
                int symbol = distanceSymbol(distance);
                int extraBits = Math.max(0, symbol / 2 - 1);
                long extra = distance - 1 & (1 << extraBits) - 1;
                bits |= (distances.bits(symbol) | extra << distances.length(symbol)) << count;
                count += distances.length(symbol) + extraBits;
            }
            put(bits, count);
        }
    }

    private void put(long bits, int count) {
        pending |= bits << pendingBits;
        pendingBits += count;
        Words.set(bytes, size, pending);
        size += pendingBits >>> 3;
        pending >>>= pendingBits & ~7;
        pendingBits &= 7;
    }

    private static int lengthSymbol(int length) {
        int over = length - MIN_MATCH;
        int extraBits = Math.max(0, 29 - Integer.numberOfLeadingZeros(over));
        return length == MAX_MATCH ? SYMBOLS - 1 : END_OF_BLOCK + 1 + 4 * extraBits + (over >> extraBits);
    }

    private static int distanceSymbol(int distance) {
        int extraBits = Math.max(0, 30 - Integer.numberOfLeadingZeros(distance - 1));
        return 2 * extraBits + (distance - 1 >> extraBits);
    }
}
