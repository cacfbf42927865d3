package org.ombre.ui.internal.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.Designer;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Scalars;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.ScalarEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.field.Interval;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.scalar.SampledRange;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Part;
import org.ombre.model.Scalar;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;

/** The rows that the sections of compositions and of scalars share. */
final class ScalarRows {
    private ScalarRows() {}

    static void addBody(Form rows, Configurable owner, Consumer<Edit> apply) {
        List<Part> parts = Elements.designOf(owner).getParts();
        Map<String, String> names = new LinkedHashMap<>(Map.of("", "None"));
        parts.forEach(part -> names.put(part.getName(), part.getName()));
        rows.choice(
                        "Body",
                        names,
                        () -> Scalars.bodyOf(owner).map(Part::getName).orElse(""),
                        name -> apply.accept(
                                ScalarEdits.setBody(owner, name.isEmpty() ? null : Names.among(parts, "part", name))))
                .help("To bring in a shape that is not printed, use Design > Add Helper Part.");
    }

    /** By the word that is stored: the part's scalars, the coordinates, and then the kinds on offer. */
    static Map<String, String> choices(Composition composition, Contribution<Designer> designer) {
        Map<String, String> choices = new LinkedHashMap<>();
        if (ScalarSettings.isOpen(designer)) {
            Scalars.names(Elements.partOf(composition)).forEach(name -> choices.put(name, name));
            List.of("x", "y", "z").forEach(axis -> choices.put(axis, "Coordinate " + axis));
        }
        List<String> offered = ScalarSettings.kindsOffered(designer);
        Choices.of(ExtensionPoint.SCALARS).forEach((id, name) -> {
            if (offered.contains(id)) {
                choices.putIfAbsent(id, name);
            }
        });
        return choices;
    }

    /** What a formula in the element's part can name. */
    static void addFormulaHelp(Form rows, EObject element) {
        List<String> names = new ArrayList<>(FormulaScope.variableNames(Scalars.names(Elements.partOf(element))));
        names.removeIf(name -> element instanceof Scalar own && own.getName().equals(name));
        rows.note("Variables: " + String.join(", ", names) + ". Functions: "
                + String.join(", ", Expression.functionNames()) + ".");
    }

    static boolean holdsFormula(Configurable owner) {
        return Scalars.kindOf(owner)
                .filter(kind -> !ScalarSettings.formulaKeys(kind).isEmpty())
                .isPresent();
    }

    /** Finds, off the UI thread, the values that the owner's scalar takes in its part. */
    static Tasks.Body<Optional<Interval>> range(DesignSession session, Configurable owner) {
        Configurable copy = (Configurable)
                EcoreUtil.getEObject(session.snapshot(), EcoreUtil.getRelativeURIFragmentPath(session.design(), owner));
        return work ->
                SampledRange.of(Scalars.field(copy, work), GradedDesign.shapeOf(Elements.partOf(copy), work), work);
    }
}
