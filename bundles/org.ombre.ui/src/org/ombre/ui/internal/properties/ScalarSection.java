package org.ombre.ui.internal.properties;

import java.util.List;
import java.util.function.Consumer;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Scalars;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.ScalarEdits;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.scalar.SampledRange;
import org.ombre.core.scalar.StopScale;
import org.ombre.model.Part;
import org.ombre.model.Scalar;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** A named scalar: its kind with that kind's settings, and the values that it takes in the part. */
public final class ScalarSection extends ElementSection<Scalar> {
    private final LatestTask sampling = new LatestTask("Sampling the scalar");
    private String range = "";

    public ScalarSection() {
        super(Scalar.class);
    }

    @Override
    protected Object structure(Scalar scalar) {
        return List.of(
                scalar.getKind(),
                Elements.partOf(scalar).getScalars().stream()
                        .filter(other -> other != scalar)
                        .map(Scalar::getName)
                        .toList(),
                session().design().getParts().stream().map(Part::getName).toList());
    }

    @Override
    protected void fill(Form rows, Scalar scalar) {
        rows.text("Name", "", scalar::getName, name -> apply(Names.rename(scalar, name)))
                .help("Formulas and gradings refer to it by this name, and follow when it changes.")
                .check(problem(scalar, "name"));
        rows.choice(
                        "Kind",
                        Choices.of(ExtensionPoint.SCALARS),
                        scalar::getKind,
                        id -> apply(ScalarEdits.changeKind(scalar, ExtensionPoint.SCALARS.get(id))))
                .check(problem(scalar, "kind"))
                .check(problem(scalar, ""));
        ExtensionPoint.SCALARS.find(scalar.getKind()).ifPresent(kind -> {
            rows.note(kind.description());
            if (Scalars.reads(scalar, Feature.BODY)) {
                ScalarRows.addBody(rows, scalar, this::apply);
            }
            settings(rows, kind, scalar);
            addRange(rows, scalar);
            if (ScalarRows.holdsFormula(scalar)) {
                ScalarRows.addFormulaHelp(rows, scalar);
            }
        });
    }

    @Override
    public void dispose() {
        sampling.cancel();
        super.dispose();
    }

    private void addRange(Form rows, Scalar scalar) {
        range = "…";
        FormField field = rows.value("In the part", () -> range).help("From samples, so a narrow peak can be missed.");
        Consumer<String> show = text -> {
            if (!field.control().isDisposed()) {
                range = text;
                rows.refresh();
                field.control().requestLayout();
            }
        };
        Runnable sample = () -> {
            String unit = StopScale.of(scalar).unit();
            sampling.submit(
                    ScalarRows.range(session(), scalar),
                    found -> show.accept(found.map(values -> SampledRange.describe(values, unit))
                            .orElse("unknown")),
                    failure -> show.accept("unknown")); // The session reports what is wrong.
        };
        session().listen(field.control(), change -> {
            boolean mayDiffer = change == DesignSession.Change.MODEL || change == DesignSession.Change.GRADED;
            if (mayDiffer && DesignSession.of(scalar).isPresent()) {
                sample.run();
            }
        });
        sample.run();
    }
}
