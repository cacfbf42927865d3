package org.ombre.core.formula;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ombre.core.field.LinearField;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Box;

/**
 * What the formulas of one part can name: x, y, z, the depth d, and the part's scalars. For one thread; what it returns
 * is for any.
 *
 * <p>A scalar that is itself a formula is written out where it is named. So naming a term changes neither the values nor
 * the bounds that interval arithmetic finds.
 *
 * @since 1.2
 */
public final class FormulaScope {
    /** The first variables of every formula. */
    public static final List<String> BUILT_IN = List.of("x", "y", "z", "d");

    static final int DEPTH = 3;

    private final List<String> names;
    private final Function<String, ScalarField> fields;
    private final Box bounds;
    private final Map<ScalarField, Expression> definitions = new IdentityHashMap<>();

    /**
     * @param fields gives the field of d or of a scalar, the same at each call; asked only for those that are used
     * @param bounds of the part
     */
    public FormulaScope(List<String> scalars, Function<String, ScalarField> fields, Box bounds) {
        names = variableNames(scalars);
        this.fields = fields;
        this.bounds = bounds;
    }

    /** The variables of a part that has these scalars. */
    public static List<String> variableNames(List<String> scalars) {
        return Stream.concat(BUILT_IN.stream(), scalars.stream()).toList();
    }

    /**
     * To be evaluated with {@link #variablesOf}.
     *
     * @throws InputException that points at the column, or tells what is wrong with a scalar that is named
     */
    public Expression parse(String text) {
        Expression written = Expression.parse(text, names);
        Map<Integer, Expression> terms = new TreeMap<>();
        for (int variable = BUILT_IN.size(); variable < names.size(); variable++) {
            if (written.uses(variable) && definitions.containsKey(fieldOf(variable))) {
                terms.put(variable, definitions.get(fieldOf(variable)));
            }
        }
        return Parser.limited(written.with(terms));
    }

    /** The values that some formulas of this scope need. */
    public Variables variablesOf(Collection<Expression> formulas) {
        Map<Integer, ScalarField> used = new TreeMap<>();
        for (int variable = DEPTH; variable < names.size(); variable++) {
            int index = variable;
            if (formulas.stream().anyMatch(formula -> formula.uses(index))) {
                used.put(index, fieldOf(index));
            }
        }
        return new Variables(names.size(), used, bounds);
    }

    /** A formula of this scope as a scalar. A lone name is that scalar itself, which has quicker rows. */
    public ScalarField scalar(Expression formula) {
        if (formula.root() instanceof Node.Variable lone) {
            return fieldOf(lone.index());
        }
        ScalarField scalar = new FormulaScalar(formula, variablesOf(List.of(formula)));
        definitions.put(scalar, formula);
        return scalar;
    }

    private ScalarField fieldOf(int variable) {
        return variable < DEPTH ? LinearField.coordinate(variable) : fields.apply(names.get(variable));
    }
}
