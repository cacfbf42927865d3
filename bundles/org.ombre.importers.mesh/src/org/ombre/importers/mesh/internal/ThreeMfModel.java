package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.ombre.core.Work;
import org.ombre.core.io.Limits;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.Tokens;
import org.ombre.core.io.XmlReader;
import org.ombre.core.shape.LengthUnit;
import org.ombre.geometry.Mesh;

/** Reads one model part of a 3MF package into an assembly, in the unit of the root part. */
final class ThreeMfModel {
    private static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";
    private static final String PRODUCTION = SCHEMAS + "production/2015/06";
    /** The extensions that are read, and those that leave the shape alone. */
    private static final Set<String> UNDERSTOOD = Set.of(
            SCHEMAS + "core/2015/02",
            PRODUCTION,
            ThreeMfVolumes.NAMESPACE,
            SCHEMAS + "material/2015/02",
            SCHEMAS + "trianglesets/2021/07");

    private static final Set<String> NOT_SOLID = Set.of("support", "surface", "other");

    private final String part;
    private final @Nullable LengthUnit rootUnit;
    private final Assembly assembly;
    private final ThreeMfVolumes volumes;
    private final SlicerProject project;
    private final Consumer<String> warnings;
    private final Work work;
    private final List<Assembly.Use> build = new ArrayList<>();
    private final Set<String> otherParts = new LinkedHashSet<>();
    private LengthUnit unit = LengthUnit.MILLIMETRE;
    private double scale = 1;
    private int useCount;

    /** @param rootUnit null for the root part itself */
    ThreeMfModel(
            String part,
            @Nullable LengthUnit rootUnit,
            Assembly assembly,
            ThreeMfVolumes volumes,
            SlicerProject project,
            Consumer<String> warnings,
            Work work) {
        this.part = part;
        this.rootUnit = rootUnit;
        this.assembly = assembly;
        this.volumes = volumes;
        this.project = project;
        this.warnings = warnings;
        this.work = work;
    }

    static String partKey(String name) {
        return name.replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    LengthUnit unit() {
        return unit;
    }

    List<Assembly.Use> build() {
        return build;
    }

    Set<String> otherParts() {
        return otherParts;
    }

    void read(XmlReader xml) throws IOException {
        if (!xml.is("model")) {
            throw xml.error("expected <model> but found <" + xml.name() + ">");
        }
        for (String prefix : xml.attribute("requiredextensions").strip().split("\\s+")) {
            if (!prefix.isEmpty() && !UNDERSTOOD.contains(xml.namespaceOf(prefix))) {
                throw xml.error("the file requires the 3MF extension " + Tokens.quoted(prefix) + " ("
                        + PlainText.line(xml.namespaceOf(prefix))
                        + "), which cannot be read; export it as a plain mesh");
            }
        }
        unit = XmlMeshes.unit(xml);
        LengthUnit wanted = rootUnit;
        scale = wanted == null ? 1 : unit.millimetres() / wanted.millimetres();
        while (xml.nextChild(1)) {
            boolean resources = xml.is("resources");
            boolean items = xml.is("build") && wanted == null;
            while (xml.nextChild(2)) {
                if (resources && xml.is("object")) {
                    object(xml);
                } else if (resources) {
                    volumes.read(
                            xml, partKey(part) + "#", each -> transform(each, 1).scale(1 / scale));
                } else if (items && xml.is("item")) {
                    build.add(use(xml));
                }
            }
        }
    }

    private void object(XmlReader xml) throws IOException {
        int id = xml.integer("id");
        String name = xml.attribute("name").isBlank() ? project.name(id) : xml.attribute("name");
        String type = xml.attribute("type").toLowerCase(Locale.ROOT);
        String key = partKey(part) + "#" + id;
        if (assembly.has(key)) {
            throw xml.error("object " + id + " is defined twice");
        }
        List<Assembly.Piece> pieces = new ArrayList<>();
        List<Assembly.Use> uses = new ArrayList<>();
        for (int object = xml.depth(); xml.nextChild(object); ) {
            if (xml.is("mesh") && NOT_SOLID.contains(type)) {
                warnings.accept("objects of the type '" + type + "' are not part of the solid, and were left out");
            } else if (xml.is("mesh")) {
                String volume = xml.attribute(ThreeMfVolumes.NAMESPACE, "volumeid") + xml.attribute("volumeid");
                Mesh mesh = mesh(xml);
                volumes.assign(mesh, partKey(part) + "#" + volume.strip());
                pieces.addAll(project.pieces(id, mesh));
            } else if (xml.is("levelset")) {
                throw xml.error("object " + id + " is a level set, which cannot be read; export it as a mesh");
            } else if (xml.is("components")) {
                while (xml.nextChild(object + 1)) {
                    if (xml.is("component")) {
                        uses.add(use(xml));
                    }
                }
            }
        }
        assembly.add(key, new Assembly.Item(name, pieces, uses));
    }

    private Mesh mesh(XmlReader xml) throws IOException {
        MeshCollector mesh = new MeshCollector(work);
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("beamlattice")) {
                warnings.accept("beam lattices were left out; export them as triangles");
            }
            while (xml.nextChild(depth + 1)) {
                if (xml.is("vertex")) {
                    mesh.addVertex(scale * xml.number("x"), scale * xml.number("y"), scale * xml.number("z"));
                } else if (xml.is("triangle")) {
                    mesh.addTriangle(
                            XmlMeshes.vertex(xml, xml.integer("v1"), mesh),
                            XmlMeshes.vertex(xml, xml.integer("v2"), mesh),
                            XmlMeshes.vertex(xml, xml.integer("v3"), mesh),
                            0);
                }
            }
        }
        return mesh.build();
    }

    private Assembly.Use use(XmlReader xml) {
        Limits.BODIES.check(++useCount);
        int id = xml.integer("objectid");
        String path = xml.attribute(PRODUCTION, "path").strip();
        if (!path.isEmpty()) {
            otherParts.add(path);
        }
        String place = PlainText.line(part) + ": line " + xml.line() + ": object " + id;
        return new Assembly.Use(partKey(path.isEmpty() ? part : path) + "#" + id, transform(xml, scale), place);
    }

    /** 3MF writes the images of the three axes and then the translation, which is JOML's order too. */
    private static Matrix4x3d transform(XmlReader xml, double scale) {
        String text = xml.attribute("transform").strip();
        if (text.isEmpty()) {
            return new Matrix4x3d();
        }
        String[] words = text.split("\\s+", 13);
        if (words.length != 12) {
            throw xml.error("a transform needs 12 numbers, not " + Tokens.quoted(text));
        }
        double[] numbers = new double[12];
        Arrays.setAll(numbers, at -> xml.toNumber(words[at]) * (at < 9 ? 1 : scale));
        return new Matrix4x3d().set(numbers);
    }
}
