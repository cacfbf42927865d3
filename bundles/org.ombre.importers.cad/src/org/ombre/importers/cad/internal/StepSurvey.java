package org.ombre.importers.cad.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Tokens;
import org.ombre.gmsh.CadFormat;

/** Looks through the statements of a STEP file. */
final class StepSurvey {
    private static final String STRING = "'([^']*+(?:''[^']*+){0,200})'";
    private static final Pattern INSTANCE = Pattern.compile("\\s*(#\\d+)\\s*=\\s*(\\w+)\\s*\\(\\s*(?:" + STRING + ")?");
    /** A part's file, or a path of any name that would lead the kernel out of its scratch folder. */
    private static final Pattern OTHER_FILE =
            Pattern.compile("(?i)'([^']+\\.(?:stp|step|stpz|p21)|(?:/|[^']*?\\.\\.[/\\\\])[^']++)'");

    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\X2\\\\((?:\\p{XDigit}{4})++)\\\\X0\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\S\\\\(.)|\\\\(\\\\)|'(')");

    private final StringBuilder statement = new StringBuilder();
    private final Map<String, String> solids = new HashMap<>();
    private final List<String> representations = new ArrayList<>();
    private final Set<String> types = new HashSet<>();
    private boolean inString;
    private boolean inComment;
    private boolean ended;

    private StepSurvey() {}

    /** @throws InputException if the file is cut off, or holds nothing that the kernel can use */
    static Survey of(Path file) throws IOException {
        StepSurvey survey = new StepSurvey();
        long[] lines = {0};
        CadFormat.STEP.readLines(file, line -> {
            lines[0]++;
            survey.take(line);
            return !survey.ended;
        });
        if (!survey.ended) {
            throw new InputException("line " + lines[0] + ": the file ends before END-ISO-10303-21; it is cut off");
        }
        return new Survey(
                !survey.solids.isEmpty() && survey.types.contains("SHELL_BASED_SURFACE_MODEL"), survey.bodyNames());
    }

    /** Decodes the escapes of a STEP string. */
    static String decoded(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null
                                ? new String(HexFormat.of().parseHex(escape.group(1)), StandardCharsets.UTF_16BE)
                                : escape.group(2) != null
                                        ? Character.toString(HexFormat.fromHexDigits(escape.group(2)))
                                        : escape.group(3) != null
                                                ? Character.toString(
                                                        escape.group(3).charAt(0) + 128)
                                                : escape.group().substring(1)));
    }

    private void take(String line) {
        Limits.TEXT_LENGTH.check(statement.length());
        // A stray apostrophe, which the kernel forgives, must not hide the end.
        ended |= line.strip().toUpperCase(Locale.ROOT).startsWith("END-ISO-10303-21");
        inString &= !(line.startsWith("#") && statement.indexOf(");", statement.length() - 2) >= 0);
        for (int at = 0; at < line.length(); at++) {
            char next = line.charAt(at);
            if (!inString && line.startsWith(inComment ? "*/" : "/*", at)) {
                inComment = !inComment;
                at++;
            } else if (next == ';' && !inString && !inComment) {
                instance(statement.toString());
                statement.setLength(0);
            } else if (!inComment) {
                inString ^= next == '\'';
                statement.append(next);
            }
        }
    }

    private void instance(String text) {
        Matcher instance = INSTANCE.matcher(text);
        if (!instance.lookingAt()) {
            ended |= text.strip().equalsIgnoreCase("END-ISO-10303-21");
            return;
        }
        String type = instance.group(2).toUpperCase(Locale.ROOT);
        switch (type) {
            case "MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP" ->
                solids.put(instance.group(1), decoded(Objects.toString(instance.group(3), "")));
            case "ADVANCED_BREP_SHAPE_REPRESENTATION" -> representations.add(text.substring(instance.end()));
            case "SHELL_BASED_SURFACE_MODEL", "NEXT_ASSEMBLY_USAGE_OCCURRENCE", "MAPPED_ITEM" -> types.add(type);
            case "DOCUMENT_FILE", "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT" -> {
                Matcher other = OTHER_FILE.matcher(text);
                if (other.find()) {
                    throw new InputException(instance.group(1) + ": the assembly keeps parts in other files, such as "
                            + Tokens.quoted(other.group(1)) + "; export it as one file");
                }
            }
            default -> {}
        }
    }

    /** The kernel names products only. In a lone part with several bodies, it keeps the order of their list. */
    private List<String> bodyNames() {
        if (representations.size() != 1 || solids.size() < 2 || !types.isEmpty()) {
            return List.of();
        }
        return Pattern.compile("#\\d+")
                .matcher(representations.get(0))
                .results()
                .map(reference -> reference.group())
                .filter(solids::containsKey)
                .map(solids::get)
                .map(name -> name.equalsIgnoreCase("NONE") ? "" : name)
                .toList();
    }
}
