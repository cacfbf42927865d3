package org.ombre.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobSetup;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Makes a design from a part file.")
final class NewCommand extends OmbreCommand {
    @Parameters(paramLabel = "PART", description = "A file of a format in 'ombre list importers'.")
    Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "D.fgm",
            description = "The design to write.")
    Path output = UNSET;

    @Option(
            names = "--materials",
            required = true,
            paramLabel = "A,B",
            description = "The materials' names. The one named void deposits nothing.")
    String materials = "";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit that the file is drawn in: um, mm, cm, m, inch or foot.")
    @Nullable
    String unit;

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Option(names = "--machine", paramLabel = "ID", description = "The machine of the design's saved job.")
    @Nullable
    String machine;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the designer, the importer or the machine.")
    List<String> settings = new ArrayList<>();

    @Override
    int run(Console console) {
        if (Files.isRegularFile(output) && output.toFile().length() > 0 && !DesignFiles.isDesign(output)) {
            throw new InputException(output + ": exists and is not a design, so it is not overwritten");
        }
        Design design = Designs.create(
                output,
                Arrays.stream(materials.split(",", -1)).map(String::strip).toList());
        String machineId = machine;
        if (machineId != null) {
            design.getJobs().set(0, Designs.newJob(ExtensionPoint.MACHINES.get(machineId)));
        }
        Part part = Designs.newPart(design, file, grading.composition(design));
        String unitName = unit;
        part.setUnit(unitName == null ? "" : LengthUnit.parse(unitName).symbol());
        design.getParts().add(part);
        distributeSettings(part, design.getJobs().get(0));
        JobSetup.of(design.getJobs().get(0));
        GradedDesign graded = GradedDesign.of(design, console.work());
        DesignFiles.save(design, output);
        console.print("Wrote " + output + ": " + Phrases.size(graded.bounds()) + ", "
                + Phrases.volume(graded.parts().get(0).shape().solid().volume()));
        return Ombre.DONE;
    }

    /** Gives each setting to the first of the designer, the importer and the machine that declares it. */
    private void distributeSettings(Part part, Job job) {
        Map<Configurable, Contribution<?>> owners = new LinkedHashMap<>();
        owners.put(
                part.getComposition(),
                ExtensionPoint.DESIGNERS.get(part.getComposition().getDesigner()));
        owners.put(part, Shapes.importerOf(file));
        owners.put(job, ExtensionPoint.MACHINES.get(job.getMachine()));
        Map<String, String> values = Pair.settings(settings);
        Path folder = DesignFiles.folder(Elements.designOf(part));
        owners.forEach((owner, contribution) -> {
            for (SettingSpec spec : contribution.settingSpecs(values)) {
                if (values.containsKey(spec.key())) {
                    String value = spec.normalise(values.remove(spec.key()));
                    boolean isPath = spec.type() == SettingType.FILE && !value.isEmpty();
                    Elements.putSettings(
                            owner, Map.of(spec.key(), isPath ? FilePaths.relative(folder, Path.of(value)) : value));
                }
            }
        });
        if (!values.isEmpty()) {
            throw new InputException(
                    "none of " + owners.values().stream().map(String::valueOf).collect(Collectors.joining(", "))
                            + " has a setting '" + values.keySet().iterator().next() + "'; see 'ombre list'");
        }
    }
}
