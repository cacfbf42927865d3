package org.ombre.ui.layers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.ombre.core.InputException;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerOverlay;

/** One page's contributed modes and overlays. One that fails is logged and left out. */
final class Additions {
    private final List<Mode> modes = new ArrayList<>();
    private final List<LayerOverlay> overlays = new ArrayList<>();

    record Mode(String id, String name, int order, LayerMode instance) {}

    Additions() {
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.ombre.ui.layers.additions")) {
            SafeRunner.run(() -> add(element));
        }
        modes.sort(Comparator.comparingInt(Mode::order));
    }

    List<Mode> modes(DesignSession session) {
        List<Mode> offered = new ArrayList<>();
        for (Mode mode : modes) {
            SafeRunner.run(() -> {
                try {
                    if (mode.instance.appliesTo(session)) {
                        offered.add(mode);
                    }
                } catch (InputException e) {
                    return; // The session reports what is wrong with the design or its machine.
                }
            });
        }
        return offered;
    }

    /** What the overlays and the chosen mode have to offer. */
    <T> List<T> collect(Mode chosen, Function<LayerOverlay, List<T>> question) {
        List<T> found = new ArrayList<>();
        Stream.concat(overlays.stream(), Stream.of(chosen.instance))
                .forEach(overlay -> SafeRunner.run(() -> found.addAll(question.apply(overlay))));
        return found;
    }

    private void add(IConfigurationElement element) throws CoreException {
        Object instance = element.createExecutableExtension("class");
        if (element.getName().equals("mode")) {
            String order = Objects.requireNonNullElse(element.getAttribute("order"), "500");
            modes.add(new Mode(
                    Objects.requireNonNull(element.getAttribute("id")),
                    Objects.requireNonNull(element.getAttribute("name")),
                    Integer.parseInt(order),
                    (LayerMode) instance));
        } else {
            overlays.add((LayerOverlay) instance);
        }
    }
}
