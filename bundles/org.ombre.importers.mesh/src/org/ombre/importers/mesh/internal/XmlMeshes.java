package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.io.InputStream;
import org.ombre.core.InputException;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.XmlReader;
import org.ombre.core.io.ZipArchive;
import org.ombre.core.shape.LengthUnit;

/** What the readers of 3MF and AMF share. */
final class XmlMeshes {
    private XmlMeshes() {}

    /** Reads a document from its root element on. */
    interface Reading {
        void read(XmlReader xml) throws IOException;
    }

    /** Reads an entry of an archive, and names it in any fault. */
    static void readEntry(ZipArchive archive, String name, Reading reading) throws IOException {
        try (InputStream in = archive.open(name);
                XmlReader xml = new XmlReader(in)) {
            reading.read(xml);
        } catch (InputException e) {
            throw e.in(PlainText.line(name));
        }
    }

    /** The root's unit, which is the millimetre unless it is given. */
    static LengthUnit unit(XmlReader xml) {
        try {
            return xml.attribute("unit").isBlank()
                    ? LengthUnit.MILLIMETRE
                    : LengthUnit.parse(PlainText.line(xml.attribute("unit")));
        } catch (InputException e) {
            throw xml.error(e.getMessage());
        }
    }

    static int vertex(XmlReader xml, int index, MeshCollector mesh) {
        if (index < 0 || index >= mesh.vertexCount()) {
            throw xml.error(
                    "there is no vertex " + index + "; the mesh has " + mesh.vertexCount() + ", counted from 0");
        }
        return index;
    }
}
