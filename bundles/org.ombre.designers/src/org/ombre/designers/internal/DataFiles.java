package org.ombre.designers.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.InputException;
import org.ombre.core.RecentValues;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Table;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;

/** Reads a table of points and values as a scalar in the design's coordinates. The last few files are kept. */
final class DataFiles {
    private static final int KEPT = 4;
    private static final RecentValues<List<Object>, ScalarField> CACHE = new RecentValues<>(KEPT);
    private static final String[] AXIS_NAMES = {
        "%", "% location", "% coordinate", "% coord", "% position", "coord %", "pos %", "position %", "% mm"
    };
    private static final Pattern LABEL =
            Pattern.compile("(?i)\\s*(#|(node|point|element)?[ _]*(id|number|no\\.?|label|index)?)\\s*");
    private static final Pattern NUMBER_START = Pattern.compile("\\s*+[+\\-\u2212]?[.,]?\\d");
    private static final Pattern STATED_UNIT = Pattern.compile("[(\\[]\\s*(um|µm|mm|cm|m|in|inch|ft)\\s*[)\\]]");

    private DataFiles() {}

    static ScalarField scalar(DesignerInput input) {
        Settings settings = input.settings();
        Path file = settings.file("file");
        Shape shape = input.shape();
        List<Object> key = List.of(
                file.toAbsolutePath(),
                file.toFile().length(),
                file.toFile().lastModified(),
                settings.text("column"),
                settings.text("data-unit"),
                new Matrix4x3d(shape.placement()));
        ScalarField scalar = CACHE.get(key, () -> read(file, settings, shape.placement()));
        if (scalar instanceof DataScalar data && !data.covers(shape.bounds())) {
            input.warn(
                    "the points of " + file.getFileName()
                            + " do not span the part; check that they are in the coordinates of the part's file, and the setting 'data-unit'");
        }
        return scalar;
    }

    private static ScalarField read(Path file, Settings settings, Matrix4x3dc placement) {
        Table table = Table.read(file);
        if (table.columnCount() < 4) {
            throw new InputException(
                    file + ": it needs the columns x, y, z and a value, and has only " + table.columnCount());
        }
        int[] axes = axes(table, file);
        double[][] coordinates = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            double scale = unit(table, axes[axis], settings).millimetres();
            coordinates[axis] = Arrays.stream(table.numbers(axes[axis]))
                    .map(value -> value * scale)
                    .toArray();
        }
        return new DataScalar(coordinates, table.numbers(valueColumn(table, axes, settings, file)), placement);
    }

    private static int[] axes(Table table, Path file) {
        int[] axes = IntStream.range(0, 3)
                .flatMap(axis -> {
                    Stream<String> names =
                            Arrays.stream(AXIS_NAMES).map(name -> name.replace("%", "xyz".substring(axis, axis + 1)));
                    return table
                            .column(Stream.concat(names, Stream.of("Points:" + axis))
                                    .toArray(String[]::new))
                            .stream();
                })
                .toArray();
        if (axes.length == 3) {
            return axes;
        }
        if (axes.length > 0
                || table.columnCount() > 4
                || !table.header().isEmpty()
                        && LABEL.matcher(table.header().get(0)).matches()) {
            throw new InputException(file + ": it is not clear which columns are x, y and z; name them so in a header");
        }
        return new int[] {0, 1, 2};
    }

    private static int valueColumn(Table table, int[] axes, Settings settings, Path file) {
        if (settings.has("column")) {
            return table.requireColumn(settings.text("column"));
        }
        List<String> header = table.header();
        int[] others = IntStream.range(0, table.columnCount())
                .filter(column -> Arrays.stream(axes).noneMatch(axis -> axis == column))
                .filter(column -> column >= header.size()
                        || !LABEL.matcher(header.get(column)).matches()
                        || table.columnCount() == 4)
                .toArray();
        int[] numeric = Arrays.stream(others)
                .filter(column -> holdsANumber(table, column))
                .toArray();
        int[] candidates = numeric.length > 0 ? numeric : others;
        return candidates.length == 1
                ? candidates[0]
                : table.column("value")
                        .orElseThrow(() -> new InputException(
                                file + ": it is not clear which column holds the value; set 'column' to one of "
                                        + Arrays.stream(candidates)
                                                .filter(column -> column < header.size())
                                                .mapToObj(header::get)
                                                .collect(Collectors.joining(", "))));
    }

    /** A column of remarks has none. One with a few faulty cells must stay a candidate, so that they are reported. */
    private static boolean holdsANumber(Table table, int column) {
        return IntStream.range(0, table.rowCount())
                .anyMatch(row -> NUMBER_START.matcher(table.text(row, column)).lookingAt());
    }

    private static LengthUnit unit(Table table, int column, Settings settings) {
        Matcher stated = STATED_UNIT.matcher(
                column < table.header().size() ? table.header().get(column).toLowerCase(Locale.ROOT) : "");
        return LengthUnit.parse(
                settings.has("data-unit") ? settings.text("data-unit") : stated.find() ? stated.group(1) : "mm");
    }
}
