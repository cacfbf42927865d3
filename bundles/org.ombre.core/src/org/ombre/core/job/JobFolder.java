package org.ombre.core.job;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ombre.core.InputException;
import org.ombre.core.Work;

/**
 * The folder of a job while it is written. Files go to the {@link Staging} and the {@link Handover} moves them up at the end. The only files
 * ever replaced or deleted are those that the folder's own {@code job.json} lists.
 */
final class JobFolder implements AutoCloseable {
    private final Path folder;
    private final boolean isNew;
    private final Optional<JobReport> earlier;
    private final Set<String> earlierNames;
    private final Map<String, JobReport.JobFile> staged = new ConcurrentSkipListMap<>();
    private final Staging staging;

    JobFolder(Path folder) throws IOException {
        this.folder = folder;
        isNew = !Files.exists(folder);
        if (!isNew && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": is a file, and a job needs a folder");
        }
        staging = new Staging(folder);
        try {
            new Handover(folder, staging).recover();
            earlier = read(folder);
        } catch (IOException | RuntimeException e) {
            staging.close();
            throw e;
        }
        earlierNames = earlier.map(JobReport::fileNames).orElse(Set.of());
    }

    private static Optional<JobReport> read(Path folder) {
        try {
            return Optional.of(folder.resolve(JobReport.FILE_NAME))
                    .filter(Files::exists)
                    .map(JobJson::read);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; choose another folder, or move that file away", e);
        }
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
        requireFree(folder, name, earlierNames);
        return new BufferedOutputStream(new ChecksumStream(staging.create(name), (bytes, sha256) -> {
            JobReport.JobFile file = new JobReport.JobFile(name, bytes, sha256);
            staged.put(name, file);
            closed.accept(file);
        }));
    }

    /** Takes a file that an interrupted build has staged. */
    void adopt(JobReport.JobFile file) {
        requireFree(folder, file.name(), earlierNames);
        staged.put(file.name(), file);
    }

    Collection<JobReport.JobFile> staged() {
        return staged.values();
    }

    void commit(JobReport report, Work work) throws IOException {
        // A layer that an interrupted build left half written must not pass for the earlier job's.
        staging.keepOnly(staged.keySet());
        new Handover(folder, staging).run(report, earlierNames, work);
        staging.discard();
    }

    @Override
    public void close() throws IOException {
        staging.close();
        if (isNew) {
            deleteIfEmpty(folder);
        }
    }

    /** @param earlierNames those of the files that may be replaced */
    static void requireFree(Path folder, String name, Set<String> earlierNames) {
        if (!isWithin(name) || name.equals(JobReport.FILE_NAME)) {
            throw new InputException("'" + name + "' is not a name for a file of a job");
        }
        if (!earlierNames.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(folder.resolve(name)
                    + ": is not from an earlier job and would be overwritten; choose another folder, or move it away");
        }
    }

    static void deleteIfEmpty(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            if (entries.findAny().isPresent()) {
                return;
            }
        }
        Files.delete(directory);
    }
}
