package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Poses;
import org.ombre.core.internal.tray.Spacing;
import org.ombre.core.internal.tray.Tray;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Design;
import org.ombre.model.Part;

/**
 * Puts together one edit of where parts lie on the tray. Its steps are taken in the order in which they are asked for. It
 * changes poses only, so every point of a part keeps its material.
 *
 * <p>Parts that touch or overlap are one assembly, and move as one. Each assembly is turned, laid flat and copied by itself.
 *
 * @since 1.2
 */
public final class Placing {
    /** Between neighbours, in mm. */
    public static final double DEFAULT_GAP = 5;

    private static final double MAX_GAP = 10_000;

    private final Design design;
    private final Lazy<Spacing> spacing;
    private final List<Consumer<Tray>> steps = new ArrayList<>();
    private List<EObject> chosen = List.of();
    private Tray.Bond bond = Tray.Bond.TOUCHING;
    private boolean resets;
    private double gap = DEFAULT_GAP;
    private String label = "Place";

    /** @param job asked only if parts must be laid out, for its bed and its pitch */
    public Placing(Design design, Supplier<JobSetup> job) {
        this.design = design;
        spacing = new Lazy<>(() -> Spacing.of(job.get(), gap));
    }

    /**
     * Places only these, and not everything.
     *
     * @param elements parts, for all their copies, and poses, for one copy each
     * @param alone whether they leave behind the other parts that they touch
     */
    public Placing only(List<? extends EObject> elements, boolean alone) {
        for (EObject element : elements) {
            if (Elements.partOf(element).isHelper()) {
                throw new InputException(Elements.describe(Elements.partOf(element))
                        + " is a helper, which is not printed and has no place on the tray; to move it within the"
                        + " model, change its placement");
            }
        }
        chosen = List.copyOf(elements);
        bond = alone ? Tray.Bond.CHOSEN_ALONE : Tray.Bond.TOUCHING;
        return this;
    }

    /** Takes every part by itself, whatever it touches. Call it after {@link #only}. */
    public Placing separately() {
        bond = Tray.Bond.NONE;
        return this;
    }

    /** The least distance between the bounds of neighbours that are laid out, in mm. */
    public Placing gap(double millimetres) {
        requireGap(millimetres);
        gap = millimetres;
        return this;
    }

    /** Before any other step, drops all poses of the parts, which leaves one of each where it was modelled. */
    public Placing reset() {
        resets = true;
        label = "Reset Poses";
        return this;
    }

    /** About the centre of the bounds: about x, then y, then z, in degrees. */
    public Placing turn(Vector3dc degrees) {
        return step("Turn", tray -> tray.turn(Poses.turn(degrees.x(), degrees.y(), degrees.z())));
    }

    public Placing move(Vector3dc by) {
        Vector3d own = new Vector3d(by);
        if (!(own.length() <= Poses.MAX_MOVE)) {
            throw new InputException("a move must be at most " + (long) Poses.MAX_MOVE + " mm");
        }
        return step("Move", tray -> tray.move(own));
    }

    /** Turns onto a large face on which the part stands firm, and rests that on the bed. */
    public Placing layFlat() {
        return step("Lay Flat", Tray::layFlat);
    }

    /** Rests on the bed, without turning. */
    public Placing drop() {
        return step("Drop to Bed", Tray::drop);
    }

    /** So many in all. New ones go beside the first, clear of everything else. */
    public Placing copies(int count) {
        requireCopies(count);
        return step("Set Copies", tray -> tray.setCopies(count, spacing.get()));
    }

    /** Packs everything, chosen or not, on the job's bed. The edit fails if that cannot be done. */
    public Placing arrange() {
        return step("Arrange", tray -> tray.arrange(spacing.get()));
    }

    public Edit edit() {
        return Edit.of(label, this::place);
    }

    /** @throws InputException if {@link #gap} would refuse it */
    public static void requireGap(double millimetres) {
        if (!(millimetres > 0 && millimetres <= MAX_GAP)) {
            throw new InputException("the gap must be more than 0, and at most " + (int) MAX_GAP + " mm");
        }
    }

    /** @throws InputException if {@link #copies} would refuse it */
    public static void requireCopies(int count) {
        if (count < 1 || count > Poses.MAX_COPIES) {
            throw new InputException("the number of copies must be from 1 to " + Poses.MAX_COPIES);
        }
    }

    private Placing step(String name, Consumer<Tray> step) {
        label = name;
        steps.add(step);
        return this;
    }

    private void place(Work work) {
        if (design.getParts().stream().allMatch(Part::isHelper)) {
            throw new InputException("the design has no part to print");
        }
        List<? extends EObject> placed = chosen;
        if (resets) {
            List<Part> parts = chosen.isEmpty() || bond != Tray.Bond.TOUCHING
                    ? chosen.stream().map(Elements::partOf).toList()
                    : new Tray(design, chosen, bond, work).chosenParts();
            (parts.isEmpty() ? design.getParts() : parts)
                    .forEach(part -> part.getPoses().clear());
            placed = parts;
        }
        // A reset alone reads no shape, and so works on a design whose files are missing.
        if (!steps.isEmpty()) {
            Tray tray = new Tray(design, placed, bond, work);
            steps.forEach(step -> step.accept(tray));
            tray.finish(spacing);
        }
    }
}
