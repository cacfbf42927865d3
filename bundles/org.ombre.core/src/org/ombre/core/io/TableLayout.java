package org.ombre.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ombre.core.InputException;

/**
 * Finds the separator, the header and the rows among a file's lines.
 *
 * <p>Method: the rows start at the first line that has a number and is as wide as most such lines. The separator is the
 * first candidate that makes those lines at least two cells wide.
 *
 * @param separator a space stands for any run of white space
 */
record TableLayout(char separator, List<String> header, List<Row> rows) {
    private static final String SEPARATORS = "\t;|, ";
    private static final int TRIAL_LINES = 500;
    /** Not a spreadsheet's error, such as #DIV/0! or #N/A, whose row must not vanish. */
    private static final Pattern COMMENT = Pattern.compile("^\\s*(?!#[A-Z/0]+[!?]|#N/?[AV]\\b)(#+|%+|//)\\s*");

    record Row(int line, List<String> cells, boolean isComment) {
        boolean hasNumber() {
            return !isComment && cells.stream().anyMatch(TableNumbers::isNumber);
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        long numberCount() {
            return isComment ? 0 : cells.stream().filter(TableNumbers::isNumber).count();
        }
    }

    static TableLayout of(List<String> lines) {
        List<String> trial = lines.subList(0, Math.min(lines.size(), TRIAL_LINES));
        char separator = ' ';
        long best = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            long score = split(trial, candidate).stream()
                    .filter(row -> row.cells.size() > 1)
                    .filter(Row::hasNumber)
                    .count();
            // Decimal commas also split a line, so a later candidate must be much better.
            if (score > 1.5 * best && !(candidate == ',' && hasSpacedDecimalCommas(trial))) {
                best = score;
                separator = candidate;
            }
        }
        List<Row> all = split(lines, separator);
        int first = firstRow(all);
        List<Row> rows = all.subList(first, all.size()).stream()
                .filter(row -> !row.isComment)
                .toList();
        List<String> header = header(all.subList(0, first), rows.get(0));
        requireWidth(rows, Math.max(header.size(), rows.get(0).cells.size()), header.isEmpty());
        return new TableLayout(
                separator,
                header,
                rows.stream().filter(row -> !row.cells.equals(header)).toList());
    }

    /** As in {@code 1,5 2,5 3,5}, which has numbers between its spaces but not between its commas. */
    private static boolean hasSpacedDecimalCommas(List<String> lines) {
        return numberCells(lines, ' ') > numberCells(lines, ',');
    }

    private static long numberCells(List<String> lines, char separator) {
        return split(lines, separator).stream().mapToLong(Row::numberCount).sum();
    }

    private static int firstRow(List<Row> all) {
        long usual = all.stream()
                .limit(TRIAL_LINES)
                .filter(Row::hasNumber)
                .collect(Collectors.groupingBy(Row::numberCount, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElseThrow(() -> new InputException("there is no row of numbers"));
        int first = 0;
        while (all.get(first).numberCount() != usual) {
            first++;
        }
        // A row with a gap or a typing error is still a row, and must be reported rather than taken for a title.
        while (first > 0 && isDamagedRow(all.get(first - 1), all.get(first))) {
            first--;
        }
        return first;
    }

    private static boolean isDamagedRow(Row row, Row next) {
        long twice = 2 * row.numberCount();
        return twice > next.numberCount() || twice == next.numberCount() && row.cells.size() == next.cells.size();
    }

    /** The last line above the rows that is about as wide as they are, and is neither units nor a rule. */
    private static List<String> header(List<Row> above, Row first) {
        for (int i = above.size() - 1; i >= 0; i--) {
            Row row = above.get(i);
            boolean isWide = row.filled() >= Math.max(Math.min(2, first.filled()), first.numberCount() - 1);
            if (isWide && !isUnits(row) && row.cells.size() <= Math.max(first.cells.size(), 2) * 2) {
                return row.cells;
            }
        }
        return List.of();
    }

    private static boolean isUnits(Row row) {
        return row.cells.stream().allMatch(cell -> cell.matches("[-=_:\\s]*|\\[.*\\]|\\(.*\\)|%|°.?"))
                || row.cells.stream().anyMatch(cell -> cell.matches("mm|cm|m|in|inch|[kMG]?Pa"))
                        && row.cells.stream().allMatch(cell -> cell.length() <= "N/mm^2".length())
                        && row.cells.stream().noneMatch(cell -> cell.equalsIgnoreCase("x"));
    }

    private static void requireWidth(List<Row> rows, int width, boolean isBare) {
        for (Row row : rows) {
            if (row.cells.size() > width) {
                throw new InputException("line " + row.line + ": it has " + row.cells.size() + " cells, and the "
                        + (isBare ? "first row" : "header") + " has " + width);
            }
        }
    }

    private static List<Row> split(List<String> lines, char separator) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            int line = index + 1;
            Matcher comment = COMMENT.matcher(lines.get(index));
            boolean isComment = comment.lookingAt();
            StringBuilder text = new StringBuilder(lines.get(index).substring(isComment ? comment.end() : 0));
            // A quoted cell, such as a wrapped heading, may go on in the next line.
            if (isOpen(text) && index + 1 < lines.size() && isOpen(lines.get(index + 1))) {
                text.append(' ').append(lines.get(++index));
            }
            List<String> cells = cells(text.toString(), separator);
            if (!cells.isEmpty()) {
                rows.add(new Row(line, cells, isComment));
            }
        }
        return rows;
    }

    private static boolean isOpen(CharSequence text) {
        return text.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** Without the empty cells at the end. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean isQuoted = false;
        boolean isSpaced = separator == ' ';
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '"' && isQuoted && line.startsWith("\"", at + 1)) {
                cell.append(line.charAt(++at));
            } else if (c == '"' && (isQuoted || cell.toString().isBlank())) {
                isQuoted = !isQuoted;
            } else if (isQuoted || (isSpaced ? !Character.isWhitespace(c) : c != separator)) {
                cell.append(c == '\u00a0' || c == '\u202f' || c == '\u001a' ? ' ' : c);
            } else if (!isSpaced || !cell.isEmpty()) {
                add(cells, cell, isSpaced);
            }
        }
        add(cells, cell, isSpaced);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static void add(List<String> cells, StringBuilder cell, boolean isSpaced) {
        String text = cell.toString().strip();
        cell.setLength(0);
        if (isSpaced && !cells.isEmpty() && (text.startsWith("(") || text.startsWith("["))) {
            int last = cells.size() - 1; // A unit belongs to the name before it.
            cells.set(last, cells.get(last) + " " + text);
        } else {
            cells.add(text);
        }
    }
}
