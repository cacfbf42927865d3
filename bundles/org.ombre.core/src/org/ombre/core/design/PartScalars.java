package org.ombre.core.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.ScalarField;
import org.ombre.core.formula.FormulaScope;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/** Makes the fields of one part's scalars. A named one is made once, however many use it. */
final class PartScalars {
    private final Evaluator evaluator;
    private final Part part;
    private final Map<Scalar, ScalarField> made = new HashMap<>();
    private final Set<Scalar> begun = new HashSet<>();
    private final Lazy<FormulaScope> scope;

    PartScalars(Evaluator evaluator, Part part) {
        this.evaluator = evaluator;
        this.part = part;
        scope = new Lazy<>(() -> new FormulaScope(
                Scalars.names(part),
                name -> Scalars.named(part, name)
                        .map(this::field)
                        .orElseGet(() -> evaluator.shape(part).depth()),
                evaluator.shape(part).bounds()));
    }

    FormulaScope scope() {
        return scope.get();
    }

    /** By name, in the part's order. */
    Map<String, ScalarField> all() {
        Map<String, ScalarField> fields = new LinkedHashMap<>();
        part.getScalars().forEach(scalar -> fields.put(scalar.getName(), field(scalar)));
        return fields;
    }

    /** The one that the composition's designer declares, or that its setting chooses. */
    ScalarField of(Composition composition) {
        Optional<Contribution<ScalarKind>> kind = Scalars.kindOf(composition);
        if (kind.isPresent()) {
            Map<String, String> own = Elements.settings(composition);
            List<String> keys =
                    kind.get().settingSpecs().stream().map(SettingSpec::key).toList();
            own.keySet().retainAll(keys);
            return field(kind.get(), composition, own);
        }
        String name = Scalars.choiceOf(composition)
                .orElseThrow(() -> new IllegalStateException("The designer declares no scalar"));
        return Scalars.named(part, name).map(this::field).orElseGet(() -> scope().scalar(scope().parse(name)));
    }

    ScalarField field(Scalar scalar) {
        if (!made.containsKey(scalar)) {
            try {
                // Validation finds cycles first, but not through a formula that a kind fails to declare.
                if (!begun.add(scalar)) {
                    throw new InputException("it depends on itself");
                }
                made.put(
                        scalar, field(ExtensionPoint.SCALARS.get(scalar.getKind()), scalar, Elements.settings(scalar)));
            } catch (InputException e) {
                throw e.toProblem().element() != null
                        ? e
                        : e.in(Elements.describe(scalar)).about(scalar);
            } finally {
                begun.remove(scalar);
            }
        }
        return made.get(scalar);
    }

    private ScalarField field(Contribution<ScalarKind> kind, Configurable owner, Map<String, String> values) {
        evaluator.work().checkCancelled();
        Settings settings = kind.settings(values, DesignFiles.folder(evaluator.design()));
        return kind.apply(instance -> instance.field(new ScalarInput(evaluator, part, owner, settings)));
    }
}
