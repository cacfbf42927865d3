package org.ombre.core.calibration;

import java.nio.file.Path;
import java.util.List;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.internal.calibration.CalibrationTable;

/** What a machine really deposits for each share that it is asked for, and the inverse of that. Immutable. */
public final class Calibration {
    /** Its copy in a job's folder. */
    public static final String FILE_NAME = CalibrationTable.FILE_NAME;

    private final CalibrationTable table;

    private Calibration(CalibrationTable table) {
        this.table = table;
    }

    /**
     * Reads a table with the columns {@code material}, {@code nominal} and {@code measured}, as fractions or, if any
     * nominal share is over 1, as percentages. Bars that are not measured are left out, and repeats are averaged.
     *
     * @throws InputException with the line, if the measurements do not make a rising curve
     */
    public static Calibration read(Path file) {
        return new Calibration(CalibrationTable.read(file));
    }

    /**
     * The design to ask for, so that the given one comes out.
     *
     * @throws InputException if the table is about none of the design's materials
     */
    public GradedDesign correct(GradedDesign design) {
        return design.withFields(table.correction(design.materialNames()));
    }

    /** The table's materials that the design lacks, among which a slip of the pen would be. */
    public List<String> unusedBy(GradedDesign design) {
        return table.unusedBy(design.materialNames());
    }
}
