package org.ombre.ui.forms;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.rules.Rule;

/**
 * Shows the settings that a contribution declares, with those of the ditherer or representation that it chooses, under the
 * headings of their groups. It holds the values that were set, valid or not; the others have their defaults.
 */
public final class SettingsForm {
    private final Form form;
    private final Supplier<Path> folder;
    private final Consumer<Map<String, String>> changed;
    private Function<Map<String, String>, List<SettingSpec>> declared = values -> List.of();
    private List<SettingSpec> shown = List.of();
    private List<String> shownStrays = List.of();
    private Map<String, String> values = new LinkedHashMap<>();
    private @Nullable Contribution<?> owner;
    private List<String> omitted = List.of();
    private Function<String, String> faults = key -> "";
    private boolean showsRules;
    private final Map<Rule, Text> ruleFields = new EnumMap<>(Rule.class);

    /**
     * Adds one composite to {@code parent}; see {@link Form#body}.
     *
     * @param folder what paths are relative to
     * @param changed gets all values after each change by the user
     */
    public SettingsForm(Composite parent, Supplier<Path> folder, Consumer<Map<String, String>> changed) {
        form = new Form(parent);
        this.folder = folder;
        this.changed = changed;
    }

    public Form form() {
        return form;
    }

    public void show(Contribution<?> contribution, Map<String, String> given) {
        owner = contribution;
        declared = contribution::settingSpecs;
        values = new LinkedHashMap<>(given);
        update();
    }

    /**
     * For a form in a section.
     *
     * @param hidden keys that it keeps but does not show
     * @param designFaults by key: what only the whole design can tell, such as an unknown name in a formula
     */
    void within(List<String> hidden, Function<String, String> designFaults) {
        omitted = hidden;
        faults = designFaults;
    }

    public Map<String, String> values() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public boolean isValid() {
        return form.isValid() && strays().isEmpty();
    }

    private void update() {
        if (form.body().isDisposed()) {
            return;
        }
        List<SettingSpec> all = declared.apply(values);
        showsRules |=
                values.keySet().stream().anyMatch(key -> RuleHints.ruleOf(key).isPresent());
        // One that has no effect stays in sight while its value is wrong.
        List<SettingSpec> specs = all.stream()
                .filter(spec -> !omitted.contains(spec.key()))
                .filter(spec -> showsRules || RuleHints.ruleOf(spec.key()).isEmpty())
                .filter(spec -> spec.applies(all, values)
                        || !spec.misfit(values.getOrDefault(spec.key(), spec.defaultValue()))
                                .isEmpty())
                .toList();
        if (!specs.equals(shown) || !strays().equals(shownStrays)) {
            shown = specs;
            shownStrays = strays();
            // The control that caused this may be in the middle of an event.
            Runnable rebuild = () -> {
                if (!form.body().isDisposed()) {
                    rebuild();
                }
            };
            if (FormField.focused().isPresent() && form.body().getChildren().length > 0) {
                form.body().getDisplay().asyncExec(rebuild);
            } else {
                rebuild.run();
            }
        }
        form.refresh();
        showRuleHints();
    }

    private void rebuild() {
        form.clear();
        ruleFields.clear();
        SettingSpec.byGroup(shown).forEach((group, specs) -> {
            if (!group.isEmpty()) {
                form.heading(group);
            }
            specs.forEach(this::add);
        });
        if (!showsRules
                && declared.apply(values).stream()
                        .anyMatch(spec -> RuleHints.ruleOf(spec.key()).isPresent())) {
            form.button("Show Design Rules", () -> {
                        showsRules = true;
                        form.body().getDisplay().asyncExec(this::update);
                    })
                    .setToolTipText("The machine's limits, which your shop can replace");
        }
        showRuleHints();
        for (String key : shownStrays) {
            form.button("Remove the Unknown Setting '" + key + "'", () -> {
                values.remove(key);
                publish();
            });
        }
        form.body().layout(true, true);
        form.body().requestLayout();
        form.body().notifyListeners(SWT.Modify, new Event());
    }

    /** The machine's own limits follow its other settings, such as the pitch. */
    private void showRuleHints() {
        Contribution<?> machine = owner;
        if (machine != null && !ruleFields.isEmpty()) {
            RuleHints hints = new RuleHints(machine, values, folder.get());
            ruleFields.forEach((rule, text) -> text.setMessage(hints.of(rule)));
        }
    }

    /** Whether it belongs to the ditherer or representation that another setting chooses. */
    private boolean isNested(SettingSpec spec) {
        return shown.stream().anyMatch(other -> spec.key().startsWith(other.key() + "."));
    }

    private List<String> strays() {
        List<String> keys =
                declared.apply(values).stream().map(SettingSpec::key).toList();
        return values.keySet().stream().filter(key -> !keys.contains(key)).toList();
    }

    private void add(SettingSpec spec) {
        Supplier<String> value = () -> values.getOrDefault(spec.key(), spec.defaultValue());
        Supplier<String> standard =
                () -> spec.misfit(value.get()).isEmpty() ? spec.normalise(value.get()) : value.get();
        Consumer<String> change = text -> set(spec, text);
        String label = (isNested(spec) ? "   " : "") + spec.label();
        FormField field =
                switch (spec.type()) {
                    case BOOLEAN ->
                        form.flag(label, () -> Boolean.parseBoolean(standard.get()), on -> change.accept("" + on));
                    case CHOICE, DITHERER, REPRESENTATION -> form.choice(label, choices(spec), standard, change);
                    case COLOR -> form.color(label, value, change);
                    case FILE -> form.file(label, folder, value, change);
                    case LINES -> form.lines(label, value, change);
                    case NUMBER, INTEGER, TEXT, VECTOR, NUMBERS -> form.text(label, spec.unit(), value, change);
                };
        if (field.control() instanceof Text text) {
            String unset = spec.type() == SettingType.FILE ? "none" : "default";
            text.setMessage(spec.defaultValue().isEmpty() ? unset : spec.defaultValue());
            RuleHints.ruleOf(spec.key()).ifPresent(rule -> ruleFields.put(rule, text));
        }
        String preset = spec.defaultValue().isEmpty() ? "" : "\nDefault: " + spec.defaultValue();
        field.help(spec.help() + preset + "\nOn the command line: " + spec.key())
                .check(() -> spec.misfit(value.get()))
                .check(() -> faults.apply(spec.key()));
    }

    private void set(SettingSpec spec, String text) {
        boolean cleared = text.isBlank() && spec.type() != SettingType.TEXT && spec.type() != SettingType.LINES;
        if (cleared || text.equals(spec.defaultValue())) {
            values.remove(spec.key());
        } else {
            values.put(spec.key(), text);
        }
        if (spec.type().point().isPresent()) {
            values.keySet().removeIf(key -> key.startsWith(spec.key() + "."));
        }
        publish();
    }

    private void publish() {
        update();
        changed.accept(values());
    }

    private static Map<String, String> choices(SettingSpec spec) {
        Map<String, String> choices = new LinkedHashMap<>();
        if (spec.defaultValue().isEmpty()) {
            choices.put("", "(default)");
        }
        for (String id : spec.choices()) {
            choices.put(
                    id,
                    spec.type()
                            .point()
                            .flatMap(point -> point.find(id))
                            .map(found -> found.name())
                            .orElse(id));
        }
        return choices;
    }
}
