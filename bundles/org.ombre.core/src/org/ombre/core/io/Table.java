package org.ombre.core.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ombre.core.InputException;

/**
 * A table of text, as spreadsheets and analysis programs save them: in any usual encoding; with commas, semicolons,
 * tabs, bars or spaces between cells; with decimal points or commas; with or without quotes, a header, title lines,
 * a row of units, comments and empty rows. Errors name the file and the line.
 */
public final class Table {
    private static final Pattern UNIT = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");

    private final Path file;
    private final List<String> header;
    private final List<TableLayout.Row> rows;
    private final TableNumbers numbers;

    private Table(Path file, TableLayout layout) {
        this.file = file;
        header = layout.header();
        rows = layout.rows();
        numbers = new TableNumbers(layout);
    }

    /** @throws InputException if the file cannot be read or has no row of numbers */
    public static Table read(Path file) {
        FileErrors.requireContent(file);
        try (BufferedReader reader = TextFiles.openDocument(file)) {
            return new Table(file, TableLayout.of(reader.lines().toList()));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(file, e.getCause());
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** A name for each column, as written; no names if the file has no header. */
    public List<String> header() {
        return header;
    }

    public int columnCount() {
        return Math.max(header.size(), rows.get(0).cells().size());
    }

    /** At least one. */
    public int rowCount() {
        return rows.size();
    }

    /**
     * The first column with one of the names, which are tried in turn. Letter case, the Unicode form of accents, spaces, punctuation and units in
     * brackets do not count.
     */
    public OptionalInt column(String... names) {
        List<String> keys = header.stream().map(Table::key).toList();
        return Arrays.stream(names)
                .mapToInt(name -> {
                    int exact = header.indexOf(name);
                    return exact >= 0 || key(name).isEmpty() ? exact : keys.indexOf(key(name));
                })
                .filter(index -> index >= 0)
                .findFirst();
    }

    /** @throws InputException that lists the columns, if none has one of the names */
    public int requireColumn(String... names) {
        return column(names)
                .orElseThrow(() -> new InputException(file + ": there is no column '" + names[0] + "'; "
                        + (header.isEmpty()
                                ? "the table has no header"
                                : "the columns are " + String.join(", ", header))));
    }

    /** Empty beyond the end of a short row. */
    public String text(int row, int column) {
        List<String> cells = rows.get(row).cells();
        return column < cells.size() ? cells.get(column) : "";
    }

    /**
     * A per cent sign is dropped and does not scale the number.
     *
     * @throws InputException if the cell holds no finite number
     */
    public double number(int row, int column) {
        try {
            return numbers.parse(text(row, column));
        } catch (InputException e) {
            boolean isNamed = column < header.size() && !header.get(column).isEmpty();
            throw e.in(place(row) + ", column " + (isNamed ? "'" + header.get(column) + "'" : "" + (column + 1)));
        }
    }

    /** All of a column's {@linkplain #number numbers}. */
    public double[] numbers(int column) {
        return IntStream.range(0, rowCount())
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    /** For a message: the file and the row's line. */
    public String place(int row) {
        return file + ": line " + rows.get(row).line();
    }

    private static String key(String name) {
        return UNIT.matcher(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
