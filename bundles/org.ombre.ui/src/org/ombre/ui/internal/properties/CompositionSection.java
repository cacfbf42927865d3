package org.ombre.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Scalars;
import org.ombre.core.edit.Compositions;
import org.ombre.core.edit.ScalarEdits;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.scalar.StopScale;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;
import org.ombre.ui.internal.edits.PartBounds;

/** A composition's designer with its settings, and those of its features that the designer reads. */
public final class CompositionSection extends ElementSection<Composition> {
    public CompositionSection() {
        super(Composition.class);
    }

    @Override
    protected Object structure(Composition composition) {
        Design design = session().design();
        return List.of(
                composition.getDesigner(),
                List.copyOf(composition.getStops()),
                composition.getChildren().isEmpty(),
                StopScale.of(composition),
                Scalars.kindOf(composition),
                Scalars.names(Elements.partOf(composition)),
                design.getMaterials().stream()
                        .map(material -> List.of(material, material.getName()))
                        .toList(),
                design.getParts().stream().map(Part::getName).toList());
    }

    @Override
    protected void fill(Form rows, Composition composition) {
        FormField title =
                rows.text("Name", "", composition::getName, name -> edit("Rename", () -> composition.setName(name)));
        ((Text) title.control()).setMessage("optional");
        rows.choice(
                        "Method",
                        Choices.of(ExtensionPoint.DESIGNERS),
                        composition::getDesigner,
                        id -> apply(Compositions.changeDesigner(composition, id, bounds(composition))))
                .check(problem(composition, "designer"))
                .check(problem(composition, "stops"))
                .check(problem(composition, ""));
        ExtensionPoint.DESIGNERS.find(composition.getDesigner()).ifPresent(designer -> {
            DesignerTraits traits = DesignerTraits.of(designer);
            rows.note(designer.description());
            ScalarSettings.choiceKey(designer).ifPresent(key -> addChoice(rows, composition, designer, key));
            if (Scalars.reads(composition, Feature.BODY)) {
                ScalarRows.addBody(rows, composition, this::apply);
            }
            if (traits.uses(Feature.STOPS)) {
                addStops(rows, composition);
            } else if (traits.uses(Feature.MIX)) {
                addMix(rows, composition);
            }
            if (traits.uses(Feature.FORMULAS)) {
                addFormulas(rows, composition);
            }
            if (!designer.settingSpecs().isEmpty()) {
                rows.heading("Settings");
            }
            settings(
                    rows,
                    designer,
                    composition,
                    ScalarSettings.choiceKey(designer).stream().toList());
            if (ScalarRows.holdsFormula(composition)) {
                ScalarRows.addFormulaHelp(rows, composition);
            }
            if (traits.uses(Feature.CHILDREN)) {
                rows.heading("Nested compositions");
                if (!composition.getChildren().isEmpty()) {
                    rows.note("They are under this one in the Outline.");
                }
                rows.button("Add Nested Composition", () -> session().apply(Compositions.addChild(composition)));
            }
        });
    }

    /** It stands above the stops, whose meaning it decides. */
    private void addChoice(Form rows, Composition composition, Contribution<Designer> designer, String key) {
        SettingSpec spec = designer.settingSpecs().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
        rows.choice(
                        spec.label(),
                        ScalarRows.choices(composition, designer),
                        () -> Scalars.choiceOf(composition).orElse(""),
                        choice -> apply(ScalarEdits.choose(composition, choice, bounds(composition))))
                .help(spec.help() + "\nOn the command line: " + key)
                .check(problem(composition, key));
    }

    private void addMix(Form rows, Composition composition) {
        rows.heading("Mix by volume");
        if (composition.getStops().isEmpty()) {
            rows.button(
                    "Add a Mix",
                    () -> apply(StopEdits.addInWidestGap(composition).named("Add Mix")));
        } else {
            materials()
                    .forEach(material -> addShare(
                            rows, material.getName(), composition.getStops().get(0), material));
        }
    }

    private void addStops(Form rows, Composition composition) {
        StopScale scale = StopScale.of(composition);
        rows.heading("Stops");
        List<String> headings = new ArrayList<>();
        headings.add(scale.label() + (scale.unit().isEmpty() ? "" : "\n" + scale.unit()));
        materials().forEach(material -> headings.add(material.getName() + "\n%"));
        headings.add("");
        Form table = rows.table(headings);
        for (Stop stop : composition.getStops()) {
            String row = "Stop " + (composition.getStops().indexOf(stop) + 1);
            table.number(
                            row + " position",
                            "",
                            stop::getPosition,
                            position -> edit("Move Stop", () -> stop.setPosition(position)))
                    .check(problem(stop, "position"))
                    .check(problem(stop, ""));
            materials().forEach(material -> addShare(table, row + " " + material.getName(), stop, material));
            Choices.removeButton(table, "Remove " + row, () -> edit("Remove Stop", () -> EcoreUtil.remove(stop)))
                    .setEnabled(composition.getStops().size() > 1);
        }
        Form buttons = rows.table(List.of("", ""));
        buttons.button("Add Stop", () -> apply(StopEdits.addInWidestGap(composition)));
        if (scale.axis().isPresent()) {
            buttons.button(
                    "Stretch over the Part", () -> apply(Compositions.stretchStops(composition, bounds(composition))));
        } else if (Scalars.kindOf(composition).isPresent()
                || Scalars.choiceOf(composition).isPresent()) {
            buttons.button("Stretch over the Part", () -> stretchOverValues(composition));
        }
    }

    private void stretchOverValues(Composition composition) {
        Tasks.start(
                "Sampling the scalar",
                ScalarRows.range(session(), composition),
                found -> found.filter(range -> range.width() > 0)
                        .ifPresent(range -> DesignSession.of(composition)
                                .ifPresent(owner -> owner.apply(Compositions.stretchStops(composition, range)))));
    }

    private void addShare(Form rows, String label, Stop stop, Material material) {
        int index = materials().indexOf(material);
        Design design = session().design();
        rows.number(
                        label,
                        "%",
                        () -> index < materials().size() ? StopEdits.percentages(stop, design)[index] : 0,
                        percent -> apply(StopEdits.setPercentage(stop, index, percent)))
                .help("Percent by volume. The last other material makes up the difference.")
                .check(problem(stop, "shares"));
    }

    private void addFormulas(Form rows, Composition composition) {
        rows.heading("Fraction of each material");
        for (Material material : materials()) {
            Supplier<Optional<Formula>> formula = () -> Compositions.formulaOf(composition, material);
            rows.text(
                            material.getName(),
                            "",
                            () -> formula.get().map(Formula::getExpression).orElse(""),
                            text -> apply(Compositions.setFormula(composition, material, text)))
                    .check(() ->
                            formula.get().map(known -> problem(known, "").get()).orElse(""));
        }
        ScalarRows.addFormulaHelp(rows, composition);
    }

    private List<Material> materials() {
        return session().design().getMaterials();
    }

    private Box bounds(Composition composition) {
        return PartBounds.of(session(), composition);
    }
}
