package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.Work;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.Exports;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre export}. */
public final class ExportCommand extends OmbreCommand {
    @Parameters(paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Its extension chooses among 'ombre list exporters'.")
    Path output = UNSET;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the exporter.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--json", description = "Prints the figures as JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        Contribution<Exporter> exporter = Exports.exporterOf(output);
        Settings checked = exporter.settings(Pair.settings(settings));
        Work work = console.work();
        Map<String, Double> figures = Exports.write(open(file, work), exporter, checked, output, work);
        if (json) {
            console.printJson(figures);
        } else {
            report(output, figures, console);
        }
        return DONE;
    }

    static void report(Path written, Map<String, Double> figures, Console console) {
        console.print(
                "Wrote " + written + ", " + Phrases.fileSize(written.toFile().length()));
        Phrases.table(Phrases.figures(figures)).forEach(console::print);
    }
}
