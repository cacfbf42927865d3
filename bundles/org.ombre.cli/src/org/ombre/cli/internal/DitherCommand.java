package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.Machine;
import org.ombre.render.dithering.Candidate;
import org.ombre.render.dithering.DitherComparison;
import picocli.CommandLine.Option;

/** {@code ombre dither}. */
public final class DitherCommand extends OmbreCommand {

    @Option(
            names = "--mix",
            paramLabel = "A:B",
            description = "Parts by volume, of any number of materials. By default 25:75.")
    String mix = "25:75";

    @Option(names = "--machine", paramLabel = "ID", description = "The raster machine whose pitch is used.")
    @Nullable
    String machine;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the machine, such as pitch-x=0.05.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--ditherer",
            paramLabel = "ID[:KEY=VALUE]",
            description = "One to compare; give several. By default, all that are installed.")
    List<String> ditherers = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PICTURE.png",
            description = "Also draws the patterns and spectra.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        String id = machine;
        Path picture = output;
        Arguments.requireExtension(picture, "the picture is a PNG", "png");
        Contribution<Machine> chosen =
                id == null ? ExtensionPoint.MACHINES.preferred() : ExtensionPoint.MACHINES.get(id);
        JobSetup setup = new JobSetup(chosen, chosen.settings(Pair.settings(settings)));
        Resolution pitch = DitherComparison.pitchOf(setup);
        List<Candidate> candidates = ditherers.isEmpty()
                ? Candidate.all(setup.settings())
                : ditherers.stream().map(Candidate::parse).toList();
        DitherComparison comparison = DitherComparison.of(candidates, pitch, mix, console.work());
        if (picture != null) {
            comparison.writePng(picture);
        }
        if (json) {
            console.printJson(toJson(comparison));
        } else {
            console.print(comparison.title());
            comparison
                    .trials()
                    .forEach(trial -> console.print(Phrases.row(
                            trial.candidate().toString(),
                            "low-frequency error " + trial.errorText() + ", prints " + trial.printedText())));
        }
        return DONE;
    }

    private static Map<String, Object> toJson(DitherComparison comparison) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("mix", comparison.mix());
        all.put(
                "pitch",
                List.of(
                        comparison.pitch().x(),
                        comparison.pitch().y(),
                        comparison.pitch().z()));
        all.put(
                "ditherers",
                comparison.trials().stream()
                        .map(trial -> {
                            Map<String, Object> one = new LinkedHashMap<>();
                            one.put("id", trial.candidate().ditherer().id());
                            one.put("settings", trial.candidate().settings().asMap());
                            one.put("low_frequency_error", trial.lowFrequencyError());
                            one.put("printed", trial.printed());
                            return one;
                        })
                        .toList());
        return all;
    }
}
