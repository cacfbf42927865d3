package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.ZipArchive;
import org.ombre.core.shape.Imported;

/** Reads one 3MF package: its root model, and the further model parts to which that refers. */
final class ThreeMfPackage {
    private static final String RELATIONSHIPS = "_rels/.rels";

    private final ZipArchive archive;
    private final Work work;
    private final ThreeMfVolumes volumes = new ThreeMfVolumes();
    private final Assembly assembly = new Assembly(volumes::place);
    private final Set<String> warnings = new LinkedHashSet<>();

    ThreeMfPackage(ZipArchive archive, Work work) {
        this.archive = archive;
        this.work = work;
    }

    Imported read() throws IOException {
        String rootName = rootName();
        SlicerProject project = SlicerProject.read(archive, warnings::add);
        ThreeMfModel root = new ThreeMfModel(rootName, null, assembly, volumes, project, warnings::add, work);
        XmlMeshes.readEntry(archive, rootName, root::read);
        if (root.build().isEmpty()) {
            throw new InputException(
                    PlainText.line(rootName) + ": the build has no items, so there is nothing to make");
        }
        Set<String> seen = new HashSet<>(Set.of(ThreeMfModel.partKey(rootName)));
        for (Deque<String> waiting = new ArrayDeque<>(root.otherParts()); !waiting.isEmpty(); ) {
            String name = waiting.remove();
            if (seen.add(ThreeMfModel.partKey(name))) {
                ThreeMfModel part =
                        new ThreeMfModel(name, root.unit(), assembly, volumes, project, warnings::add, work);
                XmlMeshes.readEntry(archive, name, part::read);
                waiting.addAll(part.otherParts());
            }
        }
        Imported imported = assembly.flatten(root.build(), root.unit(), work);
        if (imported.mesh().triangleCount() == 0 && !warnings.isEmpty()) {
            throw new InputException(
                    "the file holds no solid: " + warnings.iterator().next());
        }
        warnings.forEach(work::warn);
        return new Imported(
                imported.mesh(),
                imported.unit(),
                imported.bodyNames(),
                volumes.composition(archive, work).<List<Object>>map(List::of).orElse(List.of()));
    }

    private String rootName() throws IOException {
        List<String> targets = new ArrayList<>();
        if (archive.has(RELATIONSHIPS)) {
            XmlMeshes.readEntry(archive, RELATIONSHIPS, xml -> {
                while (targets.isEmpty() && xml.nextChild(1)) {
                    if (xml.attribute("Type").toLowerCase(Locale.ROOT).endsWith("/3dmodel")) {
                        targets.add(xml.required("Target").replaceFirst("^\\.?/", ""));
                    }
                }
            });
        }
        return targets.stream()
                .findFirst()
                .or(() -> archive.names().stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".model"))
                        .min(Comparator.comparing(String::length)))
                .orElseThrow(() -> new InputException("the archive holds no 3D model"));
    }
}
