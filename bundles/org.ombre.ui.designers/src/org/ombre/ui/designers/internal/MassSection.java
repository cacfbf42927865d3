package org.ombre.ui.designers.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Label;
import org.joml.Vector3dc;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Totals;
import org.ombre.core.io.Numbers;
import org.ombre.model.Design;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** The design's volume and mass by material, and its centre of mass. */
public final class MassSection extends ElementSection<Design> {
    private static final int DIGITS = 4;

    private final LatestTask weighing = new LatestTask("Weighing");
    private GradedDesign weighed;
    private Totals totals;

    public MassSection() {
        super(Design.class);
    }

    @Override
    protected Object structure(Design design) {
        return List.of(
                session().graded(),
                session().graded().filter(graded -> graded == weighed).isPresent());
    }

    @Override
    protected void fill(Form rows, Design design) {
        GradedDesign graded =
                session().graded().isPresent() ? session().graded().get() : null;
        Label note = rows.note(
                graded == null
                        ? "There is nothing to weigh yet."
                        : graded == weighed ? "Of all that is printed." : "Weighing…");
        session().listen(note, change -> {
            if (change == DesignSession.Change.GRADED && note.isVisible()) {
                note.getDisplay().asyncExec(this::refresh);
            }
        });
        if (graded != null && graded == weighed) {
            show(rows, graded.materials(), totals);
        } else if (graded != null) {
            weighing.submit(
                    work -> Totals.of(graded, work),
                    result -> {
                        weighed = graded;
                        totals = result;
                        refresh();
                    },
                    failure -> Tasks.showFailure("Weighing", failure));
        }
    }

    @Override
    public void dispose() {
        weighing.cancel();
        super.dispose();
    }

    private static void show(Form rows, List<BaseMaterial> materials, Totals totals) {
        Vector3dc centre = totals.centreOfMass();
        double total = totals.volume();
        rows.value("Volume", () -> Numbers.rounded(total, DIGITS) + " mm³");
        rows.value("Mass", () -> grams(totals.mass()));
        rows.value("Centre of mass", () -> Numbers.point(centre) + " mm");
        if (totals.mass().isEmpty()) {
            rows.note("Give each material a density. Until then, the centre takes them all as equal.");
        }
        rows.heading("By material");
        for (int index = 0; index < materials.size(); index++) {
            BaseMaterial material = materials.get(index);
            double volume = totals.volumes().get(index);
            OptionalDouble mass = material.mass(volume);
            rows.value(
                    material.name(),
                    () -> Numbers.rounded(volume, DIGITS) + " mm³ (" + Numbers.rounded(100 * volume / total, 3) + "%)"
                            + (mass.isPresent() ? ", " + grams(mass) : ""));
        }
    }

    private static String grams(OptionalDouble mass) {
        return mass.isPresent() ? Numbers.rounded(mass.getAsDouble(), DIGITS) + " g" : "unknown";
    }
}
