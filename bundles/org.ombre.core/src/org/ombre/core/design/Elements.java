package org.ombre.core.design;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.ForbiddenRange;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.model.Scalar;
import org.ombre.model.Setting;
import org.ombre.model.Stop;

/** Small questions about elements of the model. */
public final class Elements {
    private Elements() {}

    /** As in a message, such as {@code part 'Core', composition 'Skin'}. */
    public static String describe(EObject element) {
        if (element instanceof Material material) {
            return "material '" + material.getName() + "'";
        }
        if (element instanceof Part part) {
            return "part '" + part.getName() + "'";
        }
        if (element instanceof ForbiddenRange range) {
            return "forbidden range '" + range.getName() + "'";
        }
        if (element instanceof Job job) {
            return "job '" + (job.getName().isEmpty() ? job.getMachine() : job.getName()) + "'";
        }
        EObject owner = element.eContainer();
        String outer = owner == null ? "the design" : describe(owner);
        if (element instanceof Scalar scalar) {
            return outer + ", scalar '" + scalar.getName() + "'";
        }
        if (element instanceof Composition composition && !composition.getName().isEmpty()) {
            return outer + ", composition '" + composition.getName() + "'";
        }
        if (element instanceof Composition && owner instanceof Composition parent) {
            return outer + ", composition " + (parent.getChildren().indexOf(element) + 1);
        }
        return element instanceof Stop stop ? outer + ", stop at " + Numbers.exact(stop.getPosition()) : outer;
    }

    /** The values that the element stores, in its order. */
    public static Map<String, String> settings(Configurable element) {
        Map<String, String> values = new LinkedHashMap<>();
        element.getSettings().forEach(setting -> values.put(setting.getKey(), setting.getValue()));
        return values;
    }

    /** Adds or replaces stored values. */
    public static void putSettings(Configurable element, Map<String, String> values) {
        values.forEach((key, value) -> {
            Setting setting = element.getSettings().stream()
                    .filter(known -> known.getKey().equals(key))
                    .reduce((earlier, later) -> later)
                    .orElseGet(ModelFactory.eINSTANCE::createSetting);
            setting.setKey(key);
            setting.setValue(value);
            if (setting.eContainer() == null) {
                element.getSettings().add(setting);
            }
        });
    }

    /**
     * The part that is or holds the element.
     *
     * @since 1.2
     */
    public static Part partOf(EObject element) {
        return element instanceof Part part ? part : partOf(element.eContainer());
    }

    public static Design designOf(EObject element) {
        return (Design) EcoreUtil.getRootContainer(element);
    }
}
