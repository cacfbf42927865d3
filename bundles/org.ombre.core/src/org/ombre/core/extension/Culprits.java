package org.ombre.core.extension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds whose code threw an exception. A field, for one, runs long after the designer that made it has returned. */
public final class Culprits {
    private Culprits() {}

    /** The plug-in of the innermost frame that is in the package of a contribution's class, or under it. */
    public static Optional<String> pluginOf(Throwable failure) {
        Map<String, String> plugins = new HashMap<>();
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            point.all()
                    .forEach(
                            each -> plugins.put(each.attribute("class").replaceFirst("\\.[^.]*$", "."), each.plugin()));
        }
        return Arrays.stream(failure.getStackTrace())
                .flatMap(frame -> plugins.keySet().stream()
                        .filter(frame.getClassName()::startsWith)
                        .max(Comparator.comparingInt(String::length))
                        .stream())
                .findFirst()
                .map(plugins::get);
    }
}
