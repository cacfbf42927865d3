package org.ombre.core.edit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Bodies;
import org.ombre.core.design.Elements;
import org.ombre.core.design.EmbeddedComposition;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.shape.AssignedMaterials;
import org.ombre.core.shape.AssignedMaterials.Share;
import org.ombre.core.shape.SeparateBody;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Part;

/**
 * The materials that a part file holds, for a new design: those of its {@link EmbeddedComposition}, or else those that it
 * {@link AssignedMaterials assigns} to its bodies. Immutable.
 *
 * @since 1.2
 */
public final class FileMaterials {
    /** For bodies that have no material, in a file where others have. */
    private static final List<Share> UNASSIGNED = List.of(new Share("Unassigned", AssignedMaterials.NONE, 1));

    private final List<BaseMaterial> materials;
    /** By the body's name; empty for an embedded composition. */
    private final Map<String, List<Share>> mixes;

    private final List<String> painted;

    private FileMaterials(List<BaseMaterial> materials, Map<String, List<Share>> mixes, List<String> painted) {
        this.materials = materials;
        this.mixes = mixes;
        this.painted = painted;
    }

    /** @throws InputException if the file cannot be read */
    public static Optional<FileMaterials> of(ShapeSource source, Work work) {
        return Shapes.extra(source, EmbeddedComposition.class, work)
                .map(embedded -> new FileMaterials(embedded.materials(), Map.of(), List.of()))
                .or(() -> Shapes.extra(source, AssignedMaterials.class, work)
                        .flatMap(assigned -> ofBodies(assigned, Shapes.separateBodies(source, work))));
    }

    /** In the file's order. Those that no body has are left out. */
    public List<BaseMaterial> materials() {
        return materials;
    }

    /** Whether each body has one mix throughout. */
    public boolean isByBody() {
        return !mixes.isEmpty();
    }

    /** Adds the materials to a design that has none yet. */
    public void addMaterialsTo(Design design) {
        EmbeddedComposition.add(materials, design);
    }

    /**
     * Parts with the file's composition, to take the place of a part of a design: one for each body if their mixes
     * differ. The design is not changed.
     *
     * @throws InputException if the design's materials cannot be matched with the file's
     */
    public List<Part> graded(Part part, Work work) {
        if (!isByBody()) {
            Part copy = EcoreUtil.copy(part);
            copy.setComposition(Grading.named(Grading.EMBEDDED).newComposition());
            return List.of(copy);
        }
        Design design = Elements.designOf(part);
        int[] places = EmbeddedComposition.placesAmong(
                materials, design.getMaterials().stream().map(Material::getName).toList());
        List<String> names = materials.stream().map(BaseMaterial::name).toList();
        BiConsumer<List<Share>, Part> assign = (mix, each) -> {
            double[] amounts = new double[design.getMaterials().size()];
            double sum = mix.stream().mapToDouble(Share::amount).sum();
            mix.forEach(share -> amounts[places[names.indexOf(share.material())]] += 100 * share.amount() / sum);
            Composition composition = Grading.named(Grading.MIX).newComposition();
            composition.getStops().add(Mixes.stop(design, 0, amounts));
            each.setComposition(composition);
        };
        List<Part> parts;
        if (mixes.values().stream().distinct().count() == 1) {
            parts = List.of(EcoreUtil.copy(part));
            assign.accept(mixes.values().iterator().next(), parts.get(0));
        } else {
            parts = Bodies.split(
                    part, (body, each) -> assign.accept(mixes.get(body.name()), each), work.reportingTo(problem -> {}));
        }
        if (!painted.isEmpty()) {
            work.warn("the surface of '" + painted.get(0) + "'"
                    + (painted.size() > 1 ? " and " + (painted.size() - 1) + " more bodies" : "")
                    + " has several materials; a body takes the one that covers most of it");
        }
        return parts;
    }

    private static Optional<FileMaterials> ofBodies(AssignedMaterials assigned, List<SeparateBody> bodies) {
        if (bodies.stream().allMatch(body -> body.mix() == AssignedMaterials.NONE)) {
            return Optional.empty();
        }
        Map<String, List<Share>> mixes = new HashMap<>();
        bodies.forEach(body -> mixes.put(
                body.name(),
                body.mix() == AssignedMaterials.NONE
                        ? UNASSIGNED
                        : assigned.mixes().get(body.mix())));
        Set<String> used = mixes.values().stream()
                .flatMap(List::stream)
                .map(Share::material)
                .collect(Collectors.toSet());
        Map<String, BaseMaterial> materials = new LinkedHashMap<>();
        Stream.concat(assigned.mixes().stream(), Stream.of(UNASSIGNED))
                .flatMap(List::stream)
                .filter(share -> used.contains(share.material()))
                .forEach(share -> materials.putIfAbsent(
                        share.material(), new BaseMaterial(share.material(), share.color(), 0, Map.of())));
        List<String> painted = bodies.stream()
                .filter(SeparateBody::isPainted)
                .map(SeparateBody::name)
                .toList();
        return Optional.of(new FileMaterials(List.copyOf(materials.values()), mixes, painted));
    }
}
