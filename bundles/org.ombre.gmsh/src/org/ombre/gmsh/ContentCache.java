package org.ombre.gmsh;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ombre.core.InputException;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.Checksums;

/**
 * Keeps slow results in the user's cache folder, or in {@code OMBRE_CACHE}. Any number of processes may share it: an
 * entry appears whole or not at all, and carries a checksum. Those used least recently go when it is full. A cache that
 * is damaged or cannot be written only costs time.
 */
public final class ContentCache {
    private static final long USUAL_BYTES = 1L << 30;

    private final Path folder;
    private final long mostBytes;

    public ContentCache(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
    }

    /** The user's cache, of 1 GiB. */
    public static ContentCache shared() {
        return new ContentCache(Host.current().cacheFolder().resolve("content-1"), USUAL_BYTES);
    }

    /** Makes an entry. */
    public interface Source {
        byte[] compute() throws IOException;
    }

    /** @param key everything that the result depends on: the method's name and version, checksums of files, settings */
    public byte[] get(List<String> key, Source source) throws IOException {
        MessageDigest digest = Checksums.sha256();
        key.forEach(part -> digest.update((part.length() + ":" + part).getBytes(StandardCharsets.UTF_8)));
        Path file = folder.resolve(HexFormat.of().formatHex(digest.digest()) + ".bin");
        Optional<byte[]> kept = read(file);
        if (kept.isPresent()) {
            return kept.get();
        }
        byte[] content = source.compute();
        try {
            AtomicFiles.write(file, out -> {
                out.write(checksum(content));
                out.write(content);
            });
        } catch (InputException unwritable) {
            return content;
        }
        trim(mostBytes);
        return content;
    }

    public Path folder() {
        return folder;
    }

    public long bytes() {
        return entries().stream().mapToLong(Entry::bytes).sum();
    }

    public void clear() {
        trim(-1);
    }

    private static Optional<byte[]> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] stated = in.readNBytes(Long.BYTES);
            byte[] content = in.readAllBytes();
            file.toFile().setLastModified(System.currentTimeMillis());
            return Arrays.equals(stated, checksum(content)) ? Optional.of(content) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private static byte[] checksum(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content);
        return ByteBuffer.allocate(Long.BYTES)
                .putInt(content.length)
                .putInt((int) crc.getValue())
                .array();
    }

    private record Entry(File file, long bytes, long used) {}

    /** Includes what a killed process left half written. A file that vanishes meanwhile has no size. */
    private List<Entry> entries() {
        File[] files =
                folder.toFile().listFiles((parent, name) -> name.matches("\\p{XDigit}{64}\\.bin|\\.ombre-\\w+\\.tmp"));
        return files == null
                ? List.of()
                : Stream.of(files)
                        .map(file -> new Entry(file, file.length(), file.lastModified()))
                        .toList();
    }

    private void trim(long allowed) {
        long total = 0;
        for (Entry entry : entries().stream()
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList()) {
            total += entry.bytes;
            if (total > allowed) {
                entry.file.delete();
            }
        }
    }
}
