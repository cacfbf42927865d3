package org.ombre.machines.deposition.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Mixes;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.TextFiles;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.cli.CliLabel;

/** The table that gives the mix of each id in the standard dialect's files. */
final class CliMixTable {
    static final String FILE_NAME = "mixes.csv";

    /** The columns before the materials'. */
    private static final int LEADING_COLUMNS = 4;

    private static final int DIGITS = 6;

    /** Of a fraction with so many digits. */
    private static final double ROUNDING = 6e-7;

    private record Key(String id, String file) {}

    private final Map<Key, double[]> mixes = new HashMap<>();

    /** Empty for a job without the table. */
    CliMixTable(ReadBack job) throws IOException {
        if (!job.fileNames().contains(FILE_NAME)) {
            return;
        }
        List<String> lines;
        try (BufferedReader table = TextFiles.openDocument(job.file(FILE_NAME))) {
            lines = table.lines().toList();
        } catch (InputException e) {
            throw e.in(FILE_NAME);
        }
        String header = header(job.materials());
        if (lines.isEmpty() || !lines.get(0).equals(header)) {
            job.fault(FILE_NAME + ": line 1: the columns should be " + header);
        }
        for (int line = 1; line < lines.size(); line++) {
            try {
                if (!lines.get(line).isBlank()) {
                    add(lines.get(line).split(","), job.materials().size());
                }
            } catch (InputException e) {
                job.fault(FILE_NAME + ": line " + (line + 1) + ": " + e.getMessage());
            }
        }
    }

    static String header(List<BaseMaterial> materials) {
        return materials.stream()
                .map(material -> PlainText.cell(material.name()))
                .collect(Collectors.joining(",", "id,file,color,volume_mm3,", ""));
    }

    /** @param volume in mm³ */
    static String row(int id, String file, double volume, double[] mix, List<BaseMaterial> materials) {
        return id + "," + file + "," + Colors.format(Mixes.color(materials, mix)) + ","
                + Numbers.rounded(volume, DIGITS) + ","
                + Arrays.stream(mix)
                        .mapToObj(fraction -> Numbers.rounded(fraction, DIGITS))
                        .collect(Collectors.joining(","));
    }

    /** What a file's header says of a mix. */
    static CliLabel label(double[] mix, List<BaseMaterial> materials) {
        return CliLabel.of("", mix, materials, percent -> String.valueOf(Math.round(percent)));
    }

    /** @throws InputException if it has no such row */
    double[] mix(int id, String file) {
        double[] mix = mixes.getOrDefault(new Key(String.valueOf(id), file), new double[0]);
        if (mix.length == 0) {
            throw new InputException("the id " + id + " is not in " + FILE_NAME);
        }
        return mix;
    }

    private void add(String[] cells, int materialCount) {
        if (cells.length != LEADING_COLUMNS + materialCount) {
            throw new InputException("the row does not have a fraction for each material");
        }
        double[] given = Arrays.stream(cells)
                .skip(LEADING_COLUMNS)
                .mapToDouble(Numbers::parse)
                .toArray();
        double[] mix = new MixIds(materialCount).rounded(given);
        Key key = new Key(cells[0], cells[1]);
        if (mixes.containsKey(key)) {
            throw new InputException("the id " + cells[0] + " has a row already");
        }
        mixes.put(key, mix);
        CliJobReader.requireWhole(given);
        for (int material = 0; material < materialCount; material++) {
            if (Math.abs(mix[material] - given[material]) > ROUNDING) {
                throw new InputException("no id stands for these fractions");
            }
        }
    }
}
