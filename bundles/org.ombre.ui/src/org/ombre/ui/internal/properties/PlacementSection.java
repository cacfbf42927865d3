package org.ombre.ui.internal.properties;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.model.ModelFactory;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Placement;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** Where a part stands within the model, before it is graded. */
public final class PlacementSection extends ElementSection<Part> {
    private static final Placement UNMOVED = ModelFactory.eINSTANCE.createPlacement();

    public PlacementSection() {
        super(Part.class);
    }

    @Override
    protected void fill(Form rows, Part part) {
        rows.note(
                "Before it is graded, the part is scaled, turned about x, y and z, and moved. A grading by coordinates stays behind: to place the part for printing, use the tab Tray.");
        add(rows, part, "Scale", "", ModelPackage.Literals.PLACEMENT__SCALE).check(problem(part, "scale"));
        add(rows, part, "Turn about x", "°", ModelPackage.Literals.PLACEMENT__ROTATE_X);
        add(rows, part, "Turn about y", "°", ModelPackage.Literals.PLACEMENT__ROTATE_Y);
        add(rows, part, "Turn about z", "°", ModelPackage.Literals.PLACEMENT__ROTATE_Z);
        add(rows, part, "Move in x", "mm", ModelPackage.Literals.PLACEMENT__X);
        add(rows, part, "Move in y", "mm", ModelPackage.Literals.PLACEMENT__Y);
        add(rows, part, "Move in z", "mm", ModelPackage.Literals.PLACEMENT__Z).check(problem(part, "placement"));
        rows.button("Reset", () -> edit("Reset Placement", () -> part.setPlacement(null)));
    }

    private FormField add(Form rows, Part part, String label, String unit, EAttribute attribute) {
        return rows.number(
                label,
                unit,
                () -> (Double) placement(part).eGet(attribute),
                value -> edit("Place Part", () -> {
                    Placement changed = EcoreUtil.copy(placement(part));
                    changed.eSet(attribute, value);
                    part.setPlacement(EcoreUtil.equals(changed, UNMOVED) ? null : changed);
                }));
    }

    private static Placement placement(Part part) {
        return Objects.requireNonNullElse(part.getPlacement(), UNMOVED);
    }
}
