package org.ombre.core.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ombre.core.InputException;
import org.ombre.core.Work;

/**
 * Moves a complete job from the {@link Staging} into its folder, in steps after any of which the process may end.
 *
 * <p>The earlier {@code job.json} leaves the folder before any other file is touched, and the new one arrives last, so a
 * record that is there always describes the files. In between, both records lie in the staging folder, and are all that
 * is needed to do the remaining steps.
 */
final class Handover {
    private static final String NEXT = ".next.json";
    private static final String EARLIER = ".earlier.json";

    private final Path folder;
    private final Staging staging;
    private final Path record;
    private final Path nextRecord;
    private final Path earlierRecord;

    private interface Step {
        void take() throws IOException;
    }

    Handover(Path folder, Staging staging) {
        this.folder = folder;
        this.staging = staging;
        record = folder.resolve(JobReport.FILE_NAME);
        nextRecord = Staging.folderIn(folder).resolve(NEXT);
        earlierRecord = Staging.folderIn(folder).resolve(EARLIER);
    }

    /** Whether the folder is between two jobs, so that the staging folder holds the only copy of some files. */
    static boolean isUnfinished(Path folder) {
        return !Files.exists(folder.resolve(JobReport.FILE_NAME))
                && Files.isDirectory(Staging.folderIn(folder), LinkOption.NOFOLLOW_LINKS)
                && Files.isRegularFile(Staging.folderIn(folder).resolve(NEXT), LinkOption.NOFOLLOW_LINKS);
    }

    /**
     * All that needs space is written first; the steps only rename and delete. They cannot be cancelled.
     *
     * @param earlier the names of the files of the job that the folder holds
     */
    void run(JobReport report, Set<String> earlier, Work work) throws IOException {
        try (OutputStream out = staging.create(JobReport.FILE_NAME)) {
            out.write(report.toJson().getBytes(StandardCharsets.UTF_8));
        }
        List<Step> steps = new ArrayList<>();
        steps.add(() -> move(staging.file(JobReport.FILE_NAME), nextRecord));
        if (Files.exists(record)) {
            steps.add(() -> move(record, earlierRecord));
        }
        steps.addAll(prepare(report.fileNames(), earlier));
        work.checkCancelled();
        Work certain = work.uncancellable();
        certain.begin("Moving the files into place", steps.size());
        for (Step step : steps) {
            step.take();
            certain.step();
        }
    }

    /**
     * Finishes a handover that was cut short. One that had not yet touched the earlier job is given up.
     *
     * @throws InputException if that would harm a file that is of neither job
     */
    void recover() throws IOException {
        if (isUnfinished(folder)) {
            Set<String> next = JobJson.read(nextRecord).fileNames();
            Set<String> earlier =
                    Files.exists(earlierRecord) ? JobJson.read(earlierRecord).fileNames() : Set.of();
            for (String name : waiting(next)) {
                JobFolder.requireFree(folder, name, earlier);
                if (!staysWithin(folder.resolve(name))) {
                    throw new InputException(folder.resolve(name) + ": a link leads it out of the job's folder");
                }
            }
            for (Step step : prepare(next, earlier)) {
                step.take();
            }
        }
        Files.deleteIfExists(nextRecord);
        Files.deleteIfExists(earlierRecord);
    }

    /** Makes the subfolders, and returns the steps that remain once both records are in the staging folder. */
    private List<Step> prepare(Set<String> next, Set<String> earlier) throws IOException {
        List<Path> obsolete = earlier.stream()
                .filter(name -> !next.contains(name) && JobFolder.isWithin(name))
                .map(folder::resolve)
                .toList();
        List<Step> steps = new ArrayList<>();
        obsolete.forEach(file -> steps.add(() -> delete(file)));
        for (String name : waiting(next)) {
            Path target = folder.resolve(name);
            if (name.contains("/") && !Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            steps.add(() -> move(staging.file(name), target));
        }
        obsolete.stream()
                .map(file -> file.toAbsolutePath().getParent())
                .distinct()
                .filter(parent -> !parent.equals(folder.toAbsolutePath()))
                .forEach(parent -> steps.add(() -> prune(parent)));
        steps.add(() -> move(nextRecord, record));
        return steps;
    }

    /** The others are in place already, or stay from the earlier job. */
    private List<String> waiting(Set<String> names) {
        return names.stream()
                .filter(name ->
                        JobFolder.isWithin(name) && Files.isRegularFile(staging.file(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private void delete(Path file) throws IOException {
        if (Files.isRegularFile(file) && staysWithin(file)) {
            Files.delete(file);
        }
    }

    private void prune(Path subfolder) throws IOException {
        if (Files.isDirectory(subfolder, LinkOption.NOFOLLOW_LINKS) && staysWithin(subfolder)) {
            JobFolder.deleteIfEmpty(subfolder);
        }
    }

    /** A record may have been edited, and name a file beyond a link. */
    private boolean staysWithin(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        return Files.exists(parent) ? parent.toRealPath().startsWith(folder.toRealPath()) : staysWithin(parent);
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
