package org.ombre.core.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Scalars;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.PointColumns;
import org.ombre.core.io.Table;
import org.ombre.core.shape.LengthUnit;
import org.ombre.geometry.Box;

/**
 * The points of a {@link Table}, in millimetres and in its order. Its header names the columns x, y and z; or they are the
 * only three, but for a first column of numbers or labels. That first column is kept as the points' ids.
 *
 * @since 1.2
 */
public final class PointTable {
    /** Of a fraction, and of a coordinate in mm. */
    private static final int DECIMALS = 6;
    /** Enough work for a thread to be worth a step of progress. */
    private static final int BATCH = 256;

    private final Table table;
    private final boolean hasIds;
    private final List<Vector3dc> points = new ArrayList<>();

    private PointTable(Table table, int[] axes, @Nullable LengthUnit unit) {
        this.table = table;
        hasIds = Arrays.stream(axes).allMatch(column -> column > 0);
        double[] scales = Arrays.stream(axes)
                .mapToDouble(column -> unit != null
                        ? unit.millimetres()
                        : table.millimetres(column).orElse(1))
                .toArray();
        for (int row = 0; row < table.rowCount(); row++) {
            Vector3d point = new Vector3d();
            for (int axis = 0; axis < 3; axis++) {
                point.setComponent(axis, scaled(table.number(row, axes[axis]), scales[axis]));
            }
            if (!point.isFinite()) {
                throw new InputException(table.place(row) + ": a coordinate is too large");
            }
            points.add(point);
        }
    }

    /**
     * @param unit null for the one that the table states, or else millimetres
     * @throws InputException that names the line, if a coordinate is missing or is no number
     */
    public static PointTable read(Path file, @Nullable LengthUnit unit, Work work) {
        Consumer<String> warn = warning -> work.warn(file + ": " + warning);
        Table table = Table.read(
                file, "", sheet -> new PointColumns(sheet).namedAxes().length == 3 || sheet.columnCount() == 3, warn);
        return new PointTable(table, axes(table, warn), unit);
    }

    /** Empty if the table has no such column. */
    public Optional<String> id(int row) {
        return hasIds ? Optional.of(table.text(row, 0)) : Optional.empty();
    }

    /** One for each row, on all cores. Warns if no point is inside, which a wrong unit would cause. */
    public List<Probe> probe(GradedDesign design, Work work) {
        List<Probe> probes = new ArrayList<>();
        int batches = (points.size() + BATCH - 1) / BATCH;
        Prober prober = new Prober(design, work);
        work.begin("Probing", batches);
        try {
            Parallel.<List<Probe>>inOrder(
                    0,
                    batches,
                    work,
                    () -> batch -> points.subList(batch * BATCH, Math.min(points.size(), (batch + 1) * BATCH)).stream()
                            .map(prober::at)
                            .toList(),
                    (batch, found) -> probes.addAll(found));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (probes.stream().allMatch(probe -> probe.part().isEmpty())) {
            Box bounds = design.bounds();
            work.warn(table.place() + ": no point is inside the design, which lies between "
                    + Numbers.point(bounds.min(0), bounds.min(1), bounds.min(2)) + " and "
                    + Numbers.point(bounds.max(0), bounds.max(1), bounds.max(2)) + " mm; check the table's unit");
        }
        return probes;
    }

    /** The lines of a table with a header and a row for each of the {@link #probe}s. Fractions and scalars are empty outside. */
    public Stream<String> csv(GradedDesign design, List<Probe> probes) {
        List<String> materials = design.materialNames();
        List<String> scalars = design.parts().stream()
                .flatMap(part -> Scalars.names(part.source()).stream())
                .distinct()
                .toList();
        String header = (hasIds ? "id," : "") + "x,y,z,inside,part,"
                + materials.stream().map(PlainText::cell).collect(Collectors.joining(","))
                + scalars.stream().map(name -> ",scalar:" + name).collect(Collectors.joining());
        Map<String, String> cells = new HashMap<>();
        return Stream.concat(
                Stream.of(header), IntStream.range(0, probes.size()).mapToObj(row -> {
                    Probe probe = probes.get(row);
                    StringJoiner line = new StringJoiner(",");
                    id(row).map(PlainText::cell).ifPresent(line::add);
                    for (int axis = 0; axis < 3; axis++) {
                        line.add(Numbers.decimals(probe.point().get(axis), DECIMALS));
                    }
                    line.add("" + probe.part().isPresent());
                    line.add(probe.part()
                            .map(part -> cells.computeIfAbsent(part.name(), PlainText::cell))
                            .orElse(""));
                    probe.fractions().values().forEach(fraction -> line.add(Numbers.decimals(fraction, DECIMALS)));
                    return line
                            + ",".repeat(materials.size() - probe.fractions().size())
                            + scalarCells(scalars, probe);
                }));
    }

    private static String scalarCells(List<String> names, Probe probe) {
        return names.stream()
                .map(name -> ","
                        + (probe.scalars().containsKey(name)
                                ? Numbers.rounded(probe.scalars().get(name), 9)
                                : ""))
                .collect(Collectors.joining());
    }

    /** In decimal, so that a point on a face, such as at 0.012 m, stays on it. */
    private static double scaled(double coordinate, double scale) {
        return scale == 1
                ? coordinate
                : BigDecimal.valueOf(coordinate)
                        .multiply(BigDecimal.valueOf(scale))
                        .doubleValue();
    }

    private static int[] axes(Table table, Consumer<String> warn) {
        PointColumns columns = new PointColumns(table);
        int[] named = columns.namedAxes();
        int count = table.columnCount();
        boolean isLabelled = columns.isNamedId(0) || !startsWithNumbers(table);
        if (named.length == 3) {
            return named;
        }
        if (named.length == 0 && count == 3 && !columns.isNamedId(0)) {
            return new int[] {0, 1, 2};
        }
        if (named.length == 0 && count == 4) {
            boolean hasIds = isLabelled || columns.startsWithIds();
            if (!isLabelled) {
                warn.accept("no header names x, y and z, so they are taken to be the " + (hasIds ? "last" : "first")
                        + " three of the four columns");
            }
            return hasIds ? new int[] {1, 2, 3} : new int[] {0, 1, 2};
        }
        throw new InputException(table.place() + ": "
                + (count <= 3 && named.length == 0
                        ? "it needs three columns of coordinates, x, y and z"
                        : "it is not clear which columns are x, y and z; name all three so in a header"));
    }

    private static boolean startsWithNumbers(Table table) {
        return IntStream.range(0, table.rowCount())
                .anyMatch(row -> table.text(row, 0).matches("[+\\-\u2212]?[.,]?\\d[\\d.,eE+-]*"));
    }
}
