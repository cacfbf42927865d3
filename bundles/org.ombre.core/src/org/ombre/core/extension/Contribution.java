package org.ombre.core.extension;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.RuleException;
import org.ombre.core.io.Tokens;

/** One extension as its {@code plugin.xml} declares it. Its class is loaded only by {@link #instance}. */
public final class Contribution<T> {
    private final ExtensionPoint<T> point;
    private final IConfigurationElement element;
    private @Nullable T instance;

    Contribution(ExtensionPoint<T> point, IConfigurationElement element) {
        this.point = point;
        this.element = element;
    }

    public String id() {
        return attribute("id");
    }

    public String name() {
        return attribute("name");
    }

    public String description() {
        return attribute("description");
    }

    /** The id of the plug-in that contributes it. */
    public String plugin() {
        return element.getContributor().getName();
    }

    /** An attribute of the declaration, or empty. The extension point's schema lists them. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    /** The attributes of each child element of this name. Those named {@code setting} take in the included ones. */
    public List<Map<String, String>> children(String name) {
        if (name.equals("setting")) {
            return SharedSettings.of(element);
        }
        return Arrays.stream(element.getChildren(name))
                .map(Declarations::attributes)
                .toList();
    }

    /** The file extensions that an importer or exporter declares, in lower case and without the dot. */
    public List<String> extensions() {
        return Declarations.words(attribute("extensions").toLowerCase(Locale.ROOT));
    }

    /** The settings that it declares or includes, in the order of declaration. */
    public List<SettingSpec> settingSpecs() {
        return declared(Map.of());
    }

    private List<SettingSpec> declared(Map<String, String> values) {
        try {
            List<SettingSpec> own = Declarations.settings(element, point == ExtensionPoint.MACHINES);
            return point == ExtensionPoint.DESIGNERS ? ScalarSettings.added(this, own, values) : own;
        } catch (InputException | IllegalArgumentException e) {
            throw failure("declares a setting wrongly", e);
        }
    }

    /** Its own settings, each choice of a contribution followed by the settings of the one that {@code values} picks. */
    public List<SettingSpec> settingSpecs(Map<String, String> values) {
        List<SettingSpec> specs = new ArrayList<>();
        for (SettingSpec spec : declared(values)) {
            specs.add(spec);
            String chosen = values.getOrDefault(spec.key(), spec.defaultValue()).strip();
            spec.type()
                    .point()
                    .flatMap(other -> other.find(chosen))
                    .ifPresent(inner -> inner.settingSpecs().forEach(own -> specs.add(own.under(spec))));
        }
        return specs;
    }

    /** Checks {@code values} and fills in the defaults, with files relative to the working folder. */
    public Settings settings(Map<String, String> values) {
        return settings(values, Path.of(""));
    }

    /**
     * Checks {@code values} and fills in the defaults.
     *
     * @param folder what relative files are relative to
     * @throws InputException for an unknown key or a bad value
     */
    public Settings settings(Map<String, String> values, Path folder) {
        Map<String, String> all = new LinkedHashMap<>();
        for (SettingSpec spec : settingSpecs(values)) {
            all.put(spec.key(), spec.normalise(values.getOrDefault(spec.key(), spec.defaultValue())));
        }
        for (String key : values.keySet()) {
            if (!all.containsKey(key)) {
                String known = all.isEmpty() ? "it has none" : "it has " + String.join(", ", all.keySet());
                throw new InputException(this + " has no setting " + Tokens.quoted(key) + "; " + known);
            }
        }
        return new Settings(all, folder);
    }

    /**
     * The one shared instance.
     *
     * @throws InputException that names the plug-in, if it does not load
     */
    public synchronized T instance() {
        T known = instance;
        if (known != null) {
            return known;
        }
        try {
            T created = point.type().cast(element.createExecutableExtension("class"));
            instance = created;
            return created;
        } catch (CoreException | ClassCastException | LinkageError e) {
            throw failure("does not load", e);
        }
    }

    /** Code that calls into a contribution. */
    public interface Call<T, R> {
        R on(T instance) throws IOException;
    }

    /** Calls the instance, so that an unforeseen exception becomes an error that names the plug-in. */
    public <R> R call(Call<T, R> call) throws IOException {
        try {
            return call.on(instance());
        } catch (InputException | RuleException | OperationCanceledException e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw Culprits.pluginOf(e)
                    .filter(other -> !other.equals(plugin()))
                    .map(other -> new InputException("the plug-in " + other + " failed: " + e, e))
                    .orElseGet(() -> failure("failed", e));
        }
    }

    /** Like {@link #call}, for code that reads and writes no files of its own. */
    public <R> R apply(Function<T, R> function) {
        try {
            return call(function::apply);
        } catch (IOException e) {
            throw failure("failed", e);
        }
    }

    private InputException failure(String what, Throwable cause) {
        return new InputException(
                this + " of the plug-in " + plugin() + " " + what + ": "
                        + (cause instanceof CoreException ? cause.getMessage() : cause),
                cause);
    }

    /** As in a message: {@code machine 'polyjet'}. */
    @Override
    public String toString() {
        return point.singular() + " '" + id() + "'";
    }
}
