package org.ombre.designers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.io.PointColumns;
import org.ombre.core.io.Table;

/** Finds x, y, z and the value among a table's columns. */
final class DataColumns {

    /** A name that no id has: a quantity's letter, or one with a unit. */
    private static final Pattern QUANTITY = Pattern.compile("(?i)value|[a-hp-z]|.*[(\\[].*");

    private static final Pattern NUMBER_START = Pattern.compile("\\s*+[+\\-\u2212]?[.,]?\\d");

    private final Table table;
    private final List<String> header;
    private final PointColumns points;

    DataColumns(Table table) {
        this.table = table;
        header = table.header();
        points = new PointColumns(table);
    }

    /** Whether the table names all three axes, or is four columns without names. */
    boolean holdPoints() {
        return header.isEmpty() ? table.columnCount() == 4 : points.namedAxes().length == 3 && table.columnCount() > 3;
    }

    int[] axes() {
        int[] axes = points.namedAxes();
        if (axes.length == 3) {
            return axes;
        }
        if (axes.length == 0 && header.stream().anyMatch(name -> name.matches("[A-Z]+\\.[A-Z]\\w+"))) {
            throw fault("the report has no coordinates; request COORD as field output, and report it with the value");
        }
        if (table.columnCount() < 4) {
            throw fault("it needs the columns x, y, z and a value, and has only " + table.columnCount());
        }

        if (axes.length == 0 && table.columnCount() == 4 && points.startsWithIds()) {
            throw fault("there is no column of values: the first seems to number the points, which leaves x, y and z; "
                    + "add the values, or name the columns x, y, z and value in a header");
        }
        if (axes.length > 0 || table.columnCount() > 4) {
            throw fault("it is not clear which columns are x, y and z; name them so in a header");
        }
        return new int[] {0, 1, 2};
    }

    /** The one column of numbers that is left, or the one named {@code value}. */
    int value(int[] axes) {
        int[] others = IntStream.range(0, table.columnCount())
                .filter(column -> Arrays.stream(axes).noneMatch(axis -> axis == column))
                .toArray();
        int[] unnumbered = Arrays.stream(others)
                .filter(column ->
                        !points.isNamedId(column) && !points.name(column).equals("COORD.Magnitude"))
                .filter(column -> column > 0
                        || !points.countsUp(column)
                        || QUANTITY.matcher(points.name(column)).matches())
                .toArray();
        if (unnumbered.length == 0) {
            throw fault("there is no column of values"
                    + (others.length == 0
                            ? " beside x, y and z; add one"
                            : ", only x, y, z and the numbering in " + names(others)
                                    + "; export the values too, or set 'column' if that does hold them"));
        }
        int[] numeric = Arrays.stream(unnumbered).filter(this::holdsANumber).toArray();
        int[] candidates = numeric.length > 0 ? numeric : unnumbered;
        return candidates.length == 1
                ? candidates[0]
                : table.column("value")
                        .orElseThrow(() -> fault("it is not clear which column holds the value; set 'column' to one of "
                                + names(candidates)));
    }

    /** A column of remarks has none. One with a few faulty cells must stay a candidate, so that they are reported. */
    private boolean holdsANumber(int column) {
        return IntStream.range(0, table.rowCount())
                .anyMatch(row -> NUMBER_START.matcher(table.text(row, column)).lookingAt());
    }

    private String names(int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(column -> points.name(column).isEmpty() ? "column " + (column + 1) : points.name(column))
                .collect(Collectors.joining(", "));
    }

    private InputException fault(String cause) {
        return new InputException(table.place() + ": " + cause);
    }
}
