package org.ombre.core.design;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Colors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.Machine;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;

/** Makes new designs and their elements, with sensible defaults. */
public final class Designs {
    /** Apart for the colour-blind too, and never black, which voxel stacks keep for the background. */
    private static final int[] PALETTE = {0xe4572e, 0x2e86de, 0xf2c14e, 0x3fb68b, 0x9b5de5, 0x7fdbff, 0xf78fb3, 0x8d6e63
    };

    private static final int VOID_COLOR = 0xf0f0f0;

    private Designs() {}

    /** A design with materials and one job for the preferred machine, to be saved as {@code file}. */
    public static Design create(Path file, List<String> materialNames) {
        Design design = ModelFactory.eINSTANCE.createDesign();
        design.setName(FilePaths.stem(file));
        materialNames.forEach(name -> design.getMaterials().add(newMaterial(design, name)));
        design.getJobs().add(newJob(ExtensionPoint.MACHINES.preferred()));
        DesignFiles.attach(design, file);
        return design;
    }

    /** A material in a colour that the design does not use yet. It is not added. */
    public static Material newMaterial(Design design, String name) {
        Set<String> taken =
                design.getMaterials().stream().map(Material::getColor).collect(Collectors.toSet());
        int color = name.equalsIgnoreCase(BaseMaterial.VOID) ? VOID_COLOR : PALETTE[0];
        for (int i = 1; taken.contains(Colors.format(color)); i++) {
            color = i < PALETTE.length ? PALETTE[i] : i * 0x9e3779 & 0xffffff | 0x202020;
        }
        Material material = ModelFactory.eINSTANCE.createMaterial();
        material.setName(name);
        material.setColor(Colors.format(color));
        return material;
    }

    /** A part for a file, under a name that the design does not use yet. It is not added. */
    public static Part newPart(Design design, Path file, Composition composition) {
        return newPart(design, new ShapeSource(file), composition);
    }

    /**
     * The same for a file or a primitive. Its unit, body and settings are not taken over.
     *
     * @since 1.2
     */
    public static Part newPart(Design design, ShapeSource source, Composition composition) {
        Part part = ModelFactory.eINSTANCE.createPart();
        part.setName(unusedName(
                source.stem(), design.getParts().stream().map(Part::getName).toList()));
        part.setFile(source.toStored(DesignFiles.folder(design)));
        part.setComposition(composition);
        return part;
    }

    public static Job newJob(Contribution<Machine> machine) {
        Job job = ModelFactory.eINSTANCE.createJob();
        job.setName(machine.name());
        job.setMachine(machine.id());
        return job;
    }

    public static Formula newFormula(Material material, String expression) {
        Formula formula = ModelFactory.eINSTANCE.createFormula();
        formula.setMaterial(material);
        formula.setExpression(expression);
        return formula;
    }

    /** The stem, or the stem with a number. */
    public static String unusedName(String stem, Collection<String> taken) {
        String name = stem;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }
}
