package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Tokens;
import org.ombre.core.io.XmlReader;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.LengthUnit;
import org.ombre.geometry.Mesh;

/** Reads one AMF document. Each volume becomes a body. Whatever no constellation places stays where it is. */
final class AmfReader {
    private final Work work;
    private final Assembly assembly = new Assembly();
    private final List<Assembly.Use> defined = new ArrayList<>();
    private final Map<String, Assembly.Item> constellations = new LinkedHashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private LengthUnit unit = LengthUnit.MILLIMETRE;
    private int instanceCount;

    AmfReader(Work work) {
        this.work = work;
    }

    void read(XmlReader xml) throws IOException {
        if (!xml.is("amf")) {
            throw xml.error("expected <amf> but found <" + xml.name() + ">");
        }
        unit = XmlMeshes.unit(xml);
        while (xml.nextChild(1)) {
            if (xml.is("object") || xml.is("constellation")) {
                String id = xml.attribute("id").strip();
                String place = place(xml, id);
                if (xml.is("object") ? !assembly.add(id, object(xml)) : constellations.containsKey(id)) {
                    throw new InputException(place + " is defined twice");
                }
                if (xml.is("constellation")) {
                    constellations.put(id, constellation(xml));
                    Limits.BODIES.check(constellations.size());
                } else {
                    defined.add(new Assembly.Use(id, new Matrix4x3d(), place));
                }
            }
        }
    }

    Imported result() {
        constellations.forEach((id, item) -> {
            // Some writers count constellations apart from objects; an instance then means the object.
            String key = assembly.has(id) ? "constellation " + id : id;
            assembly.add(key, item);
            defined.add(new Assembly.Use(key, new Matrix4x3d(), "constellation " + Tokens.quoted(id)));
        });
        assembly.requireNoCycle(defined);
        warnings.forEach(work::warn);
        return assembly.flatten(
                defined.stream().filter(use -> !placed.contains(use.key())).toList(), unit, work);
    }

    private static String place(XmlReader xml, String id) {
        return "line " + xml.line() + ": object " + Tokens.quoted(id);
    }

    private record Volume(String name, int first, int end) {}

    private Assembly.Item object(XmlReader xml) throws IOException {
        String name = "";
        List<Assembly.Piece> pieces = new ArrayList<>();
        while (xml.nextChild(2)) {
            if (isName(xml)) {
                name = xml.text();
            } else if (xml.is("mesh")) {
                MeshCollector collector = new MeshCollector(work);
                List<Volume> volumes = new ArrayList<>();
                while (xml.nextChild(3)) {
                    if (xml.is("vertices")) {
                        vertices(xml, collector);
                    } else if (xml.is("volume")) {
                        volume(xml, collector).ifPresent(volumes::add);
                        Limits.BODIES.check(volumes.size());
                    }
                }
                Mesh mesh = collector.build();
                volumes.forEach(volume -> pieces.add(new Assembly.Piece(volume.name, mesh, volume.first, volume.end)));
            }
        }
        return new Assembly.Item(name, pieces, List.of());
    }

    private static boolean isName(XmlReader xml) {
        return xml.is("metadata") && xml.attribute("type").equalsIgnoreCase("name");
    }

    private void vertices(XmlReader xml, MeshCollector mesh) throws IOException {
        while (xml.nextChild(4)) {
            if (xml.is("edge")) {
                warnings.add("curved triangles were read as flat ones");
            } else if (xml.is("vertex")) {
                int before = mesh.vertexCount();
                while (xml.nextChild(5)) {
                    if (xml.is("coordinates")) {
                        String[] words = children(xml, "x", "y", "z");
                        mesh.addVertex(xml.toNumber(words[0]), xml.toNumber(words[1]), xml.toNumber(words[2]));
                    } else if (xml.is("normal")) {
                        warnings.add("curved triangles were read as flat ones");
                    }
                }
                if (mesh.vertexCount() != before + 1) {
                    throw xml.error("a vertex needs one <coordinates>");
                }
            }
        }
    }

    private Optional<Volume> volume(XmlReader xml, MeshCollector mesh) throws IOException {
        String name = "";
        int first = mesh.triangleCount();
        boolean helper = false;
        while (xml.nextChild(4)) {
            if (isName(xml)) {
                name = xml.text();
            } else if (xml.is("metadata")) {
                helper |= SlicerProject.marksHelper(xml.attribute("type").replace("slic3r.", ""), xml.text());
            } else if (xml.is("triangle")) {
                for (String word : children(xml, "v1", "v2", "v3")) {
                    mesh.addCorner(XmlMeshes.vertex(xml, xml.toInteger(word), mesh));
                }
                mesh.closePolygon(0);
            }
        }
        if (helper) {
            warnings.add(SlicerProject.LEFT_OUT);
        }
        return helper ? Optional.empty() : Optional.of(new Volume(name, first, mesh.triangleCount()));
    }

    /** The texts of these children, all of which must be there. */
    private static String[] children(XmlReader xml, String... names) throws IOException {
        String[] texts = new String[names.length];
        Arrays.fill(texts, "");
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            for (int at = 0; at < names.length; at++) {
                if (xml.is(names[at])) {
                    texts[at] = xml.text();
                }
            }
        }
        int missing = Arrays.asList(texts).indexOf("");
        if (missing >= 0) {
            throw xml.error("<" + xml.name() + "> has no <" + names[missing] + ">");
        }
        return texts;
    }

    private Assembly.Item constellation(XmlReader xml) throws IOException {
        List<Assembly.Use> uses = new ArrayList<>();
        while (xml.nextChild(2)) {
            if (xml.is("instance")) {
                Limits.BODIES.check(++instanceCount);
                String id = xml.required("objectid");
                String place = place(xml, id);
                placed.add(id);
                uses.add(new Assembly.Use(id, placement(xml), place));
            }
        }
        return new Assembly.Item("", List.of(), uses);
    }

    /** Slic3r and its heirs add scales and mirrors, and give their angles in radians. */
    private static Matrix4x3d placement(XmlReader xml) throws IOException {
        Vector3d shift = new Vector3d();
        Vector3d angles = new Vector3d();
        Vector3d scale = new Vector3d(1);
        boolean radians = false;
        while (xml.nextChild(3)) {
            String name = xml.name().toLowerCase(Locale.ROOT);
            int axis = "xyz".indexOf(name.charAt(name.length() - 1));
            if (name.matches("delta[xyz]|r[xyz]")) {
                (name.startsWith("r") ? angles : shift).setComponent(axis, xml.toNumber(xml.text()));
            } else if (name.matches("scale[xyz]?|mirror[xyz]")) {
                double factor = xml.toNumber(xml.text());
                scale.mul(axis < 0 ? new Vector3d(factor) : new Vector3d(1).setComponent(axis, factor));
                radians = true;
            }
        }
        angles.mul(radians ? 1 : Math.PI / 180);
        return new Matrix4x3d()
                .translation(shift)
                .rotateZ(angles.z)
                .rotateY(angles.y)
                .rotateX(angles.x)
                .scale(scale);
    }
}
