package org.ombre.core.job;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.ombre.core.InputException;

/**
 * The folder of a job while it is written. Files go to a hidden folder within it and are moved up at the end. The only
 * files ever replaced or deleted are those that the folder's own {@code job.json} lists.
 */
final class JobFolder implements AutoCloseable {
    private static final String SCRATCH = ".ombre-partial";
    private static final String LOCK = ".lock";

    private final Path folder;
    private final Path scratch;
    private final boolean isNew;
    private final Set<String> earlier = new HashSet<>();
    private final Map<String, JobReport.JobFile> written = new ConcurrentSkipListMap<>();
    private final FileChannel lock;

    JobFolder(Path folder) throws IOException {
        this.folder = folder;
        scratch = folder.resolve(SCRATCH);
        isNew = !Files.exists(folder);
        if (!isNew && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": is a file, and a job needs a folder");
        }
        if (Files.exists(folder.resolve(JobReport.FILE_NAME))) {
            try {
                JobReport.read(folder).files().forEach(file -> earlier.add(file.name()));
            } catch (InputException e) {
                throw new InputException(e.getMessage() + "; choose another folder, or move that file away", e);
            }
        }
        if (Files.isSymbolicLink(scratch)) {
            Files.delete(scratch);
        }
        Files.createDirectories(scratch);
        lock = FileChannel.open(scratch.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!isLocked()) {
            lock.close();
            throw new InputException(folder + ": another build is writing to this folder");
        }
    }

    OutputStream create(String name) throws IOException {
        if (!isWithin(name) || name.equals(JobReport.FILE_NAME)) {
            throw new IllegalArgumentException("Not a name for a file of a job: " + name);
        }
        if (!earlier.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(folder.resolve(name)
                    + ": is not from an earlier job and would be overwritten; choose another folder, or move it away");
        }
        Path file = scratch.resolve(name);
        if (name.contains("/")) {
            Files.createDirectories(file.getParent());
        }
        return new BufferedOutputStream(new ChecksumStream(
                Files.newOutputStream(file),
                (bytes, sha256) -> written.put(name, new JobReport.JobFile(name, bytes, sha256))));
    }

    List<JobReport.JobFile> written() {
        return List.copyOf(written.values());
    }

    /** All that needs space is written first; what follows only renames and deletes. */
    void commit(JobReport report) throws IOException {
        Path record = scratch.resolve(JobReport.FILE_NAME);
        Files.writeString(record, report.toJson());
        for (String name : written.keySet()) {
            if (name.contains("/") && !Files.isDirectory(folder.resolve(name).getParent())) {
                Files.createDirectories(folder.resolve(name).getParent());
            }
        }
        for (String name : earlier) {
            if (!written.containsKey(name)) {
                deleteEarlier(name);
            }
        }
        // The record goes first: after a kill in between, it claims every file there, and its checksums tell the rest.
        Files.move(record, folder.resolve(JobReport.FILE_NAME), StandardCopyOption.ATOMIC_MOVE);
        for (String name : written.keySet()) {
            Files.move(scratch.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        if (isNew) {
            deleteIfEmpty(folder);
        }
    }

    private boolean isLocked() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (java.nio.channels.OverlappingFileLockException e) {
            return false;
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

    private static boolean isWithin(String name) {
        return name.matches("[^./\\\\:\\x00][^/\\\\:\\x00]*(/[^./\\\\:\\x00][^/\\\\:\\x00]*)*");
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
