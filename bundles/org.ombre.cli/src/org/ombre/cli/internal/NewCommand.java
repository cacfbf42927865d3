package org.ombre.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.core.design.Bodies;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Grading;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobSetup;
import org.ombre.core.rules.ForbiddenRanges;
import org.ombre.core.rules.HiddenParts;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Part;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre new}. */
public final class NewCommand extends OmbreCommand {
    @Parameters(paramLabel = "PART", description = "A file of a format in 'ombre list importers'.")
    Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "D.fgm",
            description = "The design to write. A file of that name is replaced.")
    Path output = UNSET;

    @Mixin
    MaterialOptions materials = new MaterialOptions();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit that the file is drawn in: um, mm, cm, m, inch or foot.")
    @Nullable
    String unit;

    @Mixin
    KindOptions kinds = new KindOptions();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Option(
            names = "--forbid",
            paramLabel = "B=LOW:HIGH",
            description = "Fractions that no place may have, such as a brittle phase.")
    List<String> forbidden = new ArrayList<>();

    @Option(names = "--machine", paramLabel = "ID", description = "The machine of the design's saved job.")
    @Nullable
    String machine;

    @Option(
            names = "--split",
            description = "Makes each body of an assembly a part with its own copy of the composition.")
    boolean split;

    @Option(names = "--name", paramLabel = "TEXT", description = "The design's name; by default its file's.")
    String name = "";

    @Option(names = "--description", paramLabel = "TEXT", description = "What the design is for.")
    String description = "";

    @Override
    public int run(Console console) {
        if (Files.isRegularFile(output) && output.toFile().length() > 0 && !DesignFiles.isDesign(output)) {
            throw new InputException(output + ": exists and is not a design, so it is not overwritten");
        }
        String unitName = unit;
        LengthUnit length = unitName == null ? null : LengthUnit.parse(unitName);
        Work work = console.work();
        Lazy<Optional<FileMaterials>> inFile =
                new Lazy<>(() -> FileMaterials.of(new ShapeSource(file, length, "", importerSettings()), work));
        Design design = materials.newDesign(output, inFile);
        kinds.applyToMaterials(design);
        if (grading.isEmpty() && inFile.get().isPresent()) {
            grading.grade = Grading.EMBEDDED;
        }
        design.setName(name.isBlank() ? design.getName() : name);
        design.setDescription(description);
        String machineId = machine;
        if (machineId != null) {
            design.getJobs().set(0, Designs.newJob(ExtensionPoint.MACHINES.get(machineId)));
        }
        Part part = Designs.newPart(design, file, grading.composition(design));
        part.setUnit(length == null ? "" : length.symbol());
        design.getParts().add(part);
        kinds.applyTo(part);
        Job job = design.getJobs().get(0);
        Map<Configurable, Contribution<?>> others = new LinkedHashMap<>();
        others.put(part, Shapes.importerOf(file));
        others.put(job, ExtensionPoint.MACHINES.get(job.getMachine()));
        new CompositionAssembly(part, work).complete(part.getComposition(), grading, others);
        forbidden.forEach(text -> design.getForbidden().add(ForbiddenRanges.parse(design, text)));
        JobSetup.of(job);
        Optional<FileMaterials> byBody = Grading.EMBEDDED.equalsIgnoreCase(grading.grade)
                ? inFile.get().filter(FileMaterials::isByBody)
                : Optional.empty();
        byBody.ifPresent(assigned -> Bodies.replace(part, assigned.graded(part, work)));
        if (split && design.getParts().get(0).getBody().isEmpty()) {
            Part whole = design.getParts().get(0);
            Bodies.replace(whole, Bodies.split(whole, work.reportingTo(problem -> {})));
        }
        GradedDesign graded = GradedDesign.of(design, work);
        HiddenParts.of(graded, work).forEach(work::report);
        DesignFiles.save(design, output);
        MaterialOptions.warnOfDensities(design, work);
        if (!FilePaths.extension(output).equals(DesignFiles.EXTENSION)) {
            work.warn(output + " is a design, whose name should end in ." + DesignFiles.EXTENSION
                    + "; 'ombre export' writes other formats");
        }
        console.print("Wrote " + output + ": " + Phrases.size(graded.bounds()) + ", "
                + Phrases.volume(graded.solid(work).volume())
                + (graded.parts().size() > 1 ? ", " + graded.parts().size() + " parts" : ""));
        return DONE;
    }

    private Map<String, String> importerSettings() {
        Map<String, String> values = Pair.settings(grading.settings);
        values.keySet()
                .retainAll(Shapes.importerOf(file).settingSpecs().stream()
                        .map(SettingSpec::key)
                        .toList());
        return values;
    }
}
