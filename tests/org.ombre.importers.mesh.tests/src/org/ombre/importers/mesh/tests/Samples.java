package org.ombre.importers.mesh.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Meshes;

/** One small solid in every format: a prism 10 high on an L of area 300, whose first corner cannot see all others. */
final class Samples {
    static final double VOLUME = 3000;
    static final int[][] POINTS = {
        {20, 0, 0}, {20, 10, 0}, {10, 10, 0}, {10, 20, 0}, {0, 20, 0}, {0, 0, 0},
        {20, 0, 10}, {20, 10, 10}, {10, 10, 10}, {10, 20, 10}, {0, 20, 10}, {0, 0, 10}
    };
    static final int[][] FACES = {
        {0, 5, 4, 3, 2, 1},
        {6, 7, 8, 9, 10, 11},
        {0, 1, 7, 6},
        {1, 2, 8, 7},
        {2, 3, 9, 8},
        {3, 4, 10, 9},
        {4, 5, 11, 10},
        {5, 0, 6, 11}
    };
    static final String MODEL = "3D/3dmodel.model";

    private Samples() {}

    static String obj() {
        StringBuilder text = new StringBuilder("# sample\no Pièce en L\n");
        Arrays.stream(POINTS)
                .forEach(point -> text.append("v ").append(reals(point)).append('\n'));
        Arrays.stream(FACES)
                .forEach(face -> text.append("f ")
                        .append(words(Arrays.stream(face).map(at -> at + 1)))
                        .append('\n'));
        return text.toString();
    }

    static String stl() {
        StringBuilder text = new StringBuilder("solid Pièce en L\n");
        for (int[] face : FACES) {
            text.append("facet normal 0 0 0\nouter loop\n");
            Arrays.stream(face)
                    .forEach(at ->
                            text.append("vertex ").append(reals(POINTS[at])).append('\n'));
            text.append("endloop\nendfacet\n");
        }
        return text + "endsolid Pièce en L\n";
    }

    static String ply() {
        StringBuilder text = new StringBuilder(plyHeader("ascii"));
        Arrays.stream(POINTS)
                .forEach(point -> text.append("7 ").append(reals(point)).append('\n'));
        Arrays.stream(FACES).forEach(face -> text.append(face.length + " " + words(Arrays.stream(face)) + "\n"));
        return text.toString();
    }

    static byte[] ply(ByteOrder order, String lineEnd) {
        ByteBuffer bytes = ByteBuffer.allocate(1000).order(order);
        bytes.put(utf8(plyHeader(order == ByteOrder.BIG_ENDIAN ? "binary_big_endian" : "binary_little_endian")
                .replace("\n", lineEnd)));
        Arrays.stream(POINTS)
                .forEach(point -> bytes.put((byte) '\n')
                        .putFloat(point[0])
                        .putDouble(point[1])
                        .putShort((short) point[2]));
        for (int[] face : FACES) {
            bytes.put((byte) face.length);
            Arrays.stream(face).forEach(bytes::putInt);
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static String plyHeader(String format) {
        return "ply\nformat " + format
                + " 1.0\ncomment sample\nelement vertex 12\nproperty uchar red\nproperty float x\nproperty float64 y\n"
                + "property short z\nelement face 8\nproperty list uchar int vertex_indices\nend_header\n";
    }

    /** An AMF object that is the box from (-1, 0, 0) to (0, 2, 3). */
    static String amfBox(int id) {
        return box(
                        "<object id='" + id + "'><metadata type='Name'>Boîte</metadata><mesh><vertices>\n",
                        "<vertex><coordinates><x>%s</x><y>%s</y><z>%s</z></coordinates></vertex>\n",
                        "</vertices><volume>\n",
                        "<triangle><v1>%d</v1><v2>%d</v2><v3>%d</v3></triangle>\n")
                + "</volume></mesh></object>\n";
    }

    /** The same box as a 3MF object. */
    static String threeMfBox(int id, String attributes) {
        return box(
                        "<object id='" + id + "' " + attributes + "><mesh><vertices>\n",
                        "<vertex x='%s' y='%s' z='%s'/>\n",
                        "</vertices><triangles>\n",
                        "<triangle v1='%d' v2='%d' v3='%d'/>\n")
                + "</triangles></mesh></object>\n";
    }

    private static String box(String start, String vertex, String between, String triangle) {
        Mesh box = Meshes.box(-1, 0, 0, 0, 2, 3);
        StringBuilder text = new StringBuilder(start);
        for (int at = 0; at < box.vertexCount(); at++) {
            text.append(String.format(
                    Locale.ROOT, vertex, box.coordinate(at, 0), box.coordinate(at, 1), box.coordinate(at, 2)));
        }
        text.append(between);
        for (int at = 0; at < box.triangleCount(); at++) {
            text.append(String.format(Locale.ROOT, triangle, box.vertex(at, 0), box.vertex(at, 1), box.vertex(at, 2)));
        }
        return text.toString();
    }

    static String model(String attributes, String resources, String items) {
        return "<?xml version='1.0'?>\n<model xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02' "
                + "xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' " + attributes
                + ">\n<resources>"
                + resources + "</resources><build>" + items + "</build></model>";
    }

    /** From names and texts in turn. */
    static byte[] zip(String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int at = 0; at < entries.length; at += 2) {
                out.putNextEntry(new ZipEntry(entries[at]));
                out.write(utf8(entries[at + 1]));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String reals(int[] point) {
        return (point[0] / 10.0) + "e+01 " + point[1] + ".0 " + point[2];
    }

    private static String words(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
