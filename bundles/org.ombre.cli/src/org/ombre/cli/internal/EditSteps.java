package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Work;
import org.ombre.core.edit.Address;
import org.ombre.model.Design;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Turns the options of {@code edit} into steps, in the order in which they were typed. An {@link EditOption} is a step of
 * its own. Each run of the options of {@code new} is one step, since a grading takes several of them.
 */
final class EditSteps {
    static final String GET = "--get";
    private static final String SET = "--set";
    private static final String PART = "--part";
    /** They are no steps. */
    private static final Set<String> GENERAL = Set.of("--output", "--json");

    private final List<Consumer<Focus>> steps = new ArrayList<>();
    private final List<String> run = new ArrayList<>();
    private final Set<OptionSpec> inRun = new HashSet<>();
    private @Nullable String firstPart;
    private boolean changes;

    /** @param reader gets each address that is asked for, in its turn */
    EditSteps(CommandLine.ParseResult parsed, Consumer<Address> reader) {
        Map<OptionSpec, Iterator<String>> values = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (!GENERAL.contains(option.longestName())) {
                Iterator<String> typed = values.computeIfAbsent(
                        option, each -> each.originalStringValues().iterator());
                add(option, typed.hasNext() ? typed.next() : "", reader);
            }
        }
        endRun();
    }

    /** Whether there is more to do than to read. */
    boolean changes() {
        return changes;
    }

    /** A single {@code --part} counts for every option, wherever it stands. */
    Focus apply(Design design, Work work) {
        Focus focus = new Focus(design, firstPart, work);
        steps.forEach(step -> step.accept(focus));
        return focus;
    }

    private void add(OptionSpec option, String value, Consumer<Address> reader) {
        String name = option.longestName();
        Optional<EditOption> own =
                EditOption.ALL.stream().filter(each -> each.name().equals(name)).findFirst();
        if (name.equals(GET)) {
            addStep(name, value, (focus, text) -> reader.accept(focus.address(text)));
        } else if (own.isPresent()) {
            changes |= !EditOption.CHOICES.contains(own.get());
            addStep(name, value, own.get().action());
        } else if (name.equals(SET) && Focus.isAddress(value.split("=", -1)[0])) {
            changes = true;
            addStep(name, value, (focus, text) -> {
                Pair pair = Pair.parse(text, "ADDRESS=VALUE");
                focus.apply(focus.address(pair.key()).set(pair.value()));
            });
        } else {
            changes = true;
            if (!option.isMultiValue() && inRun.contains(option)) {
                endRun();
            }
            inRun.add(option);
            run.addAll(
                    option.arity().max() == 0
                            ? List.of(value.isEmpty() ? name : name + "=" + value)
                            : List.of(name, value));
        }
    }

    private void addStep(String name, String value, BiConsumer<Focus, String> action) {
        boolean isFirstPart = name.equals(PART) && firstPart == null;
        firstPart = isFirstPart ? value : firstPart;
        // Amid the first grading, as in --grade z --part lid --stop 0=1:0, it does not cut that in two.
        if (!isFirstPart || !steps.isEmpty()) {
            endRun();
        }
        steps.add(focus -> Arguments.each(name, List.of(value), text -> action.accept(focus, text)));
    }

    private void endRun() {
        if (!run.isEmpty()) {
            steps.add(Arguments.parse(new DesignOptions(), run.toArray(String[]::new))::applyTo);
        }
        run.clear();
        inRun.clear();
    }
}
