package org.ombre.designers.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.RecentValues;
import org.ombre.core.design.ScalarInput;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Table;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;

/** Reads a table of points and values as a scalar in the design's coordinates. The last few files are kept. */
public final class DataFiles implements ScalarKind {
    private static final int KEPT = 4;
    private static final RecentValues<List<Object>, Reading> CACHE = new RecentValues<>(KEPT);

    private record Reading(DataScalar scalar, List<String> warnings) {}

    @Override
    public ScalarField field(ScalarInput input) {
        Settings settings = input.settings();
        Path file = settings.file("file");
        Shape shape = input.shape();
        List<Object> key = List.of(
                file.toAbsolutePath(),
                file.toFile().length(),
                file.toFile().lastModified(),
                settings.text("sheet"),
                settings.text("column"),
                settings.text("data-unit"),
                new Matrix4x3d(shape.placement()));
        Reading reading = CACHE.get(key, () -> read(file, settings, shape.placement()));
        reading.warnings.forEach(warning -> input.warn(file.getFileName() + ": " + warning));
        if (!reading.scalar.covers(shape.bounds())) {
            input.warn(
                    "the points of " + file.getFileName()
                            + " do not span the part; check that they are in the coordinates of the part's file, and the setting 'data-unit'");
        }
        return reading.scalar;
    }

    private static Reading read(Path file, Settings settings, Matrix4x3dc placement) {
        List<String> warnings = new ArrayList<>();
        Table whole = Table.read(file, settings.text("sheet"), sheet -> fits(sheet, settings), warnings::add);
        DataColumns columns = new DataColumns(whole);
        int[] axes = columns.axes();
        int value = settings.has("column") ? whole.requireColumn(settings.text("column")) : columns.value(axes);
        Table table = whole.withValuesIn(new int[] {axes[0], axes[1], axes[2], value}, warnings::add);
        double[][] coordinates = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            double scale = settings.has("data-unit")
                    ? LengthUnit.parse(settings.text("data-unit")).millimetres()
                    : table.millimetres(axes[axis]).orElse(1);
            coordinates[axis] = Arrays.stream(table.numbers(axes[axis]))
                    .map(coordinate -> coordinate * scale)
                    .toArray();
        }
        return new Reading(new DataScalar(coordinates, table.numbers(value), placement), List.copyOf(warnings));
    }

    private static boolean fits(Table sheet, Settings settings) {
        return new DataColumns(sheet).holdPoints()
                && (!settings.has("column")
                        || sheet.column(settings.text("column")).isPresent());
    }
}
