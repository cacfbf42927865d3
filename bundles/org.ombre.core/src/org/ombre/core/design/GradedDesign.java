package org.ombre.core.design;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ombre.core.Work;
import org.ombre.core.field.Field;
import org.ombre.core.internal.solids.SolidCache;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.geometry.Solid;
import org.ombre.model.Design;
import org.ombre.model.Part;

/**
 * An evaluated design. Immutable and thread-safe.
 *
 * @param parts the printed ones, at least one: a copy for each pose, in the tray's coordinates. Where they overlap, the
 *     later wins.
 * @param source the model that it was made from; to be read, not changed
 */
public record GradedDesign(String name, List<BaseMaterial> materials, List<GradedPart> parts, Design source) {
    /**
     * Reads the parts and runs the designers. The design must not change afterwards: an editor passes a {@link
     * DesignFiles#snapshot}. Warnings go to {@code work}.
     *
     * @throws InputException for the first error, tied to its element
     */
    public static GradedDesign of(Design design, Work work) {
        return new Evaluator(design, work).evaluate();
    }

    /** One part's shape where it is modelled, before any pose, whatever state the rest of its design is in. */
    public static Shape shapeOf(Part part, Work work) {
        return new Evaluator(Elements.designOf(part), work).shape(part);
    }

    public Box bounds() {
        return parts.stream().map(part -> part.shape().bounds()).reduce(Box.EMPTY, Box::union);
    }

    /** All that is printed, with overlaps counted once. Slow if parts touch. */
    public Solid solid(Work work) {
        return SolidCache.union(parts.stream().map(part -> part.shape().solid()).toList(), work);
    }

    /**
     * Of all that is printed, in mm³, with overlaps counted once. It makes no mesh of a part that has none.
     *
     * @since 1.2
     */
    public double volume(Work work) {
        return Bulk.of(shapes(), work).volume();
    }

    /**
     * Those of the {@link #parts}, in their order.
     *
     * @since 1.2
     */
    public List<Shape> shapes() {
        return parts.stream().map(GradedPart::shape).toList();
    }

    /** The part that is printed at a point. */
    public Optional<GradedPart> partAt(double x, double y, double z) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i).shape().contains(x, y, z)) {
                return Optional.of(parts.get(i));
            }
        }
        return Optional.empty();
    }

    /** The exact fractions at a point; empty outside. */
    public Optional<double[]> fractionsAt(double x, double y, double z) {
        return partAt(x, y, z).map(part -> {
            double[] fractions = new double[materials.size()];
            part.field().fractionsAt(x, y, z, fractions);
            return fractions;
        });
    }

    /** @since 1.2 */
    public List<String> materialNames() {
        return materials.stream().map(BaseMaterial::name).toList();
    }

    /**
     * With each original's field replaced by what a function makes of it, once for all its copies.
     *
     * @since 1.2
     */
    public GradedDesign withFields(UnaryOperator<Field> change) {
        return regraded(original -> change.apply(original.field()));
    }

    /**
     * As {@link #withFields}, for a function that needs the whole original.
     *
     * @since 1.2
     */
    public GradedDesign regraded(Function<GradedPart, Field> grading) {
        Map<GradedPart, GradedPart> changed = new IdentityHashMap<>();
        originals().forEach(original -> changed.put(original, original.withField(grading.apply(original))));
        return withParts(parts.stream()
                .map(part -> part.withOriginal(changed.get(part.original())))
                .toList());
    }

    /**
     * Each printed part once, in the design's coordinates.
     *
     * @since 1.2
     */
    public List<GradedPart> originals() {
        Set<GradedPart> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return parts.stream().map(GradedPart::original).filter(seen::add).toList();
    }

    /**
     * The design as it was modelled, without its poses.
     *
     * @since 1.2
     */
    public GradedDesign unposed() {
        return withParts(originals());
    }

    public GradedDesign withParts(List<GradedPart> others) {
        return new GradedDesign(name, materials, List.copyOf(others), source);
    }
}
