package org.ombre.core.calibration;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Validation;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.core.job.Machine;
import org.ombre.core.shape.LengthUnit;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;

/**
 * A design of bars at stepped mixes, side by side along y, and the table in which to enter what they measure.
 *
 * @param materials each is stepped against the last, so there are at least two
 * @param steps the number of bars for each, from a share of 0 to a share of 1
 * @param size of one bar, in mm
 */
public record TestBars(List<Material> materials, int steps, Vector3dc size) {
    private static final int MAX_STEPS = 101;

    /**
     * Writes the design, and beside it the bar as an STL file and the table, under the same name.
     *
     * @return the table's path
     * @throws InputException if one of the three exists, since a table may hold measurements
     */
    public Path write(Path file, Job job) {
        if (materials.size() < 2 || steps < 2 || steps > MAX_STEPS || !(size.get(size.minComponent()) > 0)) {
            throw new InputException(
                    "test bars need at least two materials, from 2 to " + MAX_STEPS + " steps, and a size over 0");
        }
        Path bar = file.resolveSibling(FilePaths.stem(file) + ".stl");
        Path table = file.resolveSibling(FilePaths.stem(file) + ".csv");
        if (List.of("stl", "csv").contains(FilePaths.extension(file))) {
            throw new InputException(
                    file + ": the bar and the table take that name; end the design's in ." + DesignFiles.EXTENSION);
        }
        Stream.of(file, bar, table).filter(Files::exists).findFirst().ifPresent(taken -> {
            throw new InputException(taken + ": exists already; choose another name");
        });
        Design design = Designs.create(file, List.of());
        design.setDescription("Test bars. Bar 1 lies at the lowest y.");
        design.getMaterials().addAll(EcoreUtil.copyAll(materials));
        design.getMaterials().forEach(copy -> copy.setExtra(null)); // The bars use no extension.
        Job uncorrected = EcoreUtil.copy(job);
        uncorrected.getSettings().removeIf(setting -> setting.getKey().equals(Machine.CALIBRATION));
        design.getJobs().set(0, uncorrected);
        StringBuilder rows = new StringBuilder("bar,material,nominal,measured\n");
        for (int material = 0; material < materials.size() - 1; material++) {
            for (int step = 0; step < steps; step++) {
                addBar(design, bar, material, step / (steps - 1.0), rows);
            }
        }
        Validation.of(design).stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new InputException(problem.message());
        });
        AtomicFiles.write(bar, out -> out.write(stl().getBytes(StandardCharsets.US_ASCII)));
        AtomicFiles.write(table, out -> out.write(rows.toString().getBytes(StandardCharsets.UTF_8)));
        DesignFiles.save(design, file);
        return table;
    }

    private void addBar(Design design, Path bar, int material, double share, StringBuilder rows) {
        int last = materials.size() - 1;
        if (share == 0 && (material > 0 || materials.get(last).getName().equalsIgnoreCase(BaseMaterial.VOID))) {
            return; // That bar is there already, or would be empty.
        }
        double[] amounts = new double[materials.size()];
        amounts[material] = share;
        amounts[last] = 1 - share;
        Composition composition = Grading.named(Grading.MIX).newComposition();
        composition.getStops().add(Mixes.stop(design, 0, amounts));
        Part part = Designs.newPart(design, bar, composition);
        int number = design.getParts().size() + 1;
        part.setName("Bar " + number);
        part.setUnit(LengthUnit.MILLIMETRE.symbol());
        part.setPlacement(ModelFactory.eINSTANCE.createPlacement());
        part.getPlacement().setY((number - 1) * 1.5 * size.y());
        design.getParts().add(part);
        rows.append(number + "," + PlainText.cell(materials.get(material).getName()) + "," + Numbers.rounded(share, 6)
                + ",\n");
    }

    private String stl() {
        StringBuilder text = new StringBuilder("solid bar\n");
        // Two triangles for each face, as corners whose bits are x, y and z.
        for (String facet : "046 062 137 175 015 054 267 273 023 031 457 476".split(" ")) {
            text.append("facet normal 0 0 0\nouter loop\n");
            facet.chars()
                    .forEach(corner -> text.append("vertex " + Numbers.exact((corner & 1) * size.x()) + " "
                            + Numbers.exact((corner >> 1 & 1) * size.y()) + " "
                            + Numbers.exact((corner >> 2 & 1) * size.z()) + "\n"));
            text.append("endloop\nendfacet\n");
        }
        return text.append("endsolid bar\n").toString();
    }
}
