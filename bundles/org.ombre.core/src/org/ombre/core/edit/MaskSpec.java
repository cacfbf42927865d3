package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Scalars;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Part;

/**
 * A condition to which a composition is confined, as a user writes it. A single comparison becomes a scalar and a level,
 * so that its edge can be soft. Any other formula keeps the composition where it is at least a half.
 *
 * @param scalar a formula
 * @param where the value of the mask's setting of that name
 * @since 1.2
 */
public record MaskSpec(String scalar, double level, String where) {
    private static final Pattern OPERATOR =
            Pattern.compile("(?<order>[<>]=?)|[(),!&|=]|(?<![\\p{L}\\d_])(?i:and|or|not)(?![\\p{L}\\d_])");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** @throws InputException if it is no formula in the part's scalars */
    public static MaskSpec parse(String condition, Part part) {
        Expression.parse(condition, FormulaScope.variableNames(Scalars.names(part)));
        List<MatchResult> outermost = new ArrayList<>();
        int depth = 0;
        for (MatchResult operator : OPERATOR.matcher(condition).results().toList()) {
            depth += operator.group().equals("(") ? 1 : operator.group().equals(")") ? -1 : 0;
            if (depth == 0 && !operator.group().equals(")")) {
                outermost.add(operator);
            }
        }
        if (outermost.size() != 1 || outermost.get(0).group(1) == null) {
            return new MaskSpec(condition.strip(), 0.5, where(false, true));
        }
        MatchResult sign = outermost.get(0);
        String left = condition.substring(0, sign.start()).strip();
        String right = condition.substring(sign.end()).strip();
        boolean isLess = sign.group().startsWith("<");
        boolean orEqual = sign.group().endsWith("=");
        if (NUMBER.matcher(right).matches()) {
            return new MaskSpec(left, Numbers.parse(right), where(isLess, orEqual));
        }
        return NUMBER.matcher(left).matches()
                ? new MaskSpec(right, Numbers.parse(left), where(!isLess, orEqual))
                : new MaskSpec(left + " - (" + right + ")", 0, where(isLess, orEqual));
    }

    /** Whether {@link #change} can give it another condition. */
    public static boolean isMask(Composition composition) {
        return composition
                        .getDesigner()
                        .equals(Grading.named(Grading.MASK).designer().id())
                && composition.getChildren().size() == 2;
    }

    /**
     * Puts a mask in a composition's place, with that composition inside it.
     *
     * @param edge the width of the blend, in the scalar's unit
     * @param outside what holds elsewhere; null for void, which is added to the materials if need be
     * @return an edit that makes the composition outside
     */
    public Edit confine(Composition composition, double edge, @Nullable GradingSpec outside) {
        return new Edit("Add Mask", work -> {
            Design design = Elements.designOf(composition);
            Composition mask = Grading.named(Grading.MASK).newComposition();
            EcoreUtil.replace(composition, mask);
            composition.setName(composition.getName().isEmpty() ? "Inside" : composition.getName());
            mask.getChildren().addAll(List.of(Compositions.uniform(design, 0), composition));
            return change(mask, edge, outside != null ? outside : nothing(design, work))
                    .apply(work);
        });
    }

    /**
     * Gives a mask this condition and edge in the place of all its settings.
     *
     * @param outside null to keep what holds elsewhere
     * @return an edit that makes the composition outside, if that is replaced
     */
    public Edit change(Composition mask, double edge, @Nullable GradingSpec outside) {
        return new Edit("Change Mask", work -> {
            mask.getSettings().clear();
            mask.getFaces().clear();
            mask.setBody(null);
            ScalarEdits.putFormula(mask, scalar, Elements.partOf(mask));
            Elements.putSettings(mask, Map.of("where", where));
            Elements.putSettings(mask, Map.of("level", Numbers.exact(level)));
            if (edge != 0) {
                SettingEdits.distribute(Map.of("edge", Numbers.exact(edge)), List.of(mask))
                        .apply(work);
            }
            if (outside == null) {
                return List.of();
            }
            Composition other = (Composition)
                    outside.replace(mask.getChildren().get(0)).apply(work).get(0);
            other.setName(other.getName().isEmpty() ? "Outside" : other.getName());
            return List.of(other);
        });
    }

    private static String where(boolean isLess, boolean orEqual) {
        return isLess ? orEqual ? "at-most" : "below" : orEqual ? "at-least" : "above";
    }

    private static GradingSpec nothing(Design design, Work work) {
        Material empty = design.getMaterials().stream()
                .filter(material -> material.getName().equalsIgnoreCase(BaseMaterial.VOID))
                .findFirst()
                .orElseGet(() -> {
                    work.warn(
                            "the material 'void' is added for what lies outside the mask, so mixes have one more share from now on");
                    return (Material) MaterialEdits.add(design, BaseMaterial.VOID)
                            .apply(work)
                            .get(0);
                });
        return new GradingSpec(
                Grading.MIX,
                "",
                List.of(Mixes.pure(design, 0, design.getMaterials().indexOf(empty))),
                List.of());
    }
}
