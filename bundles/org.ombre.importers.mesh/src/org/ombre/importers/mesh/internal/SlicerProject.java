package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ombre.core.InputException;
import org.ombre.core.io.Limits;
import org.ombre.core.io.XmlReader;
import org.ombre.core.io.ZipArchive;
import org.ombre.geometry.Mesh;

/**
 * What filament slicers note in a 3MF beside the model: names, and which meshes only steer the slicer. Without it, a
 * modifier or a support blocker would be printed.
 */
final class SlicerProject {
    static final String LEFT_OUT =
            "a slicer's modifiers, support blockers and negative volumes were left out, and not subtracted";

    private static final List<String> ENTRIES =
            List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");

    /** A run of an object's triangles, of which the last is included. */
    private record Volume(String name, int first, int last, boolean solid) {}

    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, List<Volume>> volumes = new HashMap<>();
    private final Consumer<String> warnings;

    private SlicerProject(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    static SlicerProject read(ZipArchive archive, Consumer<String> warnings) throws IOException {
        SlicerProject project = new SlicerProject(warnings);
        try {
            for (String entry : ENTRIES) {
                if (archive.has(entry)) {
                    XmlMeshes.readEntry(archive, entry, project::objects);
                }
            }
            return project;
        } catch (InputException e) {
            warnings.accept("the slicer's notes were ignored: " + e.getMessage());
            return new SlicerProject(warnings);
        }
    }

    String name(int object) {
        return names.getOrDefault(object, "");
    }

    /** The parts of an object's mesh that are printed. */
    List<Assembly.Piece> pieces(int object, Mesh mesh) {
        List<Assembly.Piece> pieces = new ArrayList<>();
        int count = mesh.triangleCount();
        for (Volume volume : volumes.getOrDefault(object, List.of(new Volume("", 0, count, true)))) {
            int end = Math.min(volume.last, count - 1) + 1;
            if (!volume.solid) {
                warnings.accept(LEFT_OUT);
            } else if (volume.first >= 0 && volume.first < end) {
                pieces.add(new Assembly.Piece(volume.name, mesh, volume.first, end));
            }
        }
        return pieces;
    }

    private void objects(XmlReader xml) throws IOException {
        int count = 0;
        while (xml.nextChild(1)) {
            if (!xml.is("object")) {
                continue;
            }
            int object = xml.integer("id");
            while (xml.nextChild(2)) {
                Limits.BODIES.check(++count);
                if (xml.is("metadata") && xml.attribute("key").equals("name")) {
                    names.put(object, xml.attribute("value"));
                } else if (xml.is("volume")) {
                    Volume volume = volume(xml, xml.integer("firstid"), xml.integer("lastid"), true);
                    volumes.computeIfAbsent(object, key -> new ArrayList<>()).add(volume);
                } else if (xml.is("part")) {
                    int id = xml.integer("id");
                    boolean solid = List.of("", "normal_part").contains(xml.attribute("subtype"));
                    volumes.put(id, new ArrayList<>(List.of(volume(xml, 0, Integer.MAX_VALUE, solid))));
                }
            }
        }
    }

    private static Volume volume(XmlReader xml, int first, int last, boolean solidSoFar) throws IOException {
        String name = "";
        boolean solid = solidSoFar;
        while (xml.nextChild(3)) {
            String key = xml.attribute("key");
            name = key.equals("name") ? xml.attribute("value") : name;
            solid &= !marksHelper(key, xml.attribute("value"));
        }
        return new Volume(name, first, last, solid);
    }

    /** Whether this note on a volume says that it is not printed. */
    static boolean marksHelper(String key, String value) {
        return key.equals("volume_type") && !value.equals("ModelPart") || key.equals("modifier") && value.equals("1");
    }
}
