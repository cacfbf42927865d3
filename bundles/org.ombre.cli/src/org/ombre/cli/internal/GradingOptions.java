package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Material;
import org.ombre.model.Stop;
import picocli.CommandLine.Option;

/** The options of {@code ombre new} that say how the material varies. */
final class GradingOptions {
    @Option(names = "--mix", paramLabel = "A:B", description = "One mix throughout, in parts by volume, such as 25:75.")
    @Nullable
    String mix;

    @Option(
            names = "--grade",
            paramLabel = "surface|x|y|z",
            description = "Grades by depth or along an axis, through the stops. 'ombre list designers' has more.")
    @Nullable
    String grade;

    @Option(
            names = "--stop",
            paramLabel = "AT=A:B",
            description = "The mix at a depth or coordinate, such as 5=15:85. Linear between stops, constant beyond.")
    List<String> stops = new ArrayList<>();

    @Option(
            names = "--formula",
            paramLabel = "A=EXPRESSION",
            description = "A material's fraction in x, y, z and the depth d. The last material takes the rest.")
    List<String> formulas = new ArrayList<>();

    Composition composition(Design design) {
        String uniform = mix;
        String graded = grade;
        if ((uniform != null ? 1 : 0) + (graded != null ? 1 : 0) + (formulas.isEmpty() ? 0 : 1) != 1) {
            throw new InputException("give one of --mix, --grade with --stop, or --formula");
        }
        if (graded == null && !stops.isEmpty()) {
            throw new InputException("--stop goes with --grade");
        }
        Grading grading = Grading.named(graded != null ? graded : uniform != null ? Grading.MIX : Grading.FORMULA);
        if (graded != null
                && stops.isEmpty()
                && DesignerTraits.of(grading.designer()).needsStops()) {
            throw new InputException("--grade needs at least one --stop, such as --stop 0=100:0");
        }
        Composition composition = grading.newComposition();
        if (uniform != null) {
            composition
                    .getStops()
                    .add(Mixes.stop(
                            design,
                            0,
                            Mixes.parse(uniform, design.getMaterials().size())));
        }
        stops.forEach(text -> composition.getStops().add(stop(design, text)));
        formulas.forEach(text -> composition.getFormulas().add(formula(design, text)));
        return composition;
    }

    private static Stop stop(Design design, String text) {
        Pair pair = Pair.parse(text, "--stop POSITION=MIX, such as 5=15:85");
        try {
            return Mixes.stop(
                    design,
                    Numbers.parse(pair.key()),
                    Mixes.parse(pair.value(), design.getMaterials().size()));
        } catch (InputException e) {
            throw e.in("--stop " + text);
        }
    }

    private static Formula formula(Design design, String text) {
        Pair pair = Pair.parse(text, "--formula MATERIAL=EXPRESSION");
        if (pair.value().isBlank()) {
            throw new InputException("--formula " + text + ": column 1: the formula is empty");
        }
        List<Material> materials = design.getMaterials();
        return materials.stream()
                .filter(material -> material.getName().equals(pair.key()))
                .findFirst()
                .map(material -> Designs.newFormula(material, pair.value()))
                .orElseThrow(() -> new InputException(
                        "--formula " + text + ": there is no material '" + pair.key() + "'; the materials are "
                                + materials.stream().map(Material::getName).collect(Collectors.joining(", "))));
    }
}
