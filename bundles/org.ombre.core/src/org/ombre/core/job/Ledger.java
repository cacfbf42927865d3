package org.ombre.core.job;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ombre.core.design.BaseMaterial;

/** Gathers the layers of a job as threads write them. Totals are taken in the order of the layers, so they never vary. */
final class Ledger {
    private final Map<Integer, LayerRecord> records = new ConcurrentSkipListMap<>();

    boolean has(int layer) {
        return records.containsKey(layer);
    }

    LayerRecord get(int layer) {
        return records.getOrDefault(layer, new LayerRecord(layer, List.of(), List.of(), List.of()));
    }

    List<LayerRecord> all() {
        return List.copyOf(records.values());
    }

    void put(LayerRecord record) {
        records.put(record.layer(), record);
    }

    synchronized void setVolumes(int layer, double[] volumes) {
        put(new LayerRecord(
                layer,
                Arrays.stream(volumes).boxed().toList(),
                get(layer).figures(),
                get(layer).files()));
    }

    synchronized void addFigure(int layer, LayerRecord.Figure figure) {
        put(new LayerRecord(
                layer,
                get(layer).volumes(),
                Stream.concat(get(layer).figures().stream(), Stream.of(figure)).toList(),
                get(layer).files()));
    }

    synchronized void setFiles(int layer, List<JobReport.JobFile> files) {
        put(new LayerRecord(layer, get(layer).volumes(), get(layer).figures(), List.copyOf(files)));
    }

    /** From the lowest layer to the highest. */
    LayerRange hull() {
        List<LayerRecord> all = all();
        return new LayerRange(all.get(0).layer(), all.get(all.size() - 1).layer());
    }

    List<JobReport.MaterialUse> uses(List<BaseMaterial> materials) {
        return IntStream.range(0, materials.size())
                .mapToObj(material -> new JobReport.MaterialUse(
                        materials.get(material),
                        records.values().stream()
                                .filter(record -> !record.volumes().isEmpty())
                                .mapToDouble(record -> record.volumes().get(material))
                                .sum()))
                .toList();
    }

    /** The given figures of the whole job, and the totals of the layers'. */
    Map<String, Double> figures(Map<String, Double> whole) {
        Map<String, Double> totals = new TreeMap<>(whole);
        records.values().stream()
                .flatMap(record -> record.figures().stream())
                .collect(Collectors.groupingBy(LayerRecord.Figure::key))
                .forEach((key, figures) -> {
                    java.util.DoubleSummaryStatistics values = figures.stream()
                            .mapToDouble(LayerRecord.Figure::value)
                            .summaryStatistics();
                    totals.put(
                            key,
                            switch (figures.get(0).total()) {
                                case SUM -> values.getSum();
                                case MEAN -> values.getAverage();
                                case MAX -> values.getMax();
                            });
                });
        return totals;
    }
}
