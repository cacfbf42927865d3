package org.ombre.core.metamodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.ExtensionFiles;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.Tokens;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Extension;
import org.ombre.model.ForbiddenRange;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Placement;
import org.ombre.model.Pose;
import org.ombre.model.Property;

/** The extensions that a design names, as their files are now. */
public final class Extensions {
    private final Design design;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();

    private Extensions(Design design) {
        this.design = design;
        design.getExtensions().forEach(this::read);
    }

    /** Reads the files. One that is missing or faulty is among the {@link #problems}. */
    public static Extensions of(Design design) {
        return new Extensions(design);
    }

    /**
     * Has the design name an extension, unless it does already.
     *
     * @throws InputException if the file is no extension
     */
    public static void add(Design design, Path file) {
        ExtensionFiles.load(file);
        String stored = FilePaths.relative(DesignFiles.folder(design), file);
        if (design.getExtensions().stream().noneMatch(known -> known.getFile().equals(stored))) {
            Extension extension = ModelFactory.eINSTANCE.createExtension();
            extension.setFile(stored);
            design.getExtensions().add(extension);
        }
    }

    /** @throws InputException if the stored text cannot be a path */
    public static Path fileOf(Extension extension) {
        return FilePaths.resolve(DesignFiles.folder(Elements.designOf(extension)), extension.getFile());
    }

    /**
     * A material's named properties, and those numeric attributes of its kind that have a fitting value. An attribute hides
     * a property of its name. To be read, not changed.
     */
    public static List<Property> propertiesOf(Material material) {
        List<Property> properties = new ArrayList<>(material.getProperties());
        Optional<Kind> kind = material.getExtra() == null
                ? Optional.empty()
                : of(Elements.designOf(material)).kindOf(material);
        Map<String, String> values = Extras.values(material);
        // A value that lost its attribute may be the one that a default would stand in for.
        boolean hasStrays = values.keySet().stream()
                .anyMatch(name -> kind.flatMap(found -> found.attribute(name)).isEmpty());
        for (SettingSpec spec : kind.map(Kind::attributes).orElse(List.of())) {
            String text = values.getOrDefault(spec.key(), hasStrays ? "" : spec.defaultValue());
            boolean isNumber = spec.type() == SettingType.NUMBER || spec.type() == SettingType.INTEGER;
            if (isNumber && !text.isBlank() && spec.misfit(text).isEmpty()) {
                Property property = ModelFactory.eINSTANCE.createProperty();
                property.setName(spec.key());
                property.setValue(Numbers.parse(text));
                property.setUnit(spec.unit());
                properties.removeIf(other -> other.getName().equals(spec.key()));
                properties.add(property);
            }
        }
        return properties;
    }

    public List<Kind> kinds() {
        return List.copyOf(kinds);
    }

    /** @throws InputException that lists the kinds, if none has this name */
    public Kind kind(String name) {
        return kinds.stream()
                .filter(kind -> kind.name().equalsIgnoreCase(name) || name.equals(kind.prefix() + ":" + kind.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("the design's extensions have no kind '" + name + "'; they have "
                        + (kinds.isEmpty()
                                ? "none"
                                : kinds.stream().map(Kind::name).collect(Collectors.joining(", ")))));
    }

    /** Empty for a plain element, and for one whose class is missing. */
    public Optional<Kind> kindOf(Extensible element) {
        return kinds.stream().filter(kind -> Extras.isOf(element, kind)).findFirst();
    }

    /**
     * What is missing or no longer fits. It is an error where it could change what is built, and otherwise a warning. A
     * problem of one value has the attribute's name as its key.
     */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(faults);
        check(design, problems);
        design.eAllContents().forEachRemaining(element -> check(element, problems));
        return problems;
    }

    private void read(Extension extension) {
        String place = "extension '" + extension.getFile() + "': ";
        Consumer<String> warn = message -> faults.add(Problem.warning(message).about(extension, "file"));
        try {
            Kinds read = new Kinds(ExtensionFiles.load(fileOf(extension)));
            read.problems().forEach(problem -> warn.accept(place + problem.message()));
            for (Kind kind : read.all()) {
                if (kinds.stream()
                        .anyMatch(known -> known.namespace().equals(kind.namespace())
                                && known.name().equals(kind.name()))) {
                    warn.accept(place + "'" + kind.name()
                            + "' is not used: an earlier extension has it, in the same namespace");
                } else {
                    kinds.add(kind);
                }
            }
        } catch (InputException e) {
            warn.accept("extension " + e.getMessage());
        }
    }

    private void check(EObject object, List<Problem> problems) {
        if (!(object instanceof Extensible element) || element.getExtra() == null) {
            return;
        }
        BiConsumer<String, String> report = (key, message) -> {
            String text = Elements.describe(element) + ": " + message;
            problems.add((decidesBuild(element) ? Problem.error(text) : Problem.warning(text)).about(element, key));
        };
        Optional<Kind> kind = kindOf(element);
        if (kind.isEmpty() && !Extras.type(element).isEmpty()) {
            String cause = faults.isEmpty() ? "" : " (" + faults.get(0).message() + ")";
            report.accept(
                    "kind",
                    "the class '" + Extras.type(element) + "' of " + Extras.namespace(element)
                            + " is in no extension of the design and no installed plug-in" + cause
                            + "; its data is kept, but cannot be used");
            return;
        }
        String owner = kind.map(found -> "'" + found.name() + "'").orElse("what is installed");
        Extras.values(element).forEach((name, text) -> {
            String misfit = kind.flatMap(found -> found.attribute(name))
                    .map(spec -> spec.misfit(text))
                    .orElse(owner + " has no such attribute");
            if (!misfit.isEmpty()) {
                report.accept(
                        name,
                        "the value " + Tokens.quoted(text) + " of '" + name + "' is kept, but does not fit: " + misfit);
            }
        });
        element.getExtra().getChildren().stream()
                .map(child -> (child.getTag() + " " + child.getType()).strip())
                .distinct()
                .forEach(tag -> report.accept("kind", "the element '" + tag + "' is kept, but is unknown to " + owner));
    }

    /** What lies in a composition, a placement, a pose or a forbidden range is read by every build. */
    private static boolean decidesBuild(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .anyMatch(each -> each instanceof Composition
                        || each instanceof Placement
                        || each instanceof Pose
                        || each instanceof ForbiddenRange);
    }
}
