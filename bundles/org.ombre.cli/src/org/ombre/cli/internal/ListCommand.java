package org.ombre.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre list}. */
public final class ListCommand extends OmbreCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            description =
                    "importers, representations, scalars, designers, ditherers, machines or exporters; or the id of one of them, such as polyjet. By default, all.")
    @Nullable
    String kind;

    @Option(names = "--json", description = "Prints JSON: an array for each kind.")
    boolean json;

    @Override
    public int run(Console console) {
        List<ExtensionPoint<?>> points = ExtensionPoint.ALL.stream()
                .filter(point -> isAskedFor(point) || !chosen(point).isEmpty())
                .toList();
        if (points.isEmpty()) {
            throw new InputException("cannot list '" + kind + "'; use an id, or one of "
                    + ExtensionPoint.ALL.stream().map(ExtensionPoint::name).collect(Collectors.joining(", ")));
        }
        if (json) {
            Map<String, Object> all = new LinkedHashMap<>();
            points.forEach(point -> all.put(
                    point.name(),
                    chosen(point).stream().map(each -> toJson(each, console)).toList()));
            console.printJson(all);
            return DONE;
        }
        for (ExtensionPoint<?> point : points) {
            console.print(point.name() + (point.all().isEmpty() ? ": none" : ":"));
            chosen(point).forEach(each -> print(each, console));
        }
        return DONE;
    }

    private boolean isAskedFor(ExtensionPoint<?> point) {
        return kind == null || point.name().equalsIgnoreCase(kind);
    }

    private List<? extends Contribution<?>> chosen(ExtensionPoint<?> point) {
        return point.all().stream()
                .filter(each -> isAskedFor(point) || each.id().equalsIgnoreCase(kind))
                .toList();
    }

    private static void print(Contribution<?> contribution, Console console) {
        console.print(Phrases.row("  " + contribution.id(), contribution.name() + ". " + contribution.description()));
        SettingSpec.byGroup(specs(contribution, console)).forEach((group, specs) -> {
            if (!group.isEmpty()) {
                console.print("    " + group);
            }
            specs.forEach(spec -> print(spec, console));
        });
    }

    private static void print(SettingSpec spec, Console console) {
        String value = spec.type() == SettingType.LINES ? "..." : spec.defaultValue();
        String unit = spec.unit().isEmpty() ? "" : " (" + spec.unit() + ")";
        console.print("      " + spec.key() + "=" + value + unit);
        console.print("          " + spec.help() + (spec.range().isEmpty() ? "" : " Must be " + spec.range() + "."));
    }

    /** One plug-in's faulty declaration must not hide the others. */
    private static List<SettingSpec> specs(Contribution<?> contribution, Console console) {
        try {
            return contribution.settingSpecs();
        } catch (InputException e) {
            console.work().warn(e.getMessage());
            return List.of();
        }
    }

    private static Map<String, Object> toJson(Contribution<?> contribution, Console console) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", contribution.id());
        entry.put("name", contribution.name());
        entry.put("description", contribution.description());
        entry.put("plugin", contribution.plugin());
        if (!contribution.extensions().isEmpty()) {
            entry.put("extensions", contribution.extensions());
        }
        entry.put(
                "settings",
                specs(contribution, console).stream().map(ListCommand::toJson).toList());
        return entry;
    }

    private static Map<String, Object> toJson(SettingSpec spec) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("key", spec.key());
        entry.put("label", spec.label());
        entry.put("type", spec.type().name().toLowerCase(Locale.ROOT));
        entry.put("unit", spec.unit());
        entry.put("default", spec.defaultValue());
        if (Double.isFinite(spec.min())) {
            entry.put("min", spec.min());
        }
        if (Double.isFinite(spec.max())) {
            entry.put("max", spec.max());
        }
        if (!spec.choices().isEmpty()) {
            entry.put("choices", spec.choices());
        }
        entry.put("help", spec.help());
        if (!spec.group().isEmpty()) {
            entry.put("group", spec.group());
        }
        return entry;
    }
}
