package org.ombre.core.internal.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.field.Field;
import org.ombre.core.field.Profile;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.Table;

/**
 * The curves of a calibration. Immutable.
 *
 * <p>Each material has a rising curve through (0, 0), its measured bars and (1, 1). A mix is corrected by inverting each
 * curve; materials without one share the rest in their own proportions.
 */
public final class CalibrationTable {
    /** The key of the setting that names it. */
    public static final String SETTING = "calibration";
    /** Its copy in a job's folder. */
    public static final String FILE_NAME = "calibration.csv";

    private static final double ROUNDING = 1e-9;

    private final Path file;
    /** By material: the measured shares as positions, and the commanded ones as the only channel. */
    private final Map<String, Profile> inverses;

    private CalibrationTable(Path file, Map<String, Profile> inverses) {
        this.file = file;
        this.inverses = inverses;
    }

    /** @throws InputException with the line, if the measurements do not make a rising curve */
    public static CalibrationTable read(Path file) {
        Table table = Table.read(file, "", sheet -> sheet.column("measured").isPresent(), doubt -> {
            throw new InputException("several sheets have a column 'measured'; keep one, or hide the others");
        });
        int material = table.requireColumn("material");
        int nominal = table.requireColumn("nominal", "commanded");
        int measured = table.requireColumn("measured");
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row -> !table.lacksValue(row, measured))
                .toArray();
        if (rows.length == 0) {
            throw new InputException(file + ": the column 'measured' is empty; fill in what each bar really holds");
        }
        double scale = Arrays.stream(rows).anyMatch(row -> table.number(row, nominal) > 1) ? 100 : 1;
        Map<String, TreeMap<Double, List<Double>>> bars = new LinkedHashMap<>();
        for (int row : rows) {
            double asked = table.number(row, nominal) / scale;
            double found = table.number(row, measured) / scale;
            if (Math.min(asked, found) < 0 || Math.max(asked, found) > 1) {
                throw new InputException(
                        table.place(row) + ": shares must be from 0 to " + Numbers.exact(scale) + " in both columns");
            }
            // The template guards a name that a spreadsheet would take for a formula.
            String name = table.text(row, material).strip().replaceFirst("^'(?=[=+\\-@])", "");
            bars.computeIfAbsent(name, key -> new TreeMap<>())
                    .computeIfAbsent(asked, key -> new ArrayList<>())
                    .add(found);
        }
        Map<String, Profile> inverses = new LinkedHashMap<>();
        bars.forEach((name, points) -> inverses.put(name, inverse(points, file + ": '" + name + "'")));
        return new CalibrationTable(file, inverses);
    }

    /**
     * Gives the field to ask for, so that a wanted one comes out.
     *
     * @param names of the design's materials
     * @throws InputException if the table is about none of the design's materials
     */
    public UnaryOperator<Field> correction(List<String> names) {
        @Nullable
        Profile[] curves = names.stream().map(this::keyOf).map(inverses::get).toArray(Profile[]::new);
        if (Arrays.stream(curves).allMatch(Objects::isNull)) {
            throw new InputException(file + ": it calibrates " + String.join(", ", inverses.keySet())
                    + ", and the design has " + String.join(", ", names));
        }

        return wanted -> new CorrectedField(wanted, curves);
    }

    /** The table's materials that the design lacks, among which a slip of the pen would be. */
    public List<String> unusedBy(List<String> names) {
        List<String> used = names.stream().map(this::keyOf).toList();
        return inverses.keySet().stream().filter(name -> !used.contains(name)).toList();
    }

    /** A name that is typed again may differ in letter case, or in the Unicode form of its accents. */
    private String keyOf(String material) {
        return inverses.containsKey(material)
                ? material
                : inverses.keySet().stream()
                        .filter(name -> composed(name).equalsIgnoreCase(composed(material)))
                        .findFirst()
                        .orElse(material);
    }

    private static String composed(String name) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC);
    }

    private static Profile inverse(TreeMap<Double, List<Double>> bars, String place) {
        bars.putIfAbsent(0.0, List.of(0.0));
        bars.putIfAbsent(1.0, List.of(1.0));
        double[] asked = bars.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] found = bars.values().stream()
                .mapToDouble(values -> values.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())
                .toArray();
        for (int bar = 1; bar < found.length; bar++) {
            if (found[bar] < found[bar - 1] - ROUNDING) {
                throw new InputException(
                        place + " measures less at a nominal share of " + Numbers.rounded(asked[bar], 4) + " than at "
                                + Numbers.rounded(asked[bar - 1], 4) + "; measure those bars again, or leave one out");
            }
            found[bar] = Math.max(found[bar], found[bar - 1]);
        }
        return new Profile(
                found,
                Arrays.stream(asked).mapToObj(share -> new double[] {share}).toArray(double[][]::new));
    }
}
