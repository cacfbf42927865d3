package org.ombre.ui.metamodel.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.Elements;
import org.ombre.core.edit.Compositions;
import org.ombre.core.edit.KindEdits;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Extensible;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** The kind of a material, part or composition, its attributes, and the values that no longer fit it. */
public final class KindSection extends ElementSection<Extensible> {
    private static final String PLAIN = "";

    public KindSection() {
        super(Extensible.class);
    }

    @Override
    protected Object structure(Extensible element) {
        List<Kind> kinds = offered(element);
        Optional<Kind> kind =
                kinds.stream().filter(each -> Extras.isOf(element, each)).findFirst();
        return List.of(kinds, kind, Extras.type(element), strays(element, kind), needsKind(element));
    }

    @Override
    protected void fill(Form rows, Extensible element) {
        List<Kind> kinds = offered(element);
        if (kinds.isEmpty() && element.getExtra() == null) {
            if (needsKind(element)) {
                rows.note(
                        "No extension of this design has a kind of composition. See Design > Use Extension and File > New Extension.");
            }
            return;
        }
        Optional<Kind> kind =
                kinds.stream().filter(each -> Extras.isOf(element, each)).findFirst();
        rows.heading("Extension");
        addChooser(rows, element, kinds, kind);
        kind.map(Kind::help).filter(help -> !help.isEmpty()).ifPresent(rows::note);
        kind.map(Kind::formula)
                .filter(formula -> !formula.isEmpty())
                .ifPresent(formula -> rows.note("Result = " + formula));
        kind.ifPresent(found -> found.attributes().forEach(spec -> addAttribute(rows, element, spec)));
        List<String> strays = strays(element, kind);
        if (!strays.isEmpty()) {
            rows.heading("Kept, but not used");
            strays.forEach(name -> addStray(rows, element, name, kind));
        }
    }

    private void addChooser(Form rows, Extensible element, List<Kind> kinds, Optional<Kind> kind) {
        Map<String, String> labels = new LinkedHashMap<>(Map.of(PLAIN, "None"));
        kinds.forEach(each -> labels.put(key(each), each.label()));
        String current = kind.map(KindSection::key).orElse(Extras.type(element));
        labels.putIfAbsent(current, current + " (missing)");
        rows.choice(
                        "Kind",
                        labels,
                        () -> current,
                        chosen -> kinds.stream()
                                .filter(each -> key(each).equals(chosen))
                                .findFirst()
                                .map(each -> KindChoice.of(session(), element, each))
                                .or(() -> Optional.of(KindEdits.clear(element)).filter(edit -> chosen.equals(PLAIN)))
                                .ifPresent(session()::apply))
                .check(finding(element, "kind"));
    }

    private void addAttribute(Form rows, Extensible element, SettingSpec spec) {
        Supplier<String> value = () -> Extras.values(element).getOrDefault(spec.key(), spec.defaultValue());
        Consumer<String> change = text -> edit("Change " + spec.label(), () -> {
            if (text.isBlank() && spec.defaultValue().isEmpty()) {
                Extras.remove(element, spec.key());
            } else {
                Extras.put(element, spec.key(), spec.normalise(text.isBlank() ? spec.defaultValue() : text));
            }
        });
        Map<String, String> choices = new LinkedHashMap<>();
        spec.choices().forEach(choice -> choices.put(choice, Kind.label(choice)));
        FormField field =
                switch (spec.type()) {
                    case BOOLEAN ->
                        rows.flag(spec.label(), () -> Boolean.parseBoolean(value.get()), on -> change.accept("" + on));
                    case CHOICE -> rows.choice(spec.label(), choices, value, change);
                    case FILE ->
                        rows.file(
                                spec.label(), () -> DesignFiles.folder(session().design()), value, change);
                    default -> rows.text(spec.label(), spec.unit(), value, change);
                };
        if (field.control() instanceof Text text) {
            text.setMessage(spec.range());
        }
        field.help((spec.help() + "\nOn the command line: " + spec.key()).strip())
                .check(finding(element, spec.key()));
    }

    private void addStray(Form rows, Extensible element, String name, Optional<Kind> kind) {
        rows.value(name, () -> Extras.values(element).getOrDefault(name, ""));
        Map<String, String> targets = new LinkedHashMap<>(Map.of("", "Keep it"));
        kind.ifPresent(found ->
                found.attributes().forEach(spec -> targets.put(spec.key(), "Move it to " + spec.label())));
        targets.put("-", "Remove it");
        rows.choice(
                        "",
                        targets,
                        () -> "",
                        target -> session().edit("Change Value", () -> {
                            if (!target.equals("-")) {
                                Extras.put(
                                        element, target, Extras.values(element).get(name));
                            }
                            Extras.remove(element, name);
                        }))
                .control()
                .setData(FormField.LABEL_KEY, "Value of " + name);
    }

    /** Warnings too, unlike {@link #problem}. */
    private Supplier<String> finding(Extensible element, String key) {
        return () -> session().problems().stream()
                .filter(problem -> problem.element() == element && problem.key().equals(key))
                .map(problem -> problem.message()
                        .substring(
                                problem.message().startsWith(Elements.describe(element) + ": ")
                                        ? Elements.describe(element).length() + 2
                                        : 0))
                .findFirst()
                .orElse("");
    }

    private List<Kind> offered(Extensible element) {
        boolean isOpen = !(element instanceof Composition) || needsKind(element) || element.getExtra() != null;
        return Extensions.of(session().design()).kinds().stream()
                .filter(kind -> isOpen && kind.base() == element.eClass())
                .toList();
    }

    private static boolean needsKind(Extensible element) {
        return element instanceof Composition composition
                && Compositions.uses(composition, DesignerTraits.Feature.KIND);
    }

    private static List<String> strays(Extensible element, Optional<Kind> kind) {
        return Extras.values(element).keySet().stream()
                .filter(name -> kind.flatMap(found -> found.attribute(name)).isEmpty())
                .toList();
    }

    private static String key(Kind kind) {
        return kind.namespace() + " " + kind.name();
    }
}
