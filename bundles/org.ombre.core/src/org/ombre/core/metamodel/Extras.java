package org.ombre.core.metamodel;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.internal.xmi.ExtraNames;
import org.ombre.model.Composition;
import org.ombre.model.Extensible;
import org.ombre.model.Extra;
import org.ombre.model.ExtraValue;
import org.ombre.model.ModelFactory;

/** Reads and changes what an element holds beyond its compiled class. It needs no extension to be present. */
public final class Extras {
    /** Starts the name of a value that gives a prefix its namespace. */
    public static final String DECLARATION = ExtraNames.DECLARATION;

    private Extras() {}

    /** The class that is not compiled in, as {@code prefix:Name}; empty for a plain element. */
    public static String type(Extensible element) {
        return ExtraNames.type(element);
    }

    /** Whether the element is of this very kind. */
    public static boolean isOf(Extensible element, Kind kind) {
        String type = type(element);
        return element.eClass() == kind.base()
                && type.substring(type.indexOf(':') + 1).equals(kind.name())
                && namespace(element).equals(kind.namespace());
    }

    /** The stored text of each further attribute, in the order of the file. */
    public static Map<String, String> values(Extensible element) {
        Map<String, String> values = new LinkedHashMap<>();
        stored(element)
                .filter(value -> !value.getName().startsWith(DECLARATION))
                .forEach(value -> values.put(value.getName(), value.getText()));
        return values;
    }

    /** Stores a value, fitting or not, in an element that has a kind. */
    public static void put(Extensible element, String name, String text) {
        ExtraValue value = find(element, name).orElseGet(() -> {
            ExtraValue added = ModelFactory.eINSTANCE.createExtraValue();
            added.setName(name);
            element.getExtra().getValues().add(added);
            return added;
        });
        value.setText(text);
        value.getTargets().clear();
    }

    public static void remove(Extensible element, String name) {
        find(element, name).ifPresent(EcoreUtil::remove);
    }

    /**
     * Makes the element one of a kind, keeping all values that it holds. Defaults are stored, so that changing one in the
     * extension changes no existing design.
     *
     * @throws InputException if the kind is for other elements
     */
    public static void assign(Extensible element, Kind kind) {
        if (element.eClass() != kind.base()) {
            throw new InputException("'" + kind.name() + "' is a kind of "
                    + kind.base().getName().toLowerCase(Locale.ROOT) + ", not of "
                    + element.eClass().getName().toLowerCase(Locale.ROOT));
        }
        if (element.getExtra() == null) {
            element.setExtra(ModelFactory.eINSTANCE.createExtra());
        }
        String old = prefix(element);
        if (values(element).keySet().stream().noneMatch(name -> name.startsWith(old + ":"))) {
            remove(element, DECLARATION + old);
        }
        element.getExtra().setType(kind.prefix() + ":" + kind.name());
        put(element, DECLARATION + kind.prefix(), kind.namespace());
        kind.attributes().stream()
                .filter(spec -> !spec.defaultValue().isEmpty()
                        && find(element, spec.key()).isEmpty())
                .forEach(spec -> put(element, spec.key(), spec.defaultValue()));
        if (element instanceof Composition composition) {
            composition.setDesigner(designer().id());
        }
    }

    /** The designer that evaluates kinds of composition. */
    public static Contribution<Designer> designer() {
        return ExtensionPoint.DESIGNERS.all().stream()
                .filter(designer -> DesignerTraits.of(designer).uses(DesignerTraits.Feature.KIND))
                .findFirst()
                .orElseThrow(() -> new InputException("no designer for the kinds of extensions is installed"));
    }

    static String namespace(Extensible element) {
        return find(element, DECLARATION + prefix(element))
                .map(ExtraValue::getText)
                .orElse("");
    }

    private static String prefix(Extensible element) {
        return type(element).substring(0, Math.max(0, type(element).indexOf(':')));
    }

    private static Optional<ExtraValue> find(Extensible element, String name) {
        return stored(element).filter(value -> value.getName().equals(name)).findFirst();
    }

    private static Stream<ExtraValue> stored(Extensible element) {
        Extra extra = element.getExtra();
        return extra == null ? Stream.empty() : extra.getValues().stream();
    }
}
