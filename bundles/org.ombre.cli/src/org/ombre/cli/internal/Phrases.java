package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Durations;
import org.ombre.core.io.Figures;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/** Quantities as results print them. */
final class Phrases {
    private static final int DIGITS = 6;
    private static final int LABEL_WIDTH = 18;
    private static final int GAP = 2;

    private Phrases() {}

    static String number(double value) {
        return Numbers.rounded(value, DIGITS);
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String volume(double cubicMillimetres) {
        return number(cubicMillimetres) + " mm³";
    }

    static String size(Box box) {
        return number(box.size(0)) + " x " + number(box.size(1)) + " x " + number(box.size(2)) + " mm";
    }

    /** A material's volume and, where its density is known, its mass. */
    static String amount(BaseMaterial material, double volume) {
        boolean hasMass = material.density() > 0 && !material.isVoid();
        return volume(volume)
                + (hasMass ? ", " + Numbers.rounded(material.mass(volume).orElseThrow(), 4) + " g" : "");
    }

    static String kept(Path backup) {
        return "Kept the design that was there as " + backup;
    }

    static String fileSize(long bytes) {
        return bytes < 1e6 ? Numbers.rounded(bytes / 1e3, 3) + " kB" : Numbers.rounded(bytes / 1e6, 3) + " MB";
    }

    /** A line of a table with two columns. */
    static String row(String label, String value) {
        return row(label, value, LABEL_WIDTH);
    }

    /** Lines whose values stand under each other, however long a label is. */
    static List<String> table(List<Map.Entry<String, String>> rows) {
        int width = rows.stream().mapToInt(row -> row.getKey().length() + GAP).reduce(LABEL_WIDTH, Math::max);
        return rows.stream()
                .map(row -> row(row.getKey(), row.getValue(), width))
                .toList();
    }

    /** A machine's or an exporter's figures, as rows of a table. */
    static List<Map.Entry<String, String>> figures(Map<String, Double> figures) {
        return figures.entrySet().stream()
                .map(figure -> Map.entry(Figures.label(figure.getKey()), figure(figure.getKey(), figure.getValue())))
                .toList();
    }

    private static String figure(String key, double value) {
        return key.endsWith("_s") ? Durations.words(value) : Figures.value(key, value);
    }

    private static String row(String label, String value, int width) {
        return label + " ".repeat(Math.max(GAP, width - label.length())) + value;
    }
}
