package org.ombre.core.job;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ombre.core.InputException;
import org.ombre.core.io.Checksums;

/**
 * The hidden folder in which a build writes, under names that end in {@code .part}. Its journal lists the finished layers,
 * so that the same build can take up from there after a cancel, a kill or a full disk.
 */
final class Staging implements AutoCloseable {
    private static final String FOLDER = ".ombre-partial";
    private static final String JOURNAL = ".journal";
    private static final Gson GSON = new Gson();

    private final Path job;
    private final Path folder;
    /** Also holds the lock that keeps a second build out. */
    private final FileChannel journal;

    /** What this build has written, which may be from before it asks to resume. */
    private final Set<Path> created = ConcurrentHashMap.newKeySet();

    private boolean isWorthKeeping;

    Staging(Path job) throws IOException {
        this.job = job;
        folder = folderIn(job);
        if (Files.isSymbolicLink(folder)) {
            Files.delete(folder);
        }
        Files.createDirectories(folder);
        journal = FileChannel.open(
                folder.resolve(JOURNAL),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        if (!takeLock()) {
            journal.close();
            throw new InputException(job + ": another build is writing to this folder");
        }
    }

    static Path folderIn(Path job) {
        return job.resolve(FOLDER);
    }

    /** Starts the journal afresh, and returns the layers of an earlier build of the same job whose files are still whole. */
    List<LayerRecord> resume(String fingerprint, int materialCount) throws IOException {
        List<String> lines = new String(Channels.newInputStream(journal).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        List<LayerRecord> finished = new ArrayList<>();
        for (int line = 1; line < lines.size() && lines.get(0).equals(fingerprint); line++) {
            intact(lines.get(line), materialCount).ifPresent(finished::add);
        }
        if (finished.isEmpty()) {
            clear(created);
        }
        journal.truncate(0);
        append(fingerprint);
        for (LayerRecord record : finished) {
            finish(record);
        }
        return finished;
    }

    /** The folder is flat, so that no link in it can lead elsewhere. */
    Path file(String name) {
        return folder.resolve(name.replace("%", "%25").replace("/", "%2F") + ".part");
    }

    OutputStream create(String name) throws IOException {
        created.add(file(name));
        return Files.newOutputStream(
                file(name),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
    }

    synchronized void finish(LayerRecord record) throws IOException {
        append(GSON.toJson(record));
        isWorthKeeping = true;
    }

    void keepOnly(Set<String> names) throws IOException {
        clear(names.stream().map(this::file).collect(Collectors.toSet()));
    }

    void discard() {
        isWorthKeeping = false;
    }

    @Override
    public void close() throws IOException {
        isWorthKeeping |= Handover.isUnfinished(job);
        try (journal) {
            if (!isWorthKeeping) {
                clear(Set.of());
            }
        }
        if (!isWorthKeeping) {
            Files.delete(folder.resolve(JOURNAL));
            Files.delete(folder);
        }
    }

    private void append(String line) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
        while (bytes.hasRemaining()) {
            journal.write(bytes);
        }
    }

    private Optional<LayerRecord> intact(String line, int materialCount) throws IOException {
        try {
            LayerRecord record = GSON.fromJson(line, LayerRecord.class);
            for (JobReport.JobFile file : record.files()) {
                if (!JobFolder.isWithin(file.name())
                        || !Files.isRegularFile(file(file.name()))
                        || !Checksums.of(file(file.name())).equals(file.sha256())) {
                    return Optional.empty();
                }
            }
            return JobRecordCheck.isSound(record, materialCount) ? Optional.of(record) : Optional.empty();
        } catch (RuntimeException e) {
            return Optional.empty(); // The line that was being written when the build ended.
        }
    }

    private void clear(Set<Path> kept) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                if (!path.equals(folder) && !path.equals(folder.resolve(JOURNAL)) && !kept.contains(path)) {
                    Files.delete(path);
                }
            }
        }
    }

    private boolean takeLock() throws IOException {
        try {
            return journal.tryLock() != null;
        } catch (java.nio.channels.OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true; // Some cluster file systems have no locks.
        }
    }
}
