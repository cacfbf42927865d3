package org.ombre.core.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.InputException;
import org.ombre.core.RecentValues;
import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;

/** Reads part files. Shapes are kept, while memory allows, until their file changes. */
public final class Shapes {
    private static final RecentValues<List<Object>, Shape> CACHE = new RecentValues<>(64);

    private Shapes() {}

    /** @throws InputException that names the file */
    public static Shape read(ShapeSource source, Work work) {
        return read(source, new Matrix4x3d(), work);
    }

    /** Reads a shape and places it. Its warnings stay with it; they are not sent to {@code work}. */
    public static Shape read(ShapeSource source, Matrix4x3dc placement, Work work) {
        Path file = source.file();
        FileErrors.requireContent(file);
        try {
            List<Object> version =
                    List.of(source, file.toAbsolutePath(), Files.size(file), Files.getLastModifiedTime(file));
            Shape shape = CACHE.get(version, () -> load(source, work));
            return CACHE.get(List.of(version, new Matrix4x3d(placement)), () -> shape.transformed(placement));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /**
     * The importer for a file, chosen by content.
     *
     * @throws InputException if there is none
     */
    public static Contribution<Importer> importerOf(Path file) {
        FileErrors.requireContent(file);
        FileHead head;
        try {
            head = new FileHead(file);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
        // The extension only decides who is asked first, which spares loading the other plug-ins.
        String extension = FilePaths.extension(file);
        List<Contribution<Importer>> importers = new ArrayList<>(ExtensionPoint.IMPORTERS.all());
        importers.sort(Comparator.comparing(importer -> !importer.extensions().contains(extension)));
        return importers.stream()
                .filter(importer -> recognises(importer, head))
                .findFirst()
                .or(() -> importers.stream()
                        .filter(each -> each.extensions().contains(extension))
                        .findFirst())
                .orElseThrow(() -> new InputException(file + ": not a part file of a known format ("
                        + String.join(", ", ExtensionPoint.IMPORTERS.ids()) + ")"));
    }

    private static boolean recognises(Contribution<Importer> importer, FileHead head) {
        try {
            return importer.apply(instance -> instance.recognises(head));
        } catch (InputException e) {
            return false; // A broken plug-in must not keep other formats from being read.
        }
    }

    private static Shape load(ShapeSource source, Work work) {
        Contribution<Importer> importer = importerOf(source.file());
        List<String> warnings = new ArrayList<>();
        Work collecting = work.reportingTo(problem -> warnings.add(problem.message()));
        try {
            Settings settings = importer.settings(source.settings());
            Imported imported = importer.call(instance -> instance.read(source.file(), settings, collecting));
            return ShapeAssembly.assemble(source, imported, warnings, work);
        } catch (IOException e) {
            throw FileErrors.reading(source.file(), e);
        } catch (InputException e) {
            throw e.in(source.file().toString());
        }
    }
}
