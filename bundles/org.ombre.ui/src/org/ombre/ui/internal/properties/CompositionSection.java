package org.ombre.ui.internal.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.edit.Compositions;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.formula.Expression;
import org.ombre.core.scalar.StopScale;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Stop;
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
                StopScale.of(composition).axis().isPresent(),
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
            if (traits.uses(Feature.BODY)) {
                addBody(rows, composition);
            }

            if (traits.uses(Feature.STOPS)) {
                addStops(rows, composition, traits);
            } else if (traits.uses(Feature.MIX)) {
                addMix(rows, composition);
            }
            if (traits.uses(Feature.FORMULAS)) {
                addFormulas(rows, composition);
            }
            if (!designer.settingSpecs().isEmpty()) {
                rows.heading("Settings");
            }
            settings(rows, designer, composition);
            if (traits.uses(Feature.CHILDREN)) {
                rows.heading("Nested compositions");
                if (!composition.getChildren().isEmpty()) {
                    rows.note("They are under this one in the Outline.");
                }
                rows.button("Add Nested Composition", () -> session().apply(Compositions.addChild(composition)));
            }
        });
    }

    private void addBody(Form rows, Composition composition) {
        List<Part> parts = session().design().getParts();
        Map<String, String> names = new LinkedHashMap<>(Map.of("", "None"));
        parts.forEach(part -> names.put(part.getName(), part.getName()));
        rows.choice(
                        "Body",
                        names,
                        () -> composition.getBody() == null
                                ? ""
                                : composition.getBody().getName(),
                        name -> edit("Choose Body", () -> {
                            composition.setBody(null);
                            parts.stream()
                                    .filter(part -> part.getName().equals(name))
                                    .findFirst()
                                    .ifPresent(composition::setBody);
                        }))
                .help("To bring in a shape that is not printed, use Design > Add Helper Part.");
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

    private void addStops(Form rows, Composition composition, DesignerTraits traits) {
        rows.heading("Stops");
        List<String> headings = new ArrayList<>();
        headings.add(traits.stopLabel() + (traits.stopUnit().isEmpty() ? "" : "\n" + traits.stopUnit()));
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
        if (StopScale.of(composition).axis().isPresent()) {
            buttons.button(
                    "Stretch over the Part", () -> apply(Compositions.stretchStops(composition, bounds(composition))));
        }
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
        rows.note("Functions: " + String.join(", ", Expression.functionNames()) + ".");
    }

    private List<Material> materials() {
        return session().design().getMaterials();
    }

    private Box bounds(Composition composition) {
        return PartBounds.of(session(), composition);
    }
}
