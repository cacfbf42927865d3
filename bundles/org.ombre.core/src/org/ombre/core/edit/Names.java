package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/**
 * Finds and renames the elements of a design by the names that users type. An error lists the names that there are.
 *
 * @since 1.2
 */
public final class Names {
    private Names() {}

    public static Material material(Design design, String name) {
        return among(design.getMaterials(), "material", name);
    }

    public static Job job(Design design, String name) {
        return among(design.getJobs(), "job", name);
    }

    /** @param name null for the only part that is printed */
    public static Part part(Design design, @Nullable String name) {
        if (name != null) {
            return among(design.getParts(), "part", name);
        }
        List<Part> printed =
                design.getParts().stream().filter(part -> !part.isHelper()).toList();
        if (printed.size() != 1) {
            throw new InputException(
                    printed.isEmpty()
                            ? "the design has no part to print"
                            : "choose a part with --part; the parts are " + listed(printed));
        }
        return printed.get(0);
    }

    /** @param name a label, or the numbers of nested compositions from the part's own inwards, such as {@code 2.1} */
    public static Composition composition(Part part, String name) {
        List<Composition> all = compositions(part);
        List<Composition> named = all.stream()
                .filter(each -> !name.isEmpty() && each.getName().equals(name))
                .toList();
        if (named.size() > 1) {
            throw new InputException(named.size() + " compositions have this label; give a number");
        }
        return Stream.concat(
                        named.stream(),
                        all.stream().skip(1).filter(each -> number(each).equals(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(Elements.describe(part) + " has no such composition; "
                        + (all.size() < 2 ? "none is nested" : "the nested ones are " + nested(part))));
    }

    /** The numbers and labels of a part's nested compositions, for an error. */
    static String nested(Part part) {
        return compositions(part).stream()
                .skip(1)
                .map(each -> number(each) + (of(each).isEmpty() ? "" : " (" + of(each) + ")"))
                .collect(Collectors.joining(", "));
    }

    /** The part's own comes first. */
    private static List<Composition> compositions(Part part) {
        List<Composition> all = new ArrayList<>();
        part.eAllContents().forEachRemaining(element -> {
            if (element instanceof Composition composition) {
                all.add(composition);
            }
        });
        return all;
    }

    /**
     * The element of this name in any of a design's lists.
     *
     * @param noun what the list holds, for the error
     */
    public static <T extends EObject> T among(List<T> elements, String noun, String name) {
        for (T element : elements) {
            if (of(element).equals(name)) {
                return element;
            }
        }
        throw new InputException("there is no " + noun + " '" + name + "'; "
                + (elements.isEmpty()
                        ? "there are none"
                        : "the " + noun.replaceFirst("y$", "ie") + "s are " + listed(elements)));
    }

    /** References follow the element. */
    public static Edit rename(EObject element, String name) {
        if (element instanceof Scalar scalar) {
            return Edit.of("Rename", () -> ScalarEdits.rename(scalar, name.strip()));
        }
        return Edit.of("Rename", () -> {
            requireUnused(name, element, Structure.siblings(element));
            element.eSet(element.eClass().getEStructuralFeature("name"), name.strip());
        });
    }

    /** A saved design refers to materials and parts by name, so two of one name would be mixed up on reopening. */
    static void requireUnused(String name, EObject element, List<? extends EObject> siblings) {
        if (name.isBlank()) {
            throw new InputException("the name is empty");
        }
        if (siblings.stream().anyMatch(other -> other != element && of(other).equals(name.strip()))) {
            throw new InputException("the name '" + name.strip() + "' is taken");
        }
    }

    /** Empty if it has none. */
    static String of(EObject element) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return name != null && element.eGet(name) instanceof String text ? text : "";
    }

    /** Makes its name, if it has one, differ from the others'. */
    public static void makeUnique(EObject element, List<? extends EObject> others) {
        if (element instanceof Scalar scalar) {
            scalar.setName(ScalarEdits.unusedName(
                    scalar.getName(),
                    others.stream().filter(other -> other != element).toList()));
        } else if (!of(element).isEmpty()) {
            List<String> taken = others.stream()
                    .filter(other -> other != element)
                    .map(Names::of)
                    .toList();
            element.eSet(element.eClass().getEStructuralFeature("name"), Designs.unusedName(of(element), taken));
        }
    }

    private static String number(Composition composition) {
        if (!(composition.eContainer() instanceof Composition parent)) {
            return "";
        }
        return (number(parent).isEmpty() ? "" : number(parent) + ".")
                + (parent.getChildren().indexOf(composition) + 1);
    }

    private static String listed(List<? extends EObject> elements) {
        return elements.stream().map(Names::of).collect(Collectors.joining(", "));
    }
}
