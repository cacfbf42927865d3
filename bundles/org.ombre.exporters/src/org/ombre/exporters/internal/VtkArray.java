package org.ombre.exporters.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;

/** One data array of a VTK XML file, compressed in blocks as its values arrive. */
final class VtkArray {
    private static final int BLOCK = 1 << 16;

    private final String attributes;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    private final List<byte[]> packed = new ArrayList<>();

    VtkArray(String type, String name, String moreAttributes) {
        attributes = "type=\"" + type + "\" Name=\"" + PlainText.markup(name) + "\"" + moreAttributes;
    }

    /** For a material's fractions. Other programs pass over the attributes with which Ombre recognises it again. */
    static VtkArray of(BaseMaterial material) {
        return new VtkArray(
                "Float32",
                material.name(),
                " OmbreColor=\"" + Colors.format(material.color()) + "\" OmbreDensity=\""
                        + Numbers.exact(material.density()) + "\"");
    }

    /** The start of a file, up to and including the root's tag. */
    static String head(String type) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"" + type
                + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">\n";
    }

    /** Where the next value goes. All of an array's values have one size. */
    ByteBuffer next() throws IOException {
        if (!block.hasRemaining()) {
            pack();
        }
        return block;
    }

    void writeTo(Writer out) throws IOException {
        int last = block.position();
        pack();
        ByteBuffer header =
                ByteBuffer.allocate(Long.BYTES * (3 + packed.size())).order(ByteOrder.LITTLE_ENDIAN);
        header.putLong(packed.size()).putLong(BLOCK).putLong(last);
        packed.forEach(bytes -> header.putLong(bytes.length));
        out.write("<DataArray " + attributes + " format=\"binary\">\n"
                + Base64.getEncoder().encodeToString(header.array()));
        // The blocks are one run of base64, which takes three bytes at a time.
        byte[] rest = {};
        for (byte[] bytes : packed) {
            byte[] joined = ByteBuffer.allocate(rest.length + bytes.length)
                    .put(rest)
                    .put(bytes)
                    .array();
            out.write(Base64.getEncoder().encodeToString(Arrays.copyOf(joined, joined.length / 3 * 3)));
            rest = Arrays.copyOfRange(joined, joined.length / 3 * 3, joined.length);
        }
        out.write(Base64.getEncoder().encodeToString(rest) + "\n</DataArray>\n");
    }

    private void pack() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 13)) {
            out.write(block.array(), 0, block.position());
        } finally {
            deflater.end();
        }
        packed.add(bytes.toByteArray());
        block.clear();
    }
}
