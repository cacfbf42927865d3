package org.ombre.ui.internal.start;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.StoredPaths;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.Colors;
import org.ombre.core.io.FilePaths;
import org.ombre.model.Design;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.WorkspaceFiles;

/** A design that comes with Ombre. */
public record Example(Path file, String name, String description, List<Integer> colors) {
    /** Those that can be read. The smallest files, which are the simplest designs, come first. */
    public static List<Example> all() throws IOException {
        Path folder = Path.of(System.getProperty("ombre.home", ""), "examples");
        List<Example> examples = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*." + DesignFiles.EXTENSION)) {
                files.forEach(file -> read(file).ifPresent(examples::add));
            }
        }
        examples.sort(
                Comparator.comparingLong((Example each) -> each.file().toFile().length())
                        .thenComparing(Example::file));
        return examples;
    }

    private static Optional<Example> read(Path file) {
        try {
            Design design = DesignFiles.load(file);
            List<Integer> colors = design.getMaterials().stream()
                    .map(material -> Colors.parse(material.getColor()))
                    .toList();
            String stem = FilePaths.stem(file);
            String name = design.getName().isBlank() || design.getName().equals(stem)
                    ? Labels.sentence(stem.replace('-', ' '))
                    : design.getName();
            return Optional.of(new Example(file, name, design.getDescription(), colors));
        } catch (InputException e) {
            ILog.of(Example.class).warn(e.getMessage());
            return Optional.empty();
        }
    }

    /** A copy in the workspace, with all files that it uses. One that is there already serves while it is unchanged. */
    public Path copy() {
        String stem = FilePaths.stem(file);
        Path unused = WorkspaceFiles.unusedFolder(stem);
        for (int number = 1; !WorkspaceFiles.folder(stem, number).equals(unused); number++) {
            Path earlier = WorkspaceFiles.folder(stem, number).resolve(file.getFileName());
            if (isSameAs(earlier)) {
                return earlier;
            }
        }
        return copyTo(unused);
    }

    private boolean isSameAs(Path copy) {
        try {
            for (String stored : StoredPaths.of(DesignFiles.load(file))) {
                if (Files.mismatch(
                                FilePaths.resolve(file.getParent(), stored),
                                FilePaths.resolve(copy.getParent(), stored))
                        >= 0) {
                    return false;
                }
            }
            return Files.mismatch(file, copy) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    private Path copyTo(Path folder) {
        Path copy = folder.resolve(file.getFileName());
        Design design = DesignFiles.load(file);
        Path home = DesignFiles.folder(design).normalize();
        StoredPaths.rewrite(design, stored -> {
            Path from = FilePaths.resolve(home, stored).normalize();
            if (!from.startsWith(home)) {
                return stored;
            }
            Path to = folder.resolve(home.relativize(from));
            AtomicFiles.write(to, out -> Files.copy(from, out));
            return FilePaths.relative(home, to);
        });
        DesignFiles.save(design, copy);
        WorkspaceFiles.show(copy);
        return copy;
    }
}
