package org.ombre.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the coordinates of points, and their numbering, from a table's other columns.
 *
 * @since 1.2
 */
public final class PointColumns {
    private static final String[] AXIS_NAMES = {
        "%", "% location", "% coordinate", "% coord", "% position", "coord %", "pos %", "position %", "% mm"
    };
    /** Of the columns that number nodes, elements or rows, once all but letters are taken out. */
    private static final Pattern ID = Pattern.compile(
            "(?i)(vtkoriginal|global|original)?"
                    + "(node|nodal|point|pt|element|elem|cell|vertex|grid|row|knoten|noeud)?s?"
                    + "(ids?|number|nummer|num|no|nr|label|index|idx)?|[nep]id|int|(int|integration|section)(pt|point)|unnamed");

    /** Fewer rising whole numbers could well be chance. */
    private static final int LEAST_IDS = 5;

    private final Table table;
    private final List<String> header;

    public PointColumns(Table table) {
        this.table = table;
        header = table.header();
    }

    /**
     * Whether the first of several columns numbers the points. Along a line, x may be whole and rising too, but then y and z
     * are constant or rise as well.
     */
    public boolean startsWithIds() {
        return isNamedId(0) || countsUp(0) && !countsUp(1) && varies(1) && varies(2);
    }

    /** The columns that the header names as x, y and z, in that order; fewer than three if it does not name all. */
    public int[] namedAxes() {
        return IntStream.range(0, 3)
                .flatMap(axis -> {
                    Stream<String> names =
                            Arrays.stream(AXIS_NAMES).map(name -> name.replace("%", "xyz".substring(axis, axis + 1)));
                    Stream<String> numbered =
                            Stream.of("Points:" + axis, "COORD.COOR" + (axis + 1), "COOR" + (axis + 1));
                    return table.column(Stream.concat(names, numbered).toArray(String[]::new)).stream();
                })
                .toArray();
    }

    /**
     * Whether its name says that it numbers the rows. A name of no letters at all, such as {@code #}, counts only on the left,
     * where row numbers stand.
     */
    public boolean isNamedId(int column) {
        String letters = name(column).replaceAll("\\P{L}", "");
        return letters.isEmpty()
                ? column == 0 && !header.isEmpty()
                : letters.length() > 1 && ID.matcher(letters).matches();
    }

    /** Ids under a name in any language are whole numbers that only rise. */
    public boolean countsUp(int column) {
        long last = -1;
        for (int row = 0; row < table.rowCount(); row++) {
            String text = table.text(row, column);
            if (!text.matches("\\d{1,15}") || Long.parseLong(text) <= last) {
                return false;
            }
            last = Long.parseLong(text);
        }
        return table.rowCount() >= LEAST_IDS;
    }

    private boolean varies(int column) {
        return IntStream.range(0, table.rowCount())
                .anyMatch(row -> !table.text(row, column).equals(table.text(0, column)));
    }

    /** Empty if it has none. */
    public String name(int column) {
        return column < header.size() ? header.get(column) : "";
    }
}
