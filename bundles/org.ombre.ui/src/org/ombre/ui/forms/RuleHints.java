package org.ombre.ui.forms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;

/** A machine's own limits, as hints in the empty fields that would replace them. */
final class RuleHints {
    private final Optional<Rules> rules;

    RuleHints(Contribution<?> contribution, Map<String, String> values, Path folder) {
        rules = read(contribution, values, folder);
    }

    static Optional<Rule> ruleOf(String key) {
        return Arrays.stream(Rule.values())
                .filter(rule -> key.equals(Rule.SETTING_PREFIX + rule.id()))
                .findFirst();
    }

    String of(Rule rule) {
        return rules.map(own -> own.limits(rule).map(RuleHints::words).orElse("no limit"))
                .orElse("the machine's");
    }

    private static Optional<Rules> read(Contribution<?> contribution, Map<String, String> values, Path folder) {
        try {
            Settings settings = contribution.settings(values, folder);
            return contribution.apply(instance ->
                    instance instanceof Machine machine ? Optional.of(machine.rules(settings)) : Optional.empty());
        } catch (InputException e) {
            return Optional.empty(); // The field with the wrong value says why.
        }
    }

    private static String words(Vector3dc limits) {
        List<String> axes = Stream.of(limits.x(), limits.y(), limits.z())
                .map(limit -> Numbers.rounded(limit, 4))
                .toList();
        return Set.copyOf(axes).size() == 1 ? axes.get(0) : String.join(", ", axes);
    }
}
