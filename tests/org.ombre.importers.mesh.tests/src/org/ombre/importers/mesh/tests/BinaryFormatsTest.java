package org.ombre.importers.mesh.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class BinaryFormatsTest extends ImporterTestBase {
    private byte[] cube() throws IOException {
        byte[] bytes = Files.readAllBytes(Meshes.writeStl(Meshes.cube(10), folder.resolve("cube.stl")));
        ByteBuffer.wrap(bytes).put(Samples.utf8(String.format(Locale.ROOT, "%-80s", "solid cube\nfacet normal")));
        return bytes;
    }

    private static byte[] withInt(byte[] bytes, int at, int value) {
        return ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 50, 333})
    void stlMayStartWithSolidAndEndWithPadding(int padding) throws IOException {
        assertEquals(1000, volume(read(Arrays.copyOf(cube(), 684 + padding))), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 13, -1})
    void aWrongCountIsMendedIfTheSurfaceIsClosed(int count) throws IOException {
        JsonObject info = Cli.succeed(
                        "info", Files.write(folder.resolve("count.stl"), withInt(cube(), 80, count)), "--json")
                .json();
        assertEquals(1000, info.get("volume_mm3").getAsDouble(), 1e-6);
        assertTrue(info.get("warnings").toString().contains("holds 12"));
    }

    @Test
    void brokenStlIsRefused() throws IOException {
        assertRefused("a.stl", Arrays.copyOf(cube(), 400), "byte 400", "6 of the 12", "cut off");
        assertRefused("b.stl", Arrays.copyOf(cube(), 384), "6 of the 12", "cut off");
        assertRefused("c.stl", new byte[40], "header");
        assertRefused("d.stl", withInt(cube(), 84 + 50 + 12, 0x7fc00000), "triangle 2", "finite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void plyComesInBothByteOrders(String lineEnd) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            byte[] bytes = Samples.ply(order, lineEnd);
            assertEquals(Samples.VOLUME, volume(read(bytes)), 1e-9);
            assertRefused(order + ".ply", Arrays.copyOf(bytes, bytes.length - 1), "face 8 of 8", "byte ", "cut off");
        }
    }
}
