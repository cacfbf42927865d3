package org.ombre.core.design;

import java.util.Comparator;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ScalarField;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.shape.Shape;
import org.ombre.model.Composition;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Stop;

/** What a {@link Designer} works from: one composition, in its part. */
public final class DesignerInput {
    private final Evaluator evaluator;
    private final Part part;
    private final Composition composition;
    private final Settings settings;

    DesignerInput(Evaluator evaluator, Part part, Composition composition, Settings settings) {
        this.evaluator = evaluator;
        this.part = part;
        this.composition = composition;
        this.settings = settings;
    }

    /** To be read, not changed. */
    public Composition composition() {
        return composition;
    }

    public Settings settings() {
        return settings;
    }

    public List<BaseMaterial> materials() {
        return evaluator.materials();
    }

    /** Of the part that is being filled. */
    public Shape shape() {
        return evaluator.shape(part);
    }

    /** Of any part of the design, such as the composition's helper body. */
    public Shape shapeOf(Part other) {
        return evaluator.shape(other);
    }

    /**
     * The scalar that the designer declares: that of its attribute {@code scalar}, or the one that the user has chosen in
     * its setting with {@code holds="scalar"}.
     *
     * @throws InputException if it cannot be made
     * @since 1.2
     */
    public ScalarField scalar() {
        return evaluator.scalars(part).of(composition);
    }

    /**
     * For formulas that can name the part's scalars.
     *
     * @since 1.2
     */
    public FormulaScope formulas() {
        return evaluator.scalars(part).scope();
    }

    /** The field of a composition within this one. */
    public Field fieldOf(Composition child) {
        return evaluator.field(part, child);
    }

    /** The input of a composition within this one, for a designer that reads its children itself. */
    public DesignerInput inputOf(Composition child) {
        return evaluator.input(part, child);
    }

    /** A stop's fractions, in the design's order of materials. */
    public double[] mix(Stop stop) {
        return Mixes.fractions(stop, evaluator.design());
    }

    /** The stops by rising position; those at one position keep their order. */
    public List<Stop> stops() {
        return composition.getStops().stream()
                .sorted(Comparator.comparingDouble(Stop::getPosition))
                .toList();
    }

    /** The stops, joined in the shape that the settings choose; see {@link Profiles}. */
    public Profile profile() {
        return Profiles.of(composition);
    }

    /** The stops, joined by straight lines. */
    public Profile linearProfile() {
        return new Profile(
                stops().stream().mapToDouble(Stop::getPosition).toArray(),
                stops().stream().map(this::mix).toArray(double[][]::new));
    }

    /** A material's place in fractions. */
    public int indexOf(Material material) {
        return evaluator.design().getMaterials().indexOf(material);
    }

    /** Reports a warning about this composition. */
    public void warn(String message) {
        work().report(Problem.warning(Elements.describe(composition) + ": " + message)
                .about(composition));
    }

    public Work work() {
        return evaluator.work();
    }
}
