package org.ombre.core.edit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.Part;

/**
 * Finds the elements of a design by the names that users type. Each error lists the names that there are.
 *
 * @since 1.2
 */
public final class Names {
    private Names() {}

    public static Material material(Design design, String name) {
        return find(design.getMaterials(), Material::getName, "material", name);
    }

    public static Job job(Design design, String name) {
        return find(design.getJobs(), Job::getName, "job", name);
    }

    /** @param name null for the only part that is printed */
    public static Part part(Design design, @Nullable String name) {
        if (name != null) {
            return find(design.getParts(), Part::getName, "part", name);
        }
        List<Part> printed =
                design.getParts().stream().filter(part -> !part.isHelper()).toList();
        if (printed.size() != 1) {
            throw new InputException(
                    printed.isEmpty()
                            ? "the design has no part to print"
                            : "choose a part with --part; the parts are " + listed(printed, Part::getName));
        }
        return printed.get(0);
    }

    /** Makes its name, if it has one, differ from the others'. */
    public static void makeUnique(EObject element, List<? extends EObject> others) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        if (name != null && element.eGet(name) instanceof String stem && !stem.isEmpty()) {
            List<String> taken = others.stream()
                    .filter(other -> other != element && other.eClass() == element.eClass())
                    .map(other -> (String) other.eGet(name))
                    .toList();
            element.eSet(name, Designs.unusedName(stem, taken));
        }
    }

    private static <T> T find(List<T> elements, Function<T, String> nameOf, String noun, String name) {
        for (T element : elements) {
            if (nameOf.apply(element).equals(name)) {
                return element;
            }
        }
        throw new InputException("there is no " + noun + " '" + name + "'; "
                + (elements.isEmpty() ? "the design has none" : "the " + noun + "s are " + listed(elements, nameOf)));
    }

    private static <T> String listed(List<T> elements, Function<T, String> nameOf) {
        return elements.stream().map(nameOf).collect(Collectors.joining(", "));
    }
}
