package org.ombre.gmsh.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.gmsh.ContentCache;

class ContentCacheTest {
    @TempDir
    Path folder;

    private final AtomicInteger computed = new AtomicInteger();

    private void get(ContentCache cache, String key) {
        byte[] content = key.repeat(100).getBytes(StandardCharsets.UTF_8);
        try {
            assertArrayEquals(content, cache.get(List.of(key), () -> {
                computed.incrementAndGet();
                return content;
            }));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void anEntryIsComputedOnceUnlessItIsDamaged() throws IOException {
        ContentCache cache = new ContentCache(folder, 1000);
        get(cache, "a");
        get(cache, "a");
        assertEquals(1, computed.get());
        Path entry = folder.toFile().listFiles()[0].toPath();
        Files.write(entry, Arrays.copyOf(Files.readAllBytes(entry), 50));
        get(cache, "a");
        assertEquals(2, computed.get());
    }

    @Test
    void itStaysWithinItsSizeUnderConcurrentUseAndSparesOtherFiles() throws IOException {
        Path other = Files.writeString(folder.resolve("notes.bin"), "mine");
        IntStream.range(0, 60).parallel().forEach(at -> get(new ContentCache(folder, 350), "" + at % 7));
        ContentCache cache = new ContentCache(folder, 350);
        get(cache, "z");
        assertEquals(3 * 108, cache.bytes());
        cache.clear();
        assertArrayEquals(new File[] {other.toFile()}, folder.toFile().listFiles());
    }

    @Test
    void aFolderThatCannotBeWrittenOnlyCostsTime() throws IOException {
        ContentCache cache =
                new ContentCache(Files.createFile(folder.resolve("file")).resolve("cache"), 1000);
        get(cache, "a");
        get(cache, "a");
        assertEquals(2, computed.get());
    }
}
