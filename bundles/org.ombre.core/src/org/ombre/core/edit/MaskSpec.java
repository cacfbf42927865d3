package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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
 * @param keepsLow whether the composition stays where the scalar is below the level
 * @param isLevelLow whether the level itself counts as below
 * @since 1.2
 */
public record MaskSpec(String scalar, double level, boolean keepsLow, boolean isLevelLow) {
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
            return new MaskSpec(condition.strip(), 0.5, false, false);
        }
        MatchResult sign = outermost.get(0);
        String left = condition.substring(0, sign.start()).strip();
        String right = condition.substring(sign.end()).strip();
        boolean isLess = sign.group().startsWith("<");
        boolean orEqual = sign.group().endsWith("=");
        if (NUMBER.matcher(right).matches()) {
            return new MaskSpec(left, Numbers.parse(right), isLess, isLess == orEqual);
        }
        return NUMBER.matcher(left).matches()
                ? new MaskSpec(right, Numbers.parse(left), !isLess, isLess != orEqual)
                : new MaskSpec(left + " - (" + right + ")", 0, isLess, isLess == orEqual);
    }

    /**
     * Puts a mask in a composition's place, with that composition on one side of it.
     *
     * @param edge the width of the blend, in the scalar's unit
     * @param outside what holds on the other side; null for void, which is added to the materials if need be
     * @return an edit that makes the mask, and then the other side
     */
    public Edit confine(Composition composition, double edge, @Nullable GradingSpec outside) {
        return new Edit("Add Mask", work -> {
            Part part = Elements.partOf(composition);
            Composition mask = Grading.named(Grading.MASK).newComposition();
            EcoreUtil.replace(composition, mask);
            ScalarEdits.putFormula(mask, scalar, part);
            SettingEdits.distribute(settings(edge), List.of(mask)).apply(work);
            Composition other = (Composition) (outside != null ? outside : nothing(Elements.designOf(part), work))
                    .nestIn(mask)
                    .apply(work)
                    .get(0);
            mask.getChildren().add(keepsLow ? 0 : 1, composition);
            composition.setName(composition.getName().isEmpty() ? "Inside" : composition.getName());
            other.setName(other.getName().isEmpty() ? "Outside" : other.getName());
            return List.of(mask, other);
        });
    }

    private Map<String, String> settings(double edge) {
        Map<String, String> settings = new LinkedHashMap<>(Map.of("level", Numbers.exact(level)));
        if (edge != 0) {
            settings.put("edge", Numbers.exact(edge));
        } else if (isLevelLow) {
            settings.put("inclusive", "true");
        }
        return settings;
    }

    private static GradingSpec nothing(Design design, Work work) {
        Material empty = design.getMaterials().stream()
                .filter(material -> material.getName().equalsIgnoreCase(BaseMaterial.VOID))
                .findFirst()
                .orElseGet(() -> (Material)
                        MaterialEdits.add(design, BaseMaterial.VOID).apply(work).get(0));
        return new GradingSpec(
                Grading.MIX,
                "",
                List.of(Mixes.pure(design, 0, design.getMaterials().indexOf(empty))),
                List.of());
    }
}
