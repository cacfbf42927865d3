package org.ombre.core.extension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.Representation;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.io.Tokens;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.shape.Importer;

/** One of Ombre's extension points, and what is contributed to it. */
public final class ExtensionPoint<T> {
    public static final ExtensionPoint<Importer> IMPORTERS = new ExtensionPoint<>("importer", Importer.class);
    public static final ExtensionPoint<Representation> REPRESENTATIONS =
            new ExtensionPoint<>("representation", Representation.class);
    /** @since 1.2 */
    public static final ExtensionPoint<ScalarKind> SCALARS = new ExtensionPoint<>("scalar", ScalarKind.class);

    public static final ExtensionPoint<Designer> DESIGNERS = new ExtensionPoint<>("designer", Designer.class);
    public static final ExtensionPoint<Ditherer> DITHERERS = new ExtensionPoint<>("ditherer", Ditherer.class);
    public static final ExtensionPoint<Machine> MACHINES = new ExtensionPoint<>("machine", Machine.class);
    public static final ExtensionPoint<Exporter> EXPORTERS = new ExtensionPoint<>("exporter", Exporter.class);

    /** In the order of the pipeline. */
    public static final List<ExtensionPoint<?>> ALL =
            List.of(IMPORTERS, REPRESENTATIONS, SCALARS, DESIGNERS, DITHERERS, MACHINES, EXPORTERS);

    private final String singular;
    private final Class<T> type;
    private final Map<IConfigurationElement, Contribution<T>> known = new ConcurrentHashMap<>();

    private ExtensionPoint(String singular, Class<T> type) {
        this.singular = singular;
        this.type = type;
    }

    /** Such as {@code machines}. */
    public String name() {
        return singular + "s";
    }

    /** What is installed now, sorted by id. */
    public List<Contribution<T>> all() {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor("org.ombre.core", name()))
                .map(element -> known.computeIfAbsent(element, key -> new Contribution<>(this, key)))
                .sorted(Comparator.comparing(Contribution<T>::id).thenComparing(Contribution::plugin))
                .toList();
    }

    public List<String> ids() {
        return all().stream().map(Contribution::id).toList();
    }

    public Optional<Contribution<T>> find(String id) {
        return all().stream()
                .filter(each -> each.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** @throws InputException if nothing of that id is installed */
    public Contribution<T> get(String id) {
        return find(id).orElseThrow(() -> new InputException("no " + singular + " " + Tokens.quoted(id)
                + " is installed; its plug-in may be missing. Installed: " + String.join(", ", ids())));
    }

    /** The one that is used when the user names none. */
    public Contribution<T> preferred() {
        return all().stream()
                .min(Comparator.comparing(each -> !Boolean.parseBoolean(each.attribute("preferred"))))
                .orElseThrow(() -> new InputException("no " + singular + " is installed"));
    }

    String singular() {
        return singular;
    }

    Class<T> type() {
        return type;
    }
}
