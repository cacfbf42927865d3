package org.ombre.core.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.formula.ScalarNames;
import org.ombre.core.io.Tokens;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/** Finds bad names, unknown names and cycles among a part's scalars, without any geometry. */
final class ScalarChecks {
    private final Part part;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Scalar> visited = new HashSet<>();

    private ScalarChecks(Part part) {
        this.part = part;
    }

    /** All are errors. */
    static List<Problem> of(Part part) {
        ScalarChecks checks = new ScalarChecks(part);
        part.getScalars().forEach(checks::checkName);
        for (Configurable owner : ScalarUse.owners(part)) {
            try {
                checks.checkFormulas(owner);
                if (owner instanceof Composition composition) {
                    checks.checkChoice(composition);
                }
            } catch (InputException misdeclared) {
                // The check of the owner's settings names the plug-in.
                continue;
            }
        }
        if (checks.problems.isEmpty()) {
            part.getScalars().forEach(scalar -> checks.findCycle(scalar, new ArrayList<>()));
        }
        return checks.problems;
    }

    private void checkName(Scalar scalar) {
        try {
            ScalarNames.requireUsable(scalar.getName());
            if (Scalars.named(part, scalar.getName()).orElse(scalar) != scalar) {
                report(scalar, "name", "the name is used twice");
            }
        } catch (InputException e) {
            report(scalar, "name", e.getMessage());
        }
    }

    private void checkFormulas(Configurable owner) {
        Map<String, String> values = Elements.settings(owner);
        for (String key : ScalarUse.formulaKeys(owner)) {
            try {
                if (!values.getOrDefault(key, "").isBlank()) {
                    Expression.parse(values.get(key), FormulaScope.variableNames(Scalars.names(part)));
                }
            } catch (InputException e) {
                report(owner, key, "setting '" + key + "': " + e.getMessage());
            }
        }
    }

    private void checkChoice(Composition composition) {
        if (Scalars.contributionOf(composition).filter(ScalarSettings::isOpen).isEmpty()) {
            return;
        }
        SettingSpec choice = Scalars.choiceSpec(composition).orElseThrow();
        String word = Scalars.choiceOf(composition).orElseThrow();
        if (Scalars.chosenBy(composition).isEmpty() && !Scalars.isOffered(composition, word)) {
            String own = part.getScalars().isEmpty()
                    ? "the part has no named scalars"
                    : "the part has " + String.join(", ", Scalars.names(part));
            report(
                    composition,
                    choice.key(),
                    "setting '" + choice.key() + "': there is no scalar " + Tokens.quoted(word) + "; " + own
                            + ", and there are " + String.join(", ", choice.choices()));
        }
    }

    /** @param path the scalars through which this one was reached */
    private void findCycle(Scalar scalar, List<Scalar> path) {
        if (path.contains(scalar)) {
            String ring = path.subList(path.indexOf(scalar), path.size()).stream()
                    .map(Scalar::getName)
                    .collect(Collectors.joining(" -> "));
            report(scalar, "", "it depends on itself: " + ring + " -> " + scalar.getName());
        } else if (visited.add(scalar)) {
            List<ScalarUse> uses = ScalarUse.within(scalar);
            path.add(scalar);
            for (Scalar other : part.getScalars()) {
                if (uses.stream().anyMatch(use -> use.names(other))) {
                    findCycle(other, path);
                }
            }
            path.remove(path.size() - 1);
        }
    }

    private void report(Configurable owner, String key, String message) {
        problems.add(Problem.error(Elements.describe(owner) + ": " + message).about(owner, key));
    }
}
