package org.ombre.core.design;

import java.util.BitSet;
import java.util.Optional;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.shape.Shape;
import org.ombre.model.Configurable;
import org.ombre.model.Part;

/**
 * What a {@link ScalarKind} works from. It is the same whether the scalar is a named one or a composition's own.
 *
 * @since 1.2
 */
public final class ScalarInput {
    private final Evaluator evaluator;
    private final Part part;
    private final Configurable owner;
    private final Settings settings;

    ScalarInput(Evaluator evaluator, Part part, Configurable owner, Settings settings) {
        this.evaluator = evaluator;
        this.part = part;
        this.owner = owner;
        this.settings = settings;
    }

    /** Those that the kind declares. */
    public Settings settings() {
        return settings;
    }

    /** Of the part, where it is graded. */
    public Shape shape() {
        return evaluator.shape(part);
    }

    /** The other part that is chosen, for a kind that uses {@code body}. */
    public Optional<Shape> body() {
        return Scalars.bodyOf(owner).map(evaluator::shape);
    }

    /**
     * The skin's triangles on the chosen faces, for a kind that uses {@code faces}.
     *
     * @throws InputException if a face is lost
     */
    public BitSet faces() {
        return FaceChoices.triangles(Scalars.facesOf(owner), shape());
    }

    /** For a setting that has {@code holds="formula"}. */
    public FormulaScope formulas() {
        return evaluator.scalars(part).scope();
    }

    /** Reports a warning about this scalar. */
    public void warn(String message) {
        work().report(Problem.warning(Elements.describe(owner) + ": " + message).about(owner));
    }

    public Work work() {
        return evaluator.work();
    }
}
