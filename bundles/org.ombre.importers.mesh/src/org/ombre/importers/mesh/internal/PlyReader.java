package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.core.shape.Imported;

/** Reads the vertices, faces and triangle strips of one PLY file, and passes everything else. */
final class PlyReader {
    private final PlyHeader header;
    private final PlyValues values;
    private final MeshCollector mesh;
    private final long vertexCount;

    PlyReader(PlyHeader header, PlyValues values, Work work) {
        this.header = header;
        this.values = values;
        mesh = new MeshCollector(work);
        vertexCount = header.count("vertex");
    }

    Imported read() throws IOException {
        if (header.count("face") + header.count("tristrips") == 0) {
            throw new InputException("header: the file has no faces; a cloud of points must be meshed first");
        }
        for (PlyHeader.Element element : header.elements()) {
            if (element.count() > 0) {
                read(element);
            }
        }
        return new Imported(mesh.build(), null, List.of());
    }

    private void read(PlyHeader.Element element) throws IOException {
        boolean vertices = element.name().equals("vertex");
        boolean strips = element.name().equals("tristrips");
        int corners =
                strips || element.name().equals("face") ? element.position(true, "vertex_indices", "vertex_index") : -1;
        int[] axes = new int[element.properties().size()];
        Arrays.fill(axes, -1);
        for (int axis = 0; vertices && axis < 3; axis++) {
            axes[element.position(false, "xyz".substring(axis, axis + 1))] = axis;
        }
        double[] point = new double[3];
        for (int item = 0; item < element.count() && axes.length > 0; item++) {
            try {
                for (int at = 0; at < axes.length; at++) {
                    PlyHeader.Property property = element.properties().get(at);
                    if (axes[at] >= 0) {
                        point[axes[at]] = coordinate(property);
                    } else if (at == corners && strips) {
                        strip(property);
                    } else if (at == corners) {
                        face(property);
                    } else {
                        for (int left = length(property); left > 0; left--) {
                            values.skip(property.type());
                        }
                    }
                }
            } catch (InputException e) {
                throw e.in(PlainText.line(element.name()) + " " + (item + 1) + " of " + element.count());
            }
            if (vertices) {
                mesh.addVertex(point[0], point[1], point[2]);
            }
        }
    }

    private double coordinate(PlyHeader.Property property) throws IOException {
        double value = values.next(property.type());
        if (!Double.isFinite(value)) {
            throw values.error("a coordinate is not a finite number");
        }
        return value;
    }

    private int length(PlyHeader.Property property) throws IOException {
        PlyHeader.Type type = property.lengthType();
        double length = type == null ? 1 : values.next(type);
        if (length < 0 || length != (int) length) {
            throw values.error("a list cannot have " + Numbers.exact(length) + " entries");
        }
        return (int) length;
    }

    private void face(PlyHeader.Property property) throws IOException {
        for (int left = length(property); left > 0; left--) {
            mesh.addCorner(vertex(values.next(property.type())));
        }
        mesh.closePolygon(0);
    }

    /** Every other triangle of a strip is wound backwards, and -1 starts a new strip. */
    private void strip(PlyHeader.Property property) throws IOException {
        int[] last = new int[2];
        int run = 0;
        for (int left = length(property); left > 0; left--) {
            double index = values.next(property.type());
            if (index == -1) {
                run = 0;
                continue;
            }
            int vertex = vertex(index);
            if (run >= 2 && last[0] != last[1] && vertex != last[0] && vertex != last[1]) {
                mesh.addTriangle(last[0], last[1], vertex, 0);
            }
            last[run++ % 2] = vertex;
        }
    }

    private int vertex(double index) {
        if (index < 0 || index >= vertexCount || index != (int) index) {
            throw values.error("there is no vertex " + Numbers.exact(index) + "; the file has " + vertexCount
                    + ", counted from 0");
        }
        return (int) index;
    }
}
