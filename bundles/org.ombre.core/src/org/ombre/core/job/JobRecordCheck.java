package org.ombre.core.job;

import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.Validation;
import org.ombre.core.field.Grid;

/** Holds a {@code job.json} that was read to what a build can write, since its counts size arrays and loops. */
final class JobRecordCheck {
    private JobRecordCheck() {}

    /** @throws InputException that names the key */
    static JobReport checked(JobReport report) {
        int materials = report.materials().size();
        require(materials > 0 && materials <= Validation.MAX_MATERIALS, "materials");
        require(report.layerCount() > 0 && report.layerCount() <= Grid.MAX_SIDE, "layer_count");
        LayerRange written = report.written();
        require(
                written.first() >= 0 && written.first() <= written.last() && written.last() < report.layerCount(),
                "layers_written");
        Grid grid = report.grid();
        require(grid == null || grid.isSound(), "grid");
        require(report.figures().values().stream().allMatch(JobRecordCheck::isNumber), "figures");
        require(
                report.materials().stream()
                        .allMatch(use -> isNumber(use.volume() * use.material().density())),
                "materials");
        require(
                report.layers().stream()
                        .allMatch(layer -> layer.layer() < report.layerCount() && isSound(layer, materials)),
                "layer_records");
        require(
                report.planned().stream()
                        .allMatch(layer -> isNumber(layer.top() + layer.idle())
                                && areGiven(layer.digest(), layer.commands())
                                && !layer.trace().isEmpty()
                                && layer.trace().stream().allMatch(JobRecordCheck::isNumber)
                                && layer.amounts().size() == materials
                                && layer.amounts().stream()
                                        .allMatch(amount -> isNumber(amount.volume() + amount.x() + amount.y()))),
                "planned_layers");
        return report;
    }

    static boolean isSound(LayerRecord layer, int materialCount) {
        return layer.layer() >= 0
                && (layer.volumes().isEmpty() || layer.volumes().size() == materialCount)
                && layer.volumes().stream().allMatch(JobRecordCheck::isNumber)
                && layer.figures().stream()
                        .allMatch(figure -> isNumber(figure.value()) && areGiven(figure.key(), figure.total()))
                && layer.files().stream().allMatch(file -> areGiven(file.name(), file.sha256()));
    }

    /** Gson leaves null where a key is missing. */
    private static boolean areGiven(@Nullable Object first, @Nullable Object second) {
        return first != null && second != null;
    }

    private static boolean isNumber(@Nullable Double value) {
        return value != null && Double.isFinite(value);
    }

    private static void require(boolean condition, String key) {
        if (!condition) {
            throw new InputException("its '" + key + "' is damaged or past the limits");
        }
    }
}
