package org.ombre.ui.metamodel.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a package's diagram shows: its classifiers, those of other packages that they use, and the links between. */
record ClassGraph(List<EClassifier> boxes, List<Link> links) {
    /** How the upper end of a link relates to the lower. */
    enum Relation {
        SUPERTYPE,
        CONTAINS,
        USES
    }

    record Link(EClassifier upper, EClassifier lower, Relation relation) {}

    static ClassGraph of(EPackage root) {
        Set<Link> links = new LinkedHashSet<>();
        for (EClassifier classifier : root.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                // Nearly every class of Ombre's is Extensible, so those arrows would hide the others.
                type.getESuperTypes().stream()
                        .filter(parent -> !"Extensible".equals(parent.getName()))
                        .forEach(parent -> links.add(new Link(parent, type, Relation.SUPERTYPE)));
                type.getEStructuralFeatures().forEach(feature -> link(feature).ifPresent(links::add));
            }
        }
        links.removeIf(link -> link.upper() == link.lower());
        Set<EClassifier> boxes = new LinkedHashSet<>(root.getEClassifiers());
        links.forEach(link -> boxes.addAll(List.of(link.upper(), link.lower())));
        return new ClassGraph(List.copyOf(boxes), List.copyOf(links));
    }

    private static Optional<Link> link(EStructuralFeature feature) {
        EClassifier type = feature.getEType();
        Relation relation = feature instanceof EReference reference && reference.isContainment()
                ? Relation.CONTAINS
                : Relation.USES;
        return type instanceof EEnum || type instanceof EClass
                ? Optional.of(new Link(feature.getEContainingClass(), type, relation))
                : Optional.empty();
    }
}
