package org.ombre.ui.internal.tray;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.design.Poses;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.model.ModelPackage;
import org.ombre.model.Pose;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.edits.PartBounds;

/** One copy's pose. It is shown as a turn about the part's centre and a move of that centre, so a turn leaves it in place. */
public final class PoseSection extends ElementSection<Pose> {
    private static final List<EAttribute> ANGLES = List.of(
            ModelPackage.Literals.POSE__ROTATE_X,
            ModelPackage.Literals.POSE__ROTATE_Y,
            ModelPackage.Literals.POSE__ROTATE_Z);
    private static final int DECIMALS = 6;

    public PoseSection() {
        super(Pose.class);
    }

    @Override
    protected void fill(Form rows, Pose pose) {
        rows.note("From where the part is modelled, this copy is turned about its centre and then moved."
                + " Typing here leaves behind the parts that it touches; the buttons take them along.");
        for (int axis = 0; axis < 3; axis++) {
            EAttribute angle = ANGLES.get(axis);
            rows.text(
                    "Turn about " + "xyz".charAt(axis),
                    "°",
                    () -> Numbers.decimals((Double) pose.eGet(angle), DECIMALS),
                    text -> edit("Turn", () -> {
                        Vector3d move = move(pose);
                        pose.eSet(angle, Numbers.parse(text));
                        setMove(pose, move);
                    }));
        }
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            rows.text(
                            "Move in " + "xyz".charAt(axis),
                            "mm",
                            () -> Numbers.decimals(move(pose).get(along), DECIMALS),
                            text -> edit(
                                    "Move", () -> setMove(pose, move(pose).setComponent(along, Numbers.parse(text)))))
                    .check(problem(pose, "xyz".substring(axis, axis + 1)));
        }
        TraySection.addCommands(rows, session());
    }

    private Vector3d move(Pose pose) {
        return Poses.matrix(pose).transformPosition(centre(pose)).sub(centre(pose));
    }

    private void setMove(Pose pose, Vector3dc move) {
        Vector3d further = move.sub(move(pose), new Vector3d());
        Poses.set(pose, new Matrix4x3d().translation(further).mul(Poses.matrix(pose)));
    }

    private Vector3d centre(Pose pose) {
        Box box = PartBounds.of(session(), pose);
        return new Vector3d(box.centre(0), box.centre(1), box.centre(2));
    }
}
