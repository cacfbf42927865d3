package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre probe}. */
public final class ProbeCommand extends OmbreCommand {
    @Parameters(index = "0", paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Parameters(index = "1", paramLabel = "X", description = "In mm.")
    double x;

    @Parameters(index = "2", paramLabel = "Y", description = "In mm.")
    double y;

    @Parameters(index = "3", paramLabel = "Z", description = "In mm.")
    double z;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        GradedDesign design = open(file, console.work());
        Optional<GradedPart> part = design.partAt(x, y, z);
        Map<String, Double> fractions = new LinkedHashMap<>();
        design.fractionsAt(x, y, z).ifPresent(mix -> {
            for (int material = 0; material < mix.length; material++) {
                fractions.put(design.materials().get(material).name(), mix[material]);
            }
        });
        if (json) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("inside", part.isPresent());
            part.ifPresent(found -> result.put("part", found.name()));
            result.put("fractions", fractions);
            console.printJson(result);
        } else {
            console.print(Numbers.point(x, y, z)
                    + part.map(found -> " is inside " + found.name()).orElse(" is outside"));
            fractions.forEach(
                    (name, fraction) -> console.print(Phrases.row(name, String.format(Locale.ROOT, "%.4f", fraction))));
        }
        return DONE;
    }
}
