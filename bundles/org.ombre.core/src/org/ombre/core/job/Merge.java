package org.ombre.core.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.FileErrors;

/** Joins ranges of one job, built in different folders, into the bytes that one whole build writes. */
final class Merge {
    private final Ledger ledger = new Ledger();
    private final Map<String, Source> sources = new TreeMap<>();

    private record Source(Path folder, JobReport.JobFile file) {}

    private Merge() {}

    static JobReport run(List<Path> ranges, Path output, Work work) {
        Merge merge = new Merge();
        Map<Path, JobReport> reports = new LinkedHashMap<>();
        ranges.forEach(folder -> reports.put(folder, JobReport.read(folder)));
        JobReport first = reports.get(ranges.get(0));
        reports.forEach((folder, report) -> merge.add(folder, report, first, ranges.get(0)));
        Optional<JobReport> given =
                reports.values().stream().filter(JobReport::isWhole).findFirst();
        int gap = IntStream.range(0, first.layerCount())
                .filter(layer -> !merge.ledger.has(layer))
                .findFirst()
                .orElse(-1);
        if (gap >= 0 && given.isEmpty()) {
            int last = IntStream.range(gap, first.layerCount())
                            .filter(merge.ledger::has)
                            .findFirst()
                            .orElse(first.layerCount())
                    - 1;
            throw new InputException(
                    "no folder has layers " + gap + " to " + last + "; build them with --layers " + gap + "-" + last);
        }
        try (JobFolder folder = new JobFolder(output)) {
            merge.copyTo(folder, work);
            JobReport whole = given.orElseGet(() -> first.of(merge.ledger, List.copyOf(folder.staged())));
            folder.commit(whole, work);
            return whole;
        } catch (IOException e) {
            throw FileErrors.writing(output, e);
        }
    }

    private void add(Path folder, JobReport report, JobReport first, Path firstFolder) {
        if (!report.fingerprint().equals(first.fingerprint())) {
            throw new InputException(folder
                    + ": was built from another design, with other settings or by another release than " + firstFolder);
        }
        if (report.layers().isEmpty() && !report.isWhole()) {
            throw new InputException(folder + ": the machine '" + report.machine()
                    + "' writes one program for all layers, so its ranges cannot be merged; build it whole");
        }
        report.layers().forEach(ledger::put);
        report.files().forEach(file -> sources.put(file.name(), new Source(folder, file)));
    }

    private void copyTo(JobFolder folder, Work work) throws IOException {
        work.begin("Merging", sources.size());
        for (Source source : sources.values()) {
            Path file = source.folder.resolve(source.file.name());
            try (OutputStream out = folder.create(source.file.name(), copy -> {
                if (!copy.equals(source.file)) {
                    throw new InputException(file + ": has changed since it was built; copy or build that range again");
                }
            })) {
                Files.copy(file, out);
            } catch (NoSuchFileException e) {
                throw FileErrors.reading(file, e);
            }
            work.step();
        }
    }
}
