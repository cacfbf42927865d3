package org.ombre.core.job;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ombre.core.InputException;

/**
 * The folder of a job while it is written. Files go to the {@link Staging} and are moved up at the end. The only files
 * ever replaced or deleted are those that the folder's own {@code job.json} lists.
 */
final class JobFolder implements AutoCloseable {
    private final Path folder;
    private final boolean isNew;
    private final Optional<JobReport> earlier;
    private final Set<String> earlierNames = new HashSet<>();
    private final Map<String, JobReport.JobFile> staged = new ConcurrentSkipListMap<>();
    private final Staging staging;

    JobFolder(Path folder) throws IOException {
        this.folder = folder;
        isNew = !Files.exists(folder);
        if (!isNew && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": is a file, and a job needs a folder");
        }
        try {
            earlier = Files.exists(folder.resolve(JobReport.FILE_NAME))
                    ? Optional.of(JobReport.read(folder))
                    : Optional.empty();
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; choose another folder, or move that file away", e);
        }
        earlier.ifPresent(report -> report.files().forEach(file -> earlierNames.add(file.name())));
        staging = new Staging(folder);
    }

    static boolean isWithin(String name) {
        return name.matches("[^./\\\\:\\x00][^/\\\\:\\x00]*(/[^./\\\\:\\x00][^/\\\\:\\x00]*)*");
    }

    /** The job that the folder held. */
    Optional<JobReport> earlier() {
        return earlier;
    }

    Staging staging() {
        return staging;
    }

    /** @param closed is told of the file once it is complete */
    OutputStream create(String name, Consumer<JobReport.JobFile> closed) throws IOException {
        requireFree(name);
        return new BufferedOutputStream(new ChecksumStream(staging.create(name), (bytes, sha256) -> {
            JobReport.JobFile file = new JobReport.JobFile(name, bytes, sha256);
            staged.put(name, file);
            closed.accept(file);
        }));
    }

    /** Takes a file that an interrupted build has staged. */
    void adopt(JobReport.JobFile file) {
        requireFree(file.name());
        staged.put(file.name(), file);
    }

    Collection<JobReport.JobFile> staged() {
        return staged.values();
    }

    /** All that needs space is written first; what follows only renames and deletes. */
    void commit(JobReport report) throws IOException {
        try (OutputStream out = staging.create(JobReport.FILE_NAME)) {
            out.write(report.toJson().getBytes(StandardCharsets.UTF_8));
        }
        for (String name : staged.keySet()) {
            if (name.contains("/") && !Files.isDirectory(folder.resolve(name).getParent())) {
                Files.createDirectories(folder.resolve(name).getParent());
            }
        }
        report.files().forEach(file -> earlierNames.remove(file.name()));
        for (String name : earlierNames) {
            deleteEarlier(name);
        }
        // The record goes first: after a kill in between, it claims every file there, and its checksums tell the rest.
        for (String name : Stream.concat(Stream.of(JobReport.FILE_NAME), staged.keySet().stream())
                .toList()) {
            Files.move(staging.file(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        staging.discard();
    }

    @Override
    public void close() throws IOException {
        staging.close();
        if (isNew) {
            deleteIfEmpty(folder);
        }
    }

    private void requireFree(String name) {
        if (!isWithin(name) || name.equals(JobReport.FILE_NAME)) {
            throw new InputException("'" + name + "' is not a name for a file of a job");
        }
        if (!earlierNames.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(folder.resolve(name)
                    + ": is not from an earlier job and would be overwritten; choose another folder, or move it away");
        }
    }

    /** A record may have been edited, so a name that leads out of the folder, through a link too, is passed over. */
    private void deleteEarlier(String name) throws IOException {
        if (isWithin(name) && Files.isRegularFile(folder.resolve(name))) {
            Path parent = folder.resolve(name).toAbsolutePath().getParent().toRealPath();
            if (parent.startsWith(folder.toRealPath())) {
                Files.delete(folder.resolve(name));
                deleteIfEmpty(parent);
            }
        }
    }

    private static void deleteIfEmpty(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            if (entries.findAny().isPresent()) {
                return;
            }
        }
        Files.delete(directory);
    }
}
