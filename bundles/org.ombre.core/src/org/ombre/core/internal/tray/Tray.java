package org.ombre.core.internal.tray;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Poses;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.model.Part;

/**
 * The copies of a design while they are being placed, some of them chosen. What moves together is settled at the start, so
 * that parts which collide on the way do not stick to each other.
 */
public final class Tray {
    private final Design design;
    private final Work work;
    private final List<Assembly> all = new ArrayList<>();
    private final List<Assembly> chosen = new ArrayList<>();
    private final Set<List<Part>> told = new HashSet<>();
    private final boolean wasLevel;
    private boolean hasTurned;
    private boolean mayHang;
    private boolean mayCollide;

    /** What moves together. */
    public enum Bond {
        /** All that touches. */
        TOUCHING,
        /** The chosen copies leave behind the others that they touch. */
        CHOSEN_ALONE,
        NONE
    }

    /** @param elements parts, for all their copies, and poses; none for everything */
    public Tray(Design design, Collection<? extends EObject> elements, Bond bond, Work work) {
        this.design = design;
        this.work = work;
        List<Copy> copies = design.getParts().stream()
                .filter(part -> !part.isHelper())
                .flatMap(this::copiesOf)
                .toList();
        Set<EObject> named = new HashSet<>(elements);
        Set<Copy> picked = copies.stream()
                .filter(copy -> named.isEmpty() || named.contains(copy.part()) || named.contains(copy.pose()))
                .collect(Collectors.toSet());
        copies.stream()
                .collect(Collectors.groupingBy(
                        copy -> bond == Bond.NONE ? copy : bond == Bond.CHOSEN_ALONE && picked.contains(copy),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(share -> all.addAll(Assemblies.of(share, work)));
        all.stream()
                .filter(assembly -> assembly.copies().stream().anyMatch(picked::contains))
                .forEach(chosen::add);
        wasLevel = isLevel();
    }

    /** With those that move with them. */
    public List<Part> chosenParts() {
        return chosen.stream()
                .flatMap(assembly -> assembly.parts().stream())
                .distinct()
                .toList();
    }

    /** Each about the centre of its own bounds. */
    public void turn(Matrix4x3dc turn) {
        chosen.forEach(assembly -> assembly.turn(turn));
        mayHang = true;
        hasTurned = true;
        mayCollide = true;
    }

    public void move(Vector3dc by) {
        chosen.forEach(assembly -> assembly.move(by.x(), by.y(), by.z()));
        mayCollide = true;
    }

    public void layFlat() {
        Map<List<Object>, Matrix4x3dc> turns = new HashMap<>();
        chosen.forEach(
                assembly -> assembly.turn(turns.computeIfAbsent(assembly.form(), key -> assembly.flatTurn(work))));
        hasTurned = true;
        drop();
    }

    /** Rests each on z = 0. */
    public void drop() {
        chosen.forEach(assembly -> assembly.move(0, 0, -assembly.bounds().minZ()));
        mayCollide = true;
    }

    /** Drops the last copies of each chosen part, or adds some beside the first chosen one. */
    public void setCopies(int count, Spacing spacing) {
        spreadOut(() -> spacing);
        tellOfStrangers(chosen);
        List<Part> parts = chosenParts();
        Set<Assembly> surplus = new HashSet<>();
        for (int index = all.size() - 1; index >= 0; index--) {
            Assembly assembly = all.get(index);
            if (assembly.parts().stream().allMatch(part -> parts.contains(part) && countOf(part) > count)) {
                assembly.copies().forEach(Copy::remove);
                surplus.add(assembly);
            }
        }
        all.removeAll(surplus);
        chosen.removeAll(surplus);
        List<Assembly> models = new ArrayList<>(chosen);
        models.sort(Comparator.comparingInt(assembly -> -assembly.copies().size()));
        models.forEach(model -> addCopies(model, count, spacing));
    }

    /** Everything, chosen or not. Without a bed, from the origin on. */
    public void arrange(Spacing spacing) {
        tellOfStrangers(all);
        Layout layout = new Layout(all, spacing, work);
        spacing.bed().ifPresentOrElse(layout::onBed, () -> {
            work.warn(spacing.machine() + " states no bed, so the parts are arranged from the origin, without a limit;"
                    + " give it one with the setting 'rule.build-volume'");
            layout.beside(Box.at(new Vector3d()), List.of());
            all.forEach(assembly -> assembly.move(0, 0, -assembly.bounds().minZ()));
        });
        hasTurned = false;
        mayCollide = false;
    }

    /** Warns of a collision or of parts that a turn has left in the air, and drops each lone pose that changes nothing. */
    public void finish(Supplier<Spacing> spacing) {
        spreadOut(spacing);
        if (mayCollide) {
            collision(all)
                    .ifPresent(names -> work.warn(names + " touch or overlap on the tray, and would be printed as one"
                            + " piece; to part them, move one of them alone (--part), or arrange it"));
        }
        if (mayHang && wasLevel && !isLevel()) {
            work.warn("after the turn the parts no longer rest at one height, so some would be printed in the air; drop"
                    + " them to the bed (--drop), or arrange them");
        }
        for (Part part : design.getParts()) {
            if (part.getPoses().size() == 1
                    && Poses.matrix(part.getPoses().get(0)).equals(new Matrix4x3d(), 1e-8)) {
                part.getPoses().clear();
            }
        }
    }

    private boolean isLevel() {
        DoubleSummaryStatistics bottoms =
                all.stream().mapToDouble(each -> each.bounds().minZ()).summaryStatistics();
        return bottoms.getMax() - bottoms.getMin() < 1e-3;
    }

    /** Parts of different files often overlap only because each was drawn at the origin. */
    private void tellOfStrangers(List<Assembly> assemblies) {
        assemblies.stream()
                .map(Assembly::parts)
                .filter(parts -> parts.stream().map(Part::getFile).distinct().count() > 1
                        || parts.size() > 1 && parts.get(0).getBody().isEmpty())
                .filter(told::add)
                .forEach(parts -> work.warn(
                        parts.stream().map(part -> "'" + part.getName() + "'").collect(Collectors.joining(" and "))
                                + " touch or overlap, so they stay together as one piece; to part them, arrange them separately"
                                + " (--arrange --separate)"));
    }

    private Stream<Copy> copiesOf(Part part) {
        // The design is evaluated after the edit, and tells of its shapes then.
        Copy modelled = new Copy(part, GradedDesign.shapeOf(part, work.reportingTo(problem -> {})));
        return part.getPoses().isEmpty()
                ? Stream.of(modelled)
                : part.getPoses().stream().map(modelled::at);
    }

    /** Of an assembly's parts, those that are short of copies are copied together. */
    private void addCopies(Assembly model, int count, Spacing spacing) {
        List<Assembly> added = new ArrayList<>();
        while (true) {
            List<Copy> lacking = model.copies().stream()
                    .filter(copy -> countOf(copy.part()) < count)
                    .toList();
            if (lacking.isEmpty()) {
                break;
            }
            added.add(new Assembly(lacking).duplicate());
        }
        if (!added.isEmpty()) {
            new Layout(added, spacing, work).beside(model.bounds(), all);
            all.addAll(added);
        }
    }

    /** Assemblies that were turned into each other would be taken for one from then on. */
    private void spreadOut(Supplier<Spacing> spacing) {
        if (hasTurned && collision(chosen).isPresent()) {
            Set<Assembly> moving = new HashSet<>(chosen);
            new Layout(chosen, spacing.get(), work)
                    .beside(
                            chosen.stream().map(Assembly::bounds).reduce(Box.EMPTY, Box::union),
                            all.stream().filter(each -> !moving.contains(each)).toList());
            work.warn("turned about their own centres, the parts would overlap, so they are moved apart");
        }
        hasTurned = false;
    }

    /** The names of a chosen copy and another that it touches. */
    private Optional<String> collision(List<Assembly> others) {
        List<Box> boxes = others.stream().map(other -> other.bounds().grown(1)).toList();
        for (Assembly assembly : chosen) {
            work.checkCancelled();
            Box box = assembly.bounds();
            for (int index = 0; index < others.size(); index++) {
                Assembly other = others.get(index);
                if (other == assembly || !box.intersects(boxes.get(index))) {
                    continue;
                }
                for (Copy own : assembly.copies()) {
                    Optional<Copy> hit = other.copies().stream()
                            .filter(copy -> Assemblies.touch(own, copy))
                            .findFirst();
                    if (hit.isPresent()) {
                        return Optional.of(own.name() + " and " + hit.get().name());
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static int countOf(Part part) {
        return Math.max(1, part.getPoses().size());
    }
}
