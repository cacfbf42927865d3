package org.ombre.core.formula;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;
import org.ombre.core.io.Tokens;

/**
 * The names of scalars in the text of a formula, which need not be a correct one.
 *
 * @since 1.2
 */
public final class ScalarNames {
    private static final List<String> WORDS = List.of("pi", "e", "and", "or", "not");
    /** Numbers are matched too, so that the e of 1e3 is no name. */
    private static final Pattern TOKEN = Pattern.compile(Parser.NUMBER.pattern() + "|" + Parser.NAME.pattern());

    private ScalarNames() {}

    /** @throws InputException if a formula could not refer to a scalar of this name */
    public static void requireUsable(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (name.isBlank()) {
            throw new InputException("the name is empty");
        }
        if (!Parser.NAME.matcher(name).matches()) {
            throw new InputException("the name " + Tokens.quoted(name)
                    + " cannot stand in a formula; start with a letter, and use only letters, digits and _");
        }
        if (FormulaScope.BUILT_IN.contains(lower) || WORDS.contains(lower) || Calls.exists(lower)) {
            String meaning =
                    FormulaScope.BUILT_IN.contains(lower) ? "variable" : Calls.exists(lower) ? "function" : "word";
            throw new InputException("the name '" + name + "' is a " + meaning + " of formulas; choose another");
        }
    }

    public static boolean occursIn(String formula, String name) {
        return TOKEN.matcher(formula).results().anyMatch(token -> means(token, name));
    }

    /** All else in the text stays as it was written. */
    public static String renamed(String formula, String name, String newName) {
        return TOKEN.matcher(formula)
                .replaceAll(token -> Matcher.quoteReplacement(means(token, name) ? newName : token.group()));
    }

    private static boolean means(MatchResult token, String name) {
        return token.group().equalsIgnoreCase(name);
    }
}
