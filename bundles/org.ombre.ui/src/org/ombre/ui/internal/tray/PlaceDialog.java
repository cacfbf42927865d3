package org.ombre.ui.internal.tray;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Poses;
import org.ombre.core.edit.Placing;
import org.ombre.core.job.Bed;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Part;
import org.ombre.model.Pose;
import org.ombre.ui.DesignSession;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Labels;

/** Asks for the values of one {@link PlaceCommand}. */
final class PlaceDialog extends Dialog {
    private final PlaceCommand command;
    private final DesignSession session;
    private final List<EObject> chosen;
    private final Answers answers = new Answers();
    private Form form;

    /** Each command reads those that it asks for. */
    static final class Answers {
        final Vector3d vector = new Vector3d();
        int copies = 1;
        double gap = Placing.DEFAULT_GAP;
        boolean isAlone;
        boolean isSeparate;
    }

    /** @param chosen parts and poses; none for everything */
    PlaceDialog(Shell shell, PlaceCommand command, DesignSession session, List<EObject> chosen) {
        super(shell);
        this.command = command;
        this.session = session;
        this.chosen = chosen;
        chosen.forEach(element -> answers.copies =
                Math.max(answers.copies, Elements.partOf(element).getPoses().size()));
    }

    Answers answers() {
        return answers;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(command.title);
        Composite area = (Composite) super.createDialogArea(parent);
        form = new Form(area);
        ((GridData) form.body().getLayoutData()).widthHint = 420;
        switch (command) {
            case TURN -> addVector("Turns " + names() + " about the centre of its bounds.", "About ", "°");
            case MOVE -> addVector("Moves " + names() + " on the tray.", "In ", "mm");
            case COPIES -> {
                form.note("Sets how many there are of " + names() + ". New copies go beside the first.");
                form.number("Copies in all", "", () -> answers.copies, this::setCopies);
                addGap();
            }
            default -> {
                form.note("Packs all parts " + bed() + ".");
                addGap();
            }
        }
        if (session.design().getParts().stream()
                        .filter(part -> !part.isHelper())
                        .count()
                > 1) {
            addBond();
        }
        form.body().addListener(SWT.Modify, event -> getShell().pack());
        return area;
    }

    @Override
    protected void okPressed() {
        Form.commitTyping();
        if (form.isValid()) {
            super.okPressed();
        }
    }

    private void addVector(String note, String label, String unit) {
        form.note(note + " Its grading goes with it.");
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            form.number(
                    label + "xyz".charAt(axis),
                    unit,
                    () -> answers.vector.get(along),
                    value -> answers.vector.setComponent(along, value));
        }
    }

    private void addBond() {
        if (chosen.isEmpty() || command == PlaceCommand.ARRANGE) {
            form.flag("Separate", () -> answers.isSeparate, separate -> answers.isSeparate = separate)
                    .help("Takes every part by itself. Otherwise parts that touch stay together.");
        } else {
            form.flag("Alone", () -> answers.isAlone, alone -> answers.isAlone = alone)
                    .help("Takes " + names() + " away from the parts that it touches, which otherwise move with it.");
        }
    }

    private void addGap() {
        form.number("Gap", "mm", () -> answers.gap, gap -> {
            Placing.requireGap(gap);
            answers.gap = gap;
        });
    }

    private void setCopies(double count) {
        if (count != Math.rint(count)) {
            throw new InputException("give a whole number");
        }
        Placing.requireCopies((int) count);
        answers.copies = (int) count;
    }

    private String names() {
        if (chosen.size() > 3) {
            return "each of the " + chosen.size() + " selected";
        }
        return chosen.isEmpty()
                ? "each part"
                : chosen.stream().map(PlaceDialog::name).collect(Collectors.joining(" and "));
    }

    private static String name(EObject element) {
        Part part = Elements.partOf(element);
        return "'"
                + (element instanceof Pose pose
                        ? Poses.copyName(part, part.getPoses().indexOf(pose))
                        : part.getName()) + "'";
    }

    private String bed() {
        return session.jobSetup()
                .flatMap(JobSetup::bed)
                .map(Bed::space)
                .map(space -> "on the bed of the current job, whose build volume is " + Labels.size(space))
                .orElse("from the origin, since the current job states no bed");
    }
}
