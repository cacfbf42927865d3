package org.ombre.ui.toolpaths.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.Mixes;
import org.ombre.core.edit.ContourEdits;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.formula.Expression;
import org.ombre.core.io.Numbers;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Stop;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.model.contours.ControlFunction;
import org.ombre.model.contours.ControlKind;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** The mixes and the control functions of a contour. */
public final class AssignmentSection extends ElementSection<ContourAssignment> {
    private static final String NONE = "none";

    public AssignmentSection() {
        super(ContourAssignment.class);
    }

    @Override
    protected Object structure(ContourAssignment assignment) {
        return Arrays.asList(
                List.copyOf(assignment.getStops()),
                session().design().getMaterials().stream()
                        .map(Material::getName)
                        .toList(),
                assignment.getAlongZ(),
                assignment.getAcross());
    }

    @Override
    protected void fill(Form rows, ContourAssignment assignment) {
        rows.text("Name", "", assignment::getName, name -> edit("Rename", () -> assignment.setName(name)));
        rows.value("Assigned at", () -> Numbers.point(assignment.getX(), assignment.getY(), assignment.getZ()));
        rows.heading("Along z");
        addStops(rows, assignment);
        addFunction(rows, "Position", "The height ratio r", assignment.getAlongZ(), assignment::setAlongZ);
        rows.heading("Across x and y");
        addFunction(rows, "Share", "By inverse distance", assignment.getAcross(), assignment::setAcross);
        rows.note(
                "Along z, r runs from 0 in the contour's first layer to 1 in its last. Across, it is 0 on this contour and 1 on the others.");
        rows.button("Remove Assignment", () -> edit("Remove Assignment", () -> EcoreUtil.remove(assignment)));
    }

    private void addStops(Form rows, ContourAssignment assignment) {
        Design design = session().design();
        String names = design.getMaterials().stream().map(Material::getName).collect(Collectors.joining(" : "));
        Form table = rows.table(List.of("Position", names, ""));
        for (Stop stop : assignment.getStops()) {
            String row = "Stop " + (assignment.getStops().indexOf(stop) + 1);
            table.number(
                    row + " position",
                    "",
                    stop::getPosition,
                    position -> edit("Move Stop", () -> stop.setPosition(position)));
            table.text(row + " mix", "", () -> Mixes.text(stop, design), text -> apply(StopEdits.setMix(stop, text)))
                    .help("Parts by volume, such as 25:75.");
            table.button("Remove", () -> edit("Remove Stop", () -> EcoreUtil.remove(stop)))
                    .setEnabled(assignment.getStops().size() > 1);
        }
        rows.button("Add Stop", () -> apply(ContourEdits.addStop(assignment)));
    }

    private void addFunction(
            Form rows, String label, String otherwise, ControlFunction function, Consumer<ControlFunction> set) {
        Map<String, String> kinds = new LinkedHashMap<>();
        kinds.put(NONE, otherwise);
        kinds.put(ControlKind.CONSTANT.getLiteral(), "Constant: \u03bc");
        kinds.put(ControlKind.LINEAR.getLiteral(), "Linear: \u03bc r + \u03bb");
        kinds.put(ControlKind.SINE.getLiteral(), "Sine: \u03bc sin(\u03bb r)");
        kinds.put(ControlKind.FORMULA.getLiteral(), "Formula in r");
        boolean falls = label.equals("Share");
        rows.choice(
                label,
                kinds,
                () -> function == null ? NONE : function.getKind().getLiteral(),
                kind -> edit(
                        "Change Control Function",
                        () -> set.accept(
                                kind.equals(NONE) ? null : ContourEdits.newFunction(ControlKind.get(kind), falls))));
        if (function != null && function.getKind() == ControlKind.FORMULA) {
            rows.text(label + " formula", "", function::getExpression, text -> {
                Expression.parse(text, List.of("r"));
                edit("Change Control Function", () -> function.setExpression(text));
            });
        } else if (function != null) {
            rows.number(
                    label + " \u03bc",
                    "",
                    function::getMu,
                    mu -> edit("Change Control Function", () -> function.setMu(mu)));
            if (function.getKind() != ControlKind.CONSTANT) {
                rows.number(
                        label + " \u03bb",
                        "",
                        function::getLambda,
                        lambda -> edit("Change Control Function", () -> function.setLambda(lambda)));
            }
        }
    }
}
