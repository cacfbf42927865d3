package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ombre.core.InputException;

/**
 * The word by which an address picks an element from a list: its name, a setting's key, or the material that a share or a
 * formula is for. A number from 1 always works too, and {@code #2} is the second element even if another is named 2.
 */
final class Keys {
    private static final Pattern NUMBER = Pattern.compile("#?(\\d{1,9})");
    /** What can be typed as one step, before an equals sign. */
    private static final Pattern USABLE = Pattern.compile("(?![#\\s])[^/=\\p{Cc}\\p{Zl}\\p{Zp}]+(?<!\\s)");

    private Keys() {}

    /** The feature that holds the key. */
    static Optional<EStructuralFeature> of(EClass type) {
        return Stream.of("name", "key", "material")
                .map(type::getEStructuralFeature)
                .filter(feature -> feature != null && !feature.isMany())
                .findFirst();
    }

    /** Whether the key is no free name, so that it says all that a new element needs. */
    static boolean isImplied(EClass type) {
        return of(type).filter(feature -> !feature.getName().equals("name")).isPresent();
    }

    /** One for each element. */
    static List<String> steps(List<EObject> elements) {
        List<String> keys = elements.stream().map(Keys::key).toList();
        Map<String, Long> counts = keys.stream().collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        List<String> steps = new ArrayList<>();
        for (String key : keys) {
            String number = "" + (steps.size() + 1);
            boolean isUsable =
                    counts.getOrDefault(key, 0L) == 1 && USABLE.matcher(key).matches();
            steps.add(isUsable ? key : counts.containsKey(number) ? "#" + number : number);
        }
        return steps;
    }

    /** @throws InputException if several have that name */
    static Optional<EObject> find(List<EObject> elements, String word) {
        Matcher number = NUMBER.matcher(word);
        List<EObject> named = elements.stream()
                .filter(element -> key(element).equals(word) && !(word.startsWith("#") && number.matches()))
                .toList();
        if (named.size() > 1) {
            throw new InputException(named.size() + " are named '" + word + "'; use "
                    + named.stream().map(Address::text).collect(Collectors.joining(" or ")));
        }
        int index = number.matches() ? Integer.parseInt(number.group(1)) - 1 : -1;
        return named.isEmpty() && index >= 0 && index < elements.size()
                ? Optional.of(elements.get(index))
                : named.stream().findFirst();
    }

    private static String key(EObject element) {
        return of(element.eClass())
                .map(feature -> element.eGet(feature) instanceof EObject target
                        ? Names.of(target)
                        : Objects.toString(element.eGet(feature), ""))
                .orElse("");
    }
}
