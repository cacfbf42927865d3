package org.ombre.core.storage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Numbers;

/**
 * Draws a {@link StorageComparison} on logarithmic axes: storage against the geometric accuracy asked for, and against the
 * composition error reached. A representation has a colour, and a material accuracy a pattern of dashes.
 */
public final class ComparisonPlot {
    private static final int[] COLORS = {0x3fb68b, 0x444444, 0x2e86de, 0xe4572e, 0x9b5de5, 0xf2c14e};
    private static final int GRID = 0xd8d8d8;
    private static final int LEFT = 70;
    private static final int TOP = 22;
    private static final int BOTTOM = 44;
    private static final int LEGEND = 150;
    private static final int LINE = 18;
    private static final int NARROW = 600;
    private static final List<String> TITLES =
            List.of("Geometric accuracy asked for (mm)", "Largest composition error measured");
    /** Below this, an error is rounding, and has no place on a logarithmic axis. */
    private static final double NO_ERROR = 1e-6;

    /** Where a plot goes. Coordinates are pixels from the top left, and colours {@code 0xrrggbb}. */
    public interface Canvas {
        /** @param dash the length of its dashes, or 0 for a solid line */
        void line(double fromX, double fromY, double toX, double toY, int color, int dash);

        void dot(double x, double y, int color);

        /** @param anchor the share of the text's width that lies left of x; y is its middle */
        void text(String text, double x, double y, double anchor);
    }

    private final List<StorageComparison.Row> rows;
    private final Map<String, List<StorageComparison.Row>> series = new LinkedHashMap<>();

    /** Rows of unknown storage are left out. */
    public ComparisonPlot(List<StorageComparison.Row> all) {
        rows = all.stream().filter(row -> row.bytes() > 0).toList();
        rows.forEach(row -> series.computeIfAbsent(
                        row.representation() + ", " + Numbers.exact(row.target().material()), key -> new ArrayList<>())
                .add(row));
    }

    /** Values from {@code low} to {@code high}, at pixels from {@code from} to {@code to}. */
    private record Axis(double low, double high, double from, double to) {
        static Axis over(
                List<StorageComparison.Row> rows,
                ToDoubleFunction<StorageComparison.Row> value,
                double from,
                double to) {
            DoubleSummaryStatistics range = rows.stream().mapToDouble(value).summaryStatistics();
            return new Axis(range.getMin() / 1.5, range.getMax() * 1.5, from, to);
        }

        double at(double value) {
            return from + (to - from) * Math.log(value / low) / Math.log(high / low);
        }

        double[] ticks() {
            List<Integer> leads = Math.abs(at(2 * low) - from) < LINE ? List.of(1) : List.of(1, 2, 5);
            return IntStream.rangeClosed(-7, 12)
                    .boxed()
                    .flatMap(power -> leads.stream().map(lead -> BigDecimal.valueOf(lead, -power)))
                    .mapToDouble(BigDecimal::doubleValue)
                    .filter(tick -> tick >= low && tick <= high)
                    .toArray();
        }
    }

    public void draw(Canvas canvas, double width, double height) {
        if (rows.isEmpty()) {
            return;
        }
        double top = legend(canvas, width);
        boolean isStacked = width < NARROW;
        double panelWidth = isStacked ? width : width / 2;
        double panelHeight = isStacked ? (height - top) / 2 : height - top;
        List<ToDoubleFunction<StorageComparison.Row>> values =
                List.of(row -> row.target().geometric(), row -> row.error().material());
        for (int index = 0; index < TITLES.size(); index++) {
            double x = isStacked ? 0 : index * panelWidth;
            double y = top + (isStacked ? index * panelHeight : 0);
            Axis storage = Axis.over(rows, row -> row.bytes() / 1000, y + panelHeight - BOTTOM, y + TOP);
            panel(canvas, storage, values.get(index), x, x + panelWidth, TITLES.get(index));
        }
    }

    /** Returns its height. */
    private double legend(Canvas canvas, double width) {
        int columns = (int) Math.max(1, width / LEGEND);
        int index = 0;
        for (Map.Entry<String, List<StorageComparison.Row>> each : series.entrySet()) {
            double x = 4 + index % columns * LEGEND;
            double y = (index++ / columns + 0.6) * LINE;
            canvas.line(
                    x,
                    y,
                    x + 24,
                    y,
                    color(each.getValue().get(0)),
                    dash(each.getValue().get(0)));
            canvas.text(each.getKey(), x + 30, y, 0);
        }
        return ((index - 1) / columns + 1.3) * LINE;
    }

    private void panel(
            Canvas canvas,
            Axis storage,
            ToDoubleFunction<StorageComparison.Row> value,
            double left,
            double right,
            String title) {
        List<StorageComparison.Row> shown =
                rows.stream().filter(row -> value.applyAsDouble(row) > NO_ERROR).toList();
        if (shown.isEmpty()) {
            return;
        }
        Axis across = Axis.over(shown, value, left + LEFT, right - 10);
        canvas.text("Storage (kB)", left + 4, storage.to() - TOP / 2.0, 0);
        canvas.text(title, (across.from() + across.to()) / 2, storage.from() + BOTTOM - 12, 0.5);
        for (double tick : storage.ticks()) {
            canvas.line(across.from(), storage.at(tick), across.to(), storage.at(tick), GRID, 0);
            canvas.text(Numbers.exact(tick), across.from() - 6, storage.at(tick), 1);
        }
        for (double tick : across.ticks()) {
            canvas.line(across.at(tick), storage.from(), across.at(tick), storage.to(), GRID, 0);
            canvas.text(Numbers.exact(tick), across.at(tick), storage.from() + 12, 0.5);
        }
        for (List<StorageComparison.Row> each : series.values()) {
            List<StorageComparison.Row> line = each.stream()
                    .filter(shown::contains)
                    .sorted(Comparator.comparingDouble(row -> row.target().geometric()))
                    .toList();
            for (int at = 0; at < line.size(); at++) {
                StorageComparison.Row row = line.get(at);
                StorageComparison.Row before = line.get(Math.max(0, at - 1));
                double x = across.at(value.applyAsDouble(row));
                double y = storage.at(row.bytes() / 1000);
                canvas.line(
                        across.at(value.applyAsDouble(before)),
                        storage.at(before.bytes() / 1000),
                        x,
                        y,
                        color(row),
                        dash(row));
                canvas.dot(x, y, color(row));
            }
        }
    }

    private int color(StorageComparison.Row row) {
        return COLORS[Math.max(0, ExtensionPoint.REPRESENTATIONS.ids().indexOf(row.representation())) % COLORS.length];
    }

    private int dash(StorageComparison.Row row) {
        return 3
                * rows.stream()
                        .map(each -> each.target().material())
                        .distinct()
                        .toList()
                        .indexOf(row.target().material());
    }
}
