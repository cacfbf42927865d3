package org.ombre.core.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.InputException;
import org.ombre.core.RecentValues;
import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.io.FileErrors;

/** Reads part files. Shapes are kept, while memory allows, until any file that they were read from changes. */
public final class Shapes {
    private static final int FILES_KEPT = 64;
    private static final RecentValues<List<Object>, PartReader> READERS = new RecentValues<>(FILES_KEPT);
    private static final RecentValues<List<Object>, AtomicReference<@Nullable Reading>> READINGS =
            new RecentValues<>(FILES_KEPT);
    private static final RecentValues<ShapeSource, PartFile> PRIMITIVES = new RecentValues<>(FILES_KEPT);
    private static final Map<Path, List<Path>> LAST_READ = new ConcurrentHashMap<>();

    /** @param stamps of the further files, as they were then */
    private record Reading(PartFile content, List<String> stamps) {}

    private Shapes() {}

    /** @throws InputException that names the file */
    public static Shape read(ShapeSource source, Work work) {
        return read(source, new Matrix4x3d(), work);
    }

    /** Reads a shape and places it. Its warnings stay with it; they are not sent to {@code work}. */
    public static Shape read(ShapeSource source, Matrix4x3dc placement, Work work) {
        return with(source, work, content -> content.shape(source.body(), placement, work));
    }

    /**
     * What can be taken from a file as parts, in the file's order. The source's own body is not looked at.
     *
     * @throws InputException that names the file
     * @since 1.2
     */
    public static List<SeparateBody> separateBodies(ShapeSource source, Work work) {
        return with(source, work, content -> content.separateBodies(work));
    }

    /**
     * What {@link ShapeSource#body} must be for the source's body to leave room for the inserts that the file lists before
     * it. That is its own name if there are none.
     *
     * @throws InputException that names the file
     * @since 1.2
     */
    public static String aroundInserts(ShapeSource source, Work work) {
        return with(source, work, content -> content.aroundInserts(source.body(), work));
    }

    /**
     * As {@link Shape#extra}, without the cost of making a solid.
     *
     * @throws InputException that names the file
     * @since 1.2
     */
    public static <T> Optional<T> extra(ShapeSource source, Class<T> type, Work work) {
        return with(source, work, content -> content.imported().extra(type));
    }

    /**
     * The further files that were read when a part file was last read without a fault. This reads nothing, and so suits a
     * watcher; see {@link Shape#files} otherwise.
     *
     * @since 1.2
     */
    public static List<Path> lastReadWith(Path file) {
        return LAST_READ.getOrDefault(file.toAbsolutePath(), List.of());
    }

    /**
     * The importer for a file, chosen by content; for a compressed file, that of what it holds.
     *
     * @throws InputException if there is none
     */
    public static Contribution<Importer> importerOf(Path file) {
        FileErrors.requireContent(file);
        try {
            return readerOf(file, Work.silent()).importer();
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /**
     * As {@link #importerOf(Path)}; empty for a primitive.
     *
     * @since 1.2
     */
    public static Optional<Contribution<Importer>> importerOf(ShapeSource source) {
        return source.primitive() == null ? Optional.of(importerOf(source.file())) : Optional.empty();
    }

    private static <T> T with(ShapeSource source, Work work, Function<PartFile, T> use) {
        ShapeSource whole = source.with(source.unit(), "", source.settings());
        Primitive primitive = source.primitive();
        if (primitive == null) {
            FileErrors.requireContent(source.file());
        }
        try {
            return use.apply(
                    primitive == null ? contentOf(whole, work) : PRIMITIVES.get(whole, () -> made(whole, primitive)));
        } catch (InputException e) {
            throw e.in(source.text());
        }
    }

    private static PartFile made(ShapeSource source, Primitive primitive) {
        if (!source.settings().isEmpty()) {
            throw new InputException("a primitive has no settings; remove "
                    + String.join(", ", source.settings().keySet()));
        }
        LengthUnit unit = source.unit();
        Imported imported = Imported.of(primitive.geometry(), unit == null ? LengthUnit.MILLIMETRE : unit);
        return new PartFile(source, imported.with(primitive), List.of());
    }

    private static PartFile contentOf(ShapeSource whole, Work work) {
        Path file = whole.file();
        AtomicReference<@Nullable Reading> kept =
                READINGS.get(List.of(whole, file.toAbsolutePath(), stamp(file)), AtomicReference::new);
        Reading reading = kept.get();
        if (reading == null || !reading.stamps.equals(furtherStamps(reading.content))) {
            PartFile content = load(whole, work);
            reading = new Reading(content, furtherStamps(content));
            kept.set(reading);
            LAST_READ.put(file.toAbsolutePath(), content.imported().furtherFiles());
        }
        return reading.content;
    }

    private static PartFile load(ShapeSource source, Work work) {
        try {
            return readerOf(source.file(), work).read(source, work);
        } catch (IOException e) {
            throw FileErrors.unreadable(e);
        }
    }

    private static PartReader readerOf(Path file, Work work) {
        return READERS.get(List.of(file, file.toAbsolutePath(), stamp(file)), () -> {
            try {
                return PartReader.of(file, work);
            } catch (IOException e) {
                throw FileErrors.unreadable(e);
            }
        });
    }

    private static List<String> furtherStamps(PartFile content) {
        return content.imported().furtherFiles().stream().map(Shapes::stamp).toList();
    }

    /** Changes when the file does. */
    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "absent";
        }
    }
}
