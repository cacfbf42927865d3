package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Grading;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.edit.NewDesign;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobSetup;
import org.ombre.core.rules.HiddenParts;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre new}. */
public final class NewCommand extends OmbreCommand {
    @Parameters(
            paramLabel = "PART",
            description = "A file of a format in 'ombre list importers', or box:60x20x10, cylinder:20x30 or sphere:20.")
    String source = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "D.fgm",
            description = "The design to write. A design of that name is replaced, and kept as D.fgm.bak.")
    Path output = UNSET;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Override
    public int run(Console console) {
        Work work = console.work();
        NewDesign made = new NewDesign(output, ShapeSource.typed(source), work);
        Design design = made.design();
        GradingOptions grading = options.grading;
        boolean lacksGrading = !grading.isGrading() && grading.stops.isEmpty();
        Optional<FileMaterials> inFile = options.materials.names().isEmpty() || lacksGrading
                ? made.materialsInFile(options.unit(), Pair.settings(grading.settings), work)
                : Optional.empty();
        if (options.materials.names().isEmpty()) {
            inFile.orElseThrow(() ->
                            new InputException("give --materials, such as --materials A,B; the part's file names none"))
                    .addMaterialsTo(design);
        }
        if (lacksGrading && inFile.isPresent()) {
            grading.grade = Grading.EMBEDDED;
        }
        if (!grading.isGrading()) {
            throw new InputException(GradingOptions.ONE_METHOD);
        }
        options.applyTo(new Focus(design, null, work));
        if (design.getName().isBlank()) {
            design.setName(FilePaths.stem(output));
        }
        JobSetup.of(made.job());
        GradedDesign graded = GradedDesign.of(design, work);
        HiddenParts.of(graded, work).forEach(work::report);
        Optional<Path> backup = made.save();
        Arguments.warnUnlessNamedAsDesign(output, work);
        console.print(
                "Wrote " + output + ": " + Phrases.size(graded.bounds()) + ", " + Phrases.volume(graded.volume(work))
                        + (graded.parts().size() > 1 ? ", " + graded.parts().size() + " parts" : ""));
        backup.map(Phrases::kept).ifPresent(console::print);
        return DONE;
    }
}
