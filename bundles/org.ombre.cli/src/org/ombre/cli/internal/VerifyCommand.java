package org.ombre.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.verify.Verification;
import org.ombre.render.report.HtmlReport;
import org.ombre.render.report.VerificationTable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre verify}. */
public final class VerifyCommand extends OmbreCommand {
    @Parameters(index = "0", paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Parameters(index = "1", paramLabel = "DIR", description = "The job's folder.")
    Path folder = UNSET;

    @Option(
            names = "--tolerance",
            paramLabel = "NAME=VALUE",
            description = "Replaces the machine's tolerance for mean, p99, max, volume, layer or material.")
    Map<String, Double> tolerances = new LinkedHashMap<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also writes a self-contained report with pictures.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        Path page = report;
        Arguments.requireExtension(page, "the report is a web page", "html", "htm");
        if (Files.isDirectory(file) && Files.isRegularFile(folder)) {
            throw new InputException(file + ": is a folder; give the design first, and then the job's folder");
        }
        Work work = console.work();
        GradedDesign design = open(file, work);
        Verification result = Verification.of(design, folder, tolerances, work);
        if (json) {
            console.printJson(result.toJson());
        } else {
            console.print(VerificationTable.verdict(result));
            Phrases.table(VerificationTable.rows(result).stream()
                            .map(row -> Map.entry(row.label(), row.value()))
                            .toList())
                    .forEach(console::print);
            result.findings().forEach(console::print);
            result.warnings().forEach(console::print);
        }
        if (page != null) {
            HtmlReport.write(result, design, page, work);
        }
        return result.passes() ? DONE : REJECTED;
    }
}
