package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.edit.ScalarEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Scalar;
import picocli.CommandLine.Option;

/** The option of {@code new} and {@code edit} that defines a part's named scalars. */
final class ScalarOptions {
    @Option(
            names = "--scalar",
            paramLabel = "NAME=FORMULA|KIND",
            description =
                    "Defines a scalar for --grade NAME, --set by=NAME, --mask and formulas: as a formula, or as a kind from 'ombre list scalars' with its --set, --face and --body, all in quotes.")
    List<String> definitions = new ArrayList<>();

    void applyTo(Focus focus) {
        Arguments.each("--scalar", definitions, text -> define(focus, Pair.parse(text, "NAME=FORMULA or NAME=KIND")));
    }

    private static void define(Focus focus, Pair pair) {
        String[] words = pair.value().strip().split("\\s+", 2);
        boolean hasOptions = words.length > 1 && words[1].matches("(?s)--\\p{Alpha}.*");
        Optional<Contribution<ScalarKind>> kind = ExtensionPoint.SCALARS.find(words[0]);
        if (pair.value().isBlank()) {
            throw new InputException("the formula is empty");
        }
        if (!hasOptions && (kind.isEmpty() || words.length > 1)) {
            focus.apply(ScalarEdits.defineFormula(focus.part(), pair.key(), pair.value()));
            return;
        }
        Scalar scalar =
                (Scalar) focus.apply(ScalarEdits.define(focus.part(), pair.key(), ExtensionPoint.SCALARS.get(words[0])))
                        .get(0);
        if (hasOptions) {
            InputOptions options = Arguments.parse(new InputOptions(), Arguments.words(words[1]));
            focus.apply(options.inputs().giveTo(scalar, List.of(scalar)));
        }
    }
}
