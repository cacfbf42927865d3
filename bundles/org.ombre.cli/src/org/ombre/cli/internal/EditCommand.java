package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.edit.Address;
import org.ombre.core.edit.EditedFile;
import org.ombre.core.io.Numbers;
import org.ombre.core.rules.HiddenParts;
import org.ombre.geometry.Box;
import org.ombre.model.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ombre edit}. */
@Command(
        customSynopsis = "ombre edit D.fgm [--part NAME] EDIT... [-o E.fgm]",
        footer = {
            "",
            "Edits apply in the order given, and all or none. A grading (--mix, --grade or --formula) replaces the part's."
                    + " Without one, --stop, --face, --body, --child, --label and --set change the one that is there.",
            "With no edit, it prints what the design stores, each value with its address. --set ADDRESS=VALUE changes any:",
            "  ombre edit tube.fgm --set /parts/tube/composition/stops/2/position=4"
        })
public final class EditCommand extends OmbreCommand {
    /** Bounds that overlap by less than this share of their diagonal only touch. */
    private static final double TOUCHING = 1e-6;

    @Parameters(paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "E.fgm",
            description = "Writes this file, and leaves D.fgm as it is.")
    @Nullable
    Path output;

    @Option(
            names = EditSteps.GET,
            paramLabel = "ADDRESS",
            description = "Prints a value, or all that is stored under an address.")
    List<String> addresses = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    /** Only declares the options. {@link EditSteps} reads each run of them apart. */
    @Mixin
    DesignOptions shared = new DesignOptions();

    private CommandSpec spec = CommandSpec.create();
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    @Spec
    void declare(CommandSpec own) {
        spec = own;
        own.parser().overwrittenOptionsAllowed(true);
        for (EditOption option : EditOption.ALL) {
            own.addOption(OptionSpec.builder(option.name())
                    .type(String.class)
                    .paramLabel(option.form())
                    .description(option.help())
                    .order(own.options().size())
                    .build());
        }
    }

    @Override
    public int run(Console console) {
        EditSteps steps = new EditSteps(spec.commandLine().getParseResult(), this::read);
        Work work = console.work();
        EditedFile edited = new EditedFile(file, work);
        List<Part> before = List.copyOf(edited.design().getParts());
        Focus focus = steps.apply(edited.design(), edited.work());
        Map<String, Object> result = new LinkedHashMap<>();
        if (steps.changes() || output != null) {
            EditedFile.Saved saved = edited.save(output);
            saved.graded().ifPresent(graded -> {
                HiddenParts.of(graded, work).forEach(work::report);
                warnOfOverlaps(graded, before, work);
            });
            if (output != null) {
                Arguments.warnUnlessNamedAsDesign(saved.file(), work);
            }
            result.put("file", saved.file().toString());
            lines.add("Wrote " + saved.file());
            saved.backup().ifPresent(backup -> {
                result.put("backup", backup.toString());
                lines.add(Phrases.kept(backup));
            });
        } else if (addresses.isEmpty()) {
            read(Address.of(focus.latest().orElse(edited.design()), ""));
        }
        if (json) {
            result.put("values", values);
            console.printJson(result);
        } else {
            lines.forEach(console::print);
        }
        return DONE;
    }

    /** Files and primitives tend to start at the origin, so a part that is added and not moved may lie on another by chance. */
    private static void warnOfOverlaps(GradedDesign graded, List<Part> before, Work work) {
        for (GradedPart added : graded.parts()) {
            Part part = added.source();
            if (!before.contains(part)
                    && part.getBody().isEmpty()
                    && part.getPlacement() == null
                    && part.getPoses().isEmpty()) {
                Box bounds = added.shape().bounds();
                graded.parts().stream()
                        .filter(other -> before.contains(other.source()))
                        .filter(other -> other.shape().bounds().intersects(bounds.grown(-TOUCHING * bounds.diagonal())))
                        .findFirst()
                        .ifPresent(
                                other -> work.warn(
                                        Elements.describe(part) + " reaches into the bounds of '" + other.name()
                                                + "'; where they overlap the later wins, and 'ombre place --arrange' moves them apart"));
            }
        }
    }

    /** A single value is printed bare, for scripts. */
    private void read(Address address) {
        Map<String, Object> found = address.values();
        values.putAll(found);
        address.value()
                .ifPresentOrElse(
                        value -> lines.addAll(List.of(text(value).split("\\R", -1))),
                        () -> found.forEach((place, value) ->
                                lines.add(place + " = " + text(value).replaceAll("\\R", "\\\\n"))));
    }

    private static String text(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> text(Objects.requireNonNull(item)))
                    .collect(Collectors.joining(","));
        }
        return value instanceof Double number ? Numbers.exact(number) : String.valueOf(value);
    }
}
