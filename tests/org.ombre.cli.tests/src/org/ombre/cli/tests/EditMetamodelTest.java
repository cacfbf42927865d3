package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.edit.Address;
import org.ombre.core.io.Numbers;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.model.Design;
import org.ombre.model.Extra;
import org.ombre.model.ExtraValue;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Scalar;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

/** Walks the metamodel, and has {@code edit} read and change every feature that a design can store. */
class EditMetamodelTest {
    /** For features whose values are restricted: the new value, and any edits that must go with it. */
    private static final Map<String, String> VALUES = new HashMap<>(Map.ofEntries(
            Map.entry("Material.color", "#123456"),
            Map.entry(
                    "Part.file",
                    "box:30x10x10 --remove /parts/1/composition/faces --set /parts/1/composition/designer=depth --remove /parts/1/composition/settings --remove /parts/1/scalars"),
            Map.entry("Part.unit", "mm"),
            Map.entry("Part.composition", " --set /parts/1/helper=true"),
            Map.entry("Composition.designer", "point"),
            Map.entry(
                    "Composition.children",
                    " --set /parts/1/composition/designer=region --remove /parts/1/composition/settings"),
            Map.entry("Scalar.kind", "radial"),
            Map.entry("Setting.key", "steps"),
            Map.entry("Setting.value", "4"),
            Map.entry("Formula.expression", "0.25"),
            Map.entry("Job.machine", "bitplanes"),
            Map.entry("Extra.type", "treatment:Other")));

    @TempDir
    static Path folder;

    private static Path file;

    @BeforeAll
    static void makeADesignWithAnElementOfEveryClass() throws IOException {
        Path part = Meshes.writeStl(
                Meshes.joined(Meshes.cube(10), Meshes.box(20, 0, 0, 22, 2, 2)), folder.resolve("pair.stl"));
        Path extension =
                Files.copy(Examples.root().resolve("examples/heat-treatment.ecore"), folder.resolve("h.ecore"));
        file = Cli.newDesign(
                folder, part, "A,B,C", "--mix", "1:1:1", "--extension", extension.toString(), "--kind", "A=Alloy");
        edit("""
                --grade faces --face 1 --stop 0=1:0:0 --stop 5=0:1:0 --set profile=power --set exponent=2
                --remove /parts/1/composition/settings/profile
                --add /parts/1/composition/children --set ./designer=formula --set ./formulas/A/expression=0.5
                --property B:modulus=3GPa --forbid C=0.4:0.6 --placement x=1 --add /parts/1/poses
                --add /parts/1/scalars=s --set ./kind=surface --add ./faces --set ./signature=unread
                --add /parts/1/attachments=VoxelStore --add /parts/1/attachments=TetrahedralMesh
                --add-part cylinder:10x5 --grade contours --stop 0=1:0:0 --assign Rim@10,5,2=0:1:0
                --set ./alongZ/mu=0.5 --set ./across/mu=0.5
                --add /parts/2/composition/attachments=VertexMix --set ./mix/shares=1:1:0
                --add /materials/A/extra/children --set ./tag=batch --add ./children --set ./tag=sample
                --add /materials/A/extra/children/1/values=of --set ./targets=/materials/B
                """);
        Part first = DesignFiles.load(file).getParts().get(0);
        Shape shape = GradedDesign.shapeOf(first, Work.silent());
        VALUES.put("Part.body", shape.bodyNames().get(0));
        VALUES.put(
                "FaceChoice.signature",
                Faces.of(shape, 30).signature(Faces.of(shape, 30).all().get(1)));
    }

    /** The format version is derived, and an attachment that stands in for a missing class has no features of its own. */
    static Stream<String> features() {
        return storedFeatures().keySet().stream().filter(name -> !name.equals("Design.formatVersion"));
    }

    @ParameterizedTest
    @MethodSource("features")
    void canBeReadAndChanged(String name) {
        EStructuralFeature feature = storedFeatures().get(name);
        Design design = DesignFiles.load(file);
        EObject owner = example(design, feature);
        String address = Address.text(owner) + "/" + feature.getName();
        String[] given = VALUES.getOrDefault(name, "").split(" (?=--)", 2);
        List<Object> words = new ArrayList<>(List.of("edit", file, "-o", folder.resolve(name + ".fgm")));
        Object expected;
        if (feature instanceof EReference reference && reference.isContainment()) {
            assertFalse(Cli.succeed("edit", file, "--get", address).out().isBlank());
            List<?> children = feature.isMany() ? (List<?>) owner.eGet(feature) : List.of();
            words.addAll(feature.isMany() ? grow(address, name, children.size()) : List.of("--remove", address));
            expected = feature.isMany() ? children.size() + 1 : 0;
        } else {
            assertEquals(
                    text(owner.eGet(feature)) + "\n",
                    Cli.succeed("edit", file, "--get", address).out());
            expected = given[0].isEmpty() ? other(design, feature, owner.eGet(feature)) : given[0];
            assertNotEquals(text(owner.eGet(feature)), expected);
            words.addAll(List.of("--set", address + "=" + expected));
        }
        words.addAll(given.length > 1 ? List.of(given[1].split(" ")) : List.of());
        Cli.succeed(words.toArray());
        Object stored = samePlace(owner, DesignFiles.load(folder.resolve(name + ".fgm")))
                .eGet(feature);
        assertEquals(expected, expected instanceof Integer ? count(stored) : text(stored));
    }

    @Test
    void everyListedValueCanBeAskedForByItsAddress() {
        Design design = DesignFiles.load(file);
        Map<String, Object> values = Address.of(design, "/").values();
        assertEquals(
                values.keySet(),
                Cli.succeed("edit", file, "--json")
                        .json()
                        .getAsJsonObject("values")
                        .keySet());
        values.forEach((address, value) ->
                assertEquals(value, Address.of(design, address).values().get(address), address));
    }

    /** By class and name: those of every class that a design can contain. */
    private static Map<String, EStructuralFeature> storedFeatures() {
        List<EClass> installed = EPackage.Registry.INSTANCE.keySet().stream()
                .filter(namespace -> namespace.startsWith("urn:ombre:"))
                .toList()
                .stream()
                .flatMap(namespace -> EPackage.Registry.INSTANCE.getEPackage(namespace).getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList();
        Map<String, EStructuralFeature> features = new TreeMap<>();
        Deque<EClass> waiting = new ArrayDeque<>(List.of(ModelPackage.Literals.DESIGN));
        while (!waiting.isEmpty()) {
            for (EStructuralFeature feature : waiting.pop().getEAllStructuralFeatures()) {
                String name = feature.getEContainingClass().getName() + "." + feature.getName();
                if (!feature.isTransient()
                        && features.put(name, feature) == null
                        && feature instanceof EReference reference
                        && reference.isContainment()) {
                    installed.stream()
                            .filter(reference.getEReferenceType()::isSuperTypeOf)
                            .forEach(waiting::add);
                }
            }
        }
        return features;
    }

    /** One that has a value, if there is any. Of an extension's data, only a kept child has a tag and a text. */
    private static EObject example(Design design, EStructuralFeature feature) {
        List<EObject> owners = all(design, feature.getEContainingClass());
        owners.removeIf(
                owner -> owner instanceof ExtraValue value && value.getName().startsWith(Extras.DECLARATION)
                        || owner instanceof Extra extra && extra.getTag().isEmpty()
                        || owner.eContainer() instanceof Scalar);
        assertFalse(
                owners.isEmpty(),
                "the test's design needs a " + feature.getEContainingClass().getName());
        return owners.stream()
                .filter(owner -> owner.eIsSet(feature))
                .findFirst()
                .orElse(owners.get(0));
    }

    /** A copy would repeat a key, which these lists do not allow. */
    private static List<String> grow(String address, String name, int size) {
        return switch (name) {
            case "Extra.values" -> List.of("--add", address + "=more");
            case "Composition.formulas" -> List.of("--set", address + "/B/expression=0.1");
            default -> List.of("--copy", address + "/#" + size);
        };
    }

    private static String other(Design design, EStructuralFeature feature, Object old) {
        if (feature instanceof EReference reference) {
            List<EObject> targets =
                    all(design, feature.isMany() ? ModelPackage.Literals.MATERIAL : reference.getEReferenceType());
            targets.remove(old);
            return Address.text(targets.get(targets.size() - 1));
        }
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().get(1).getLiteral();
        }
        if (old instanceof Number number) {
            return Numbers.exact(number.doubleValue() + (old instanceof Integer ? 1 : 0.125));
        }
        return old instanceof Boolean flag ? "" + !flag : old + "x";
    }

    private static String text(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(EditMetamodelTest::text).collect(Collectors.joining(","));
        }
        if (value instanceof EObject element) {
            return Address.text(element);
        }
        return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
    }

    private static Object count(Object content) {
        return content instanceof List<?> list ? list.size() : content == null ? 0 : 1;
    }

    private static EObject samePlace(EObject element, Design other) {
        if (element.eContainer() == null) {
            return other;
        }
        EReference feature = element.eContainmentFeature();
        Object content = samePlace(element.eContainer(), other).eGet(feature);
        return (EObject)
                (content instanceof List<?> list
                        ? list.get(((List<?>) element.eContainer().eGet(feature)).indexOf(element))
                        : content);
    }

    private static List<EObject> all(Design design, EClass type) {
        List<EObject> elements = new ArrayList<>(List.of(design));
        design.eAllContents().forEachRemaining(elements::add);
        elements.removeIf(element -> !type.isInstance(element));
        return elements;
    }

    private static void edit(String words) {
        Cli.succeed(
                Stream.concat(Stream.of("edit", file), Stream.of(words.strip().split("\\s+")))
                        .toArray());
    }
}
