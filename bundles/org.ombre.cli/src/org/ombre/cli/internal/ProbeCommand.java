package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.Numbers;
import org.ombre.core.probe.PointTable;
import org.ombre.core.probe.Probe;
import org.ombre.core.probe.Prober;
import org.ombre.core.shape.LengthUnit;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre probe}. */
public final class ProbeCommand extends OmbreCommand {
    @Parameters(index = "0", paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Parameters(index = "1", arity = "0..1", paramLabel = "X", description = "In mm.")
    double x = Double.NaN;

    @Parameters(index = "2", arity = "0..1", paramLabel = "Y", description = "In mm.")
    double y = Double.NaN;

    @Parameters(index = "3", arity = "0..1", paramLabel = "Z", description = "In mm.")
    double z = Double.NaN;

    @Option(
            names = "--points",
            paramLabel = "TABLE.csv",
            description = "A table with the columns x, y and z. The result is a table with a row for each point.")
    @Nullable
    Path table;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of the table's coordinates. By default the one that it states, or else mm.")
    @Nullable
    String unit;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        Path points = table;
        if (points == null ? Double.isNaN(z) : !Double.isNaN(x)) {
            throw new InputException(
                    "give either a point as X Y Z, or a table with --points; see 'ombre probe --help'");
        }
        if (points != null) {
            probeTable(points, console);
        } else if (unit != null) {
            throw new InputException("--unit goes with --points");
        } else {
            probePoint(new Vector3d(x, y, z), console);
        }
        return DONE;
    }

    private void probePoint(Vector3dc place, Console console) {
        Probe probe = new Prober(open(file, console.work()), console.work()).at(place);
        if (json) {
            console.printJson(facts(probe));
        } else {
            console.print(Numbers.point(place)
                    + probe.part().map(found -> " is inside " + found.name()).orElse(" is outside"));
            probe.fractions()
                    .forEach((name, fraction) ->
                            console.print(Phrases.row(name, String.format(Locale.ROOT, "%.4f", fraction))));
            if (!probe.scalars().isEmpty()) {
                console.print("Scalars");
                probe.scalars()
                        .forEach((name, value) -> console.print(Phrases.row("  " + name, Numbers.rounded(value, 6))));
            }
        }
    }

    private void probeTable(Path source, Console console) {
        Work work = console.work();
        String symbol = unit;
        PointTable points = PointTable.read(source, symbol == null ? null : LengthUnit.parse(symbol), work);
        GradedDesign design = open(file, work);
        List<Probe> probes = points.probe(design, work);
        if (!json) {
            points.csv(design, probes).forEach(console::print);
            return;
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Probe probe : probes) {
            Map<String, Object> row = new LinkedHashMap<>();
            points.id(rows.size()).ifPresent(id -> row.put("id", id));
            row.put("x", probe.point().x());
            row.put("y", probe.point().y());
            row.put("z", probe.point().z());
            row.putAll(facts(probe));
            rows.add(row);
        }
        console.printJson(Map.of("points", rows));
    }

    private static Map<String, Object> facts(Probe probe) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("inside", probe.part().isPresent());
        probe.part().ifPresent(found -> facts.put("part", found.name()));
        facts.put("fractions", probe.fractions());
        if (!probe.scalars().isEmpty()) {
            facts.put("scalars", probe.scalars());
        }
        return facts;
    }
}
