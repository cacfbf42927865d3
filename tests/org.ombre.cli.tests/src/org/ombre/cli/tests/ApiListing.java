package org.ombre.cli.tests;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.ombre.core.design.Grading;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** All that programs can depend on, a line for each fact: Java API, extension points, contributions and options. */
final class ApiListing {
    /** Starts the line of a method that implementers must write. */
    static final String ABSTRACT = "must implement ";

    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)");

    private final Set<String> lines = new TreeSet<>();

    private ApiListing() {}

    /** By the name of the file that records them. */
    static Map<String, Set<String>> all() throws IOException, ClassNotFoundException {
        Map<String, Set<String>> listings = new TreeMap<>();
        for (String id : DependencyRulesTest.bundles()) {
            Set<String> lines = of(id);
            if (!lines.isEmpty()) {
                listings.put(id, lines);
            }
        }
        ApiListing commands = new ApiListing();
        commands.addCommands();
        commands.addContributions();
        listings.put("command-line", commands.lines);
        return listings;
    }

    static Set<String> of(String bundle) throws IOException, ClassNotFoundException {
        ApiListing listing = new ApiListing();
        listing.addBundle(Platform.getBundle(bundle));
        return listing.lines;
    }

    private void addBundle(Bundle bundle) throws IOException, ClassNotFoundException {
        Path project = Examples.root().resolve("bundles").resolve(bundle.getSymbolicName());
        for (BundleCapability export : bundle.adapt(BundleWiring.class).getCapabilities("osgi.wiring.package")) {
            String name = (String) export.getAttributes().get("osgi.wiring.package");
            Path folder = project.resolve(Files.exists(project.resolve("src-gen")) ? "src-gen" : "src")
                    .resolve(name.replace('.', '/'));
            if (name.startsWith("org.ombre.") && !name.contains(".internal")) {
                for (String file : folder.toFile().list((parent, each) -> each.matches("[A-Z].*\\.java"))) {
                    addType(bundle.loadClass(name + "." + file.replace(".java", "")));
                }
            }
        }
        for (var point : RegistryFactory.getRegistry().getExtensionPoints(bundle.getSymbolicName())) {
            Matcher names = Pattern.compile("<(element|attribute) name=\"([^\"]+)\"")
                    .matcher(Files.readString(project.resolve(point.getSchemaReference())));
            while (names.find()) {
                lines.add(
                        "extension point " + point.getUniqueIdentifier() + " " + names.group(1) + " " + names.group(2));
            }
        }
    }

    private void addType(Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        String name = type.getName();
        lines.add(name + (type.isInterface() ? " is an interface" : " is a class"));
        boolean isOpen = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        if (isOpen && !type.isInterface()) {
            lines.add(name + " can be extended");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(java.lang.reflect.Type::getTypeName)
                .filter(parent -> !parent.startsWith("java.lang.") || parent.contains("Exception"))
                .forEach(parent -> lines.add(name + " is a " + parent));
        // EMF's interfaces are implemented only by generated code, and its numeric ids change with every new feature.
        boolean isGenerated = name.startsWith("org.ombre.model.");
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers()) && !(isGenerated && field.getType() == int.class)) {
                lines.add(name + "#" + field.getName() + " "
                        + field.getGenericType().getTypeName());
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                lines.add(name + "#new" + names(constructor.getGenericParameterTypes())
                        + throwing(constructor.getExceptionTypes()));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            addMethod(method, isOpen && !isGenerated);
        }
        Stream.of(type.getDeclaredClasses()).filter(inner -> !isGenerated).forEach(this::addType);
    }

    private void addMethod(Method method, boolean isImplementedByOthers) {
        if (isVisible(method.getModifiers())
                && !method.isSynthetic()
                && !method.getName().matches("equals|hashCode|toString|values|valueOf")) {
            String signature = method.getDeclaringClass().getName() + "#" + method.getName()
                    + names(method.getGenericParameterTypes());
            lines.add(signature
                    + (Modifier.isStatic(method.getModifiers()) ? " static " : " ")
                    + method.getGenericReturnType().getTypeName()
                    + throwing(method.getExceptionTypes()));
            if (isImplementedByOthers && Modifier.isAbstract(method.getModifiers())) {
                lines.add(ABSTRACT + signature);
            }
        }
    }

    private void addCommands() {
        String help = Cli.succeed("--help").out();
        Matcher commands = Pattern.compile("(?m)^  ([a-z]+) ").matcher(help.substring(help.indexOf("Commands:")));
        while (commands.find()) {
            String command = "ombre " + commands.group(1);
            lines.add(command);
            OPTION.matcher(Cli.succeed(commands.group(1), "--help").out())
                    .results()
                    .flatMap(option -> Stream.of(option.group(1), option.group(2)))
                    .filter(Objects::nonNull)
                    .forEach(option -> lines.add(command + " " + option));
        }
    }

    private void addContributions() {
        Grading.all().forEach(grading -> lines.add("grading " + grading.name()));
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            for (Contribution<?> contribution : point.all()) {
                lines.add(contribution.toString());
                for (SettingSpec spec : contribution.settingSpecs()) {
                    lines.add(contribution + " " + spec.key() + " " + spec.type()
                            + (spec.unit().isEmpty() ? "" : " in " + spec.unit()));
                    spec.choices().stream()
                            .filter(choice -> spec.type() == SettingType.CHOICE)
                            .forEach(choice -> lines.add(contribution + " " + spec.key() + "=" + choice));
                }
            }
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String throwing(Class<?>[] exceptions) {
        return exceptions.length == 0 ? "" : " throws " + names(exceptions);
    }

    private static String names(java.lang.reflect.Type[] types) {
        return Stream.of(types).map(java.lang.reflect.Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}
