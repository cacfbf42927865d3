package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.job.JobSetup;
import org.ombre.core.storage.StoredFields;
import org.ombre.model.Design;
import org.ombre.model.storage.StoredRepresentation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre store}. */
public final class StoreCommand extends OmbreCommand {
    @Parameters(index = "0", paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Parameters(index = "1", paramLabel = "REPRESENTATION", description = "One of 'ombre list representations'.")
    String id = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the representation. Those that it was last stored with stay.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--remove", description = "Takes it out of the design instead. Its file stays.")
    boolean remove;

    @Override
    public int run(Console console) {
        Contribution<Representation> representation = ExtensionPoint.REPRESENTATIONS.get(id);
        Design design = DesignFiles.load(file);
        if (remove) {
            design.getParts()
                    .forEach(part -> StoredFields.attachmentOf(part, id).ifPresent(EcoreUtil::remove));
            DesignFiles.save(design, file);
            console.print("Wrote " + file);
            return DONE;
        }
        Resolution resolution = JobSetup.of(design, null, Map.of()).resolution();
        Work work = console.work();
        for (GradedPart part : evaluate(design, file, work).originals()) {
            Optional<StoredRepresentation> old = StoredFields.attachmentOf(part.source(), id);
            Map<String, String> values =
                    new LinkedHashMap<>(old.map(Elements::settings).orElse(Map.of()));
            values.putAll(Pair.settings(settings));
            StoredFields.Stored stored = StoredFields.store(representation, part, values, resolution, work);
            stored.attachTo(part.source());
            DesignFiles.save(design, file);
            ExportCommand.report(stored.file(), stored.field().figures(), console);
        }
        return DONE;
    }
}
