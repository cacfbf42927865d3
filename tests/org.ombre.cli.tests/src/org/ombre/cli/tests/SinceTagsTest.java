package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ombre.testing.Examples;

/**
 * Handwritten API that release 1.1 lacked has {@code @since} on itself, or on a new type around it. A record's new
 * component has no comment of its own, so its {@code @param} ends in words such as "since 1.2".
 */
class SinceTagsTest {
    /** A Javadoc comment, if there is one, and the declaration after it, up to its body or value. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?s)(?:/\\*\\*(.*?)\\*/|(?=@Override))((?:@\\w+\\([^)]*\\)|[^{;=/])*+)");

    private static final Pattern SIGNATURE =
            Pattern.compile("(?:#(\\w+)(?:\\((.*?)\\))?| is a(?: class|n interface)$)");

    @Test
    void newApiSaysSinceWhen() throws IOException, ClassNotFoundException {
        Set<String> released = ReleasedApi.lines();
        List<String> unmarked = new ArrayList<>();
        for (String bundle : DependencyRulesTest.bundles()) {
            Path sources = Examples.root().resolve("bundles/" + bundle + "/src");
            for (String line : Files.isDirectory(sources) ? ApiListing.of(bundle) : Set.<String>of()) {
                String type = line.split("[ #]")[0];
                Path file = sources.resolve(type.split("\\$")[0].replace('.', '/') + ".java");
                if (line.startsWith("org.ombre.")
                        && !released.contains(line)
                        && isReleased(line.contains("#") ? type : type.replaceFirst("\\$\\w+$|^[^$]*$", ""), released)
                        && !isMarked(line, Files.readString(file))) {
                    unmarked.add(line);
                }
            }
        }
        assertTrue(unmarked.isEmpty(), () -> "new API without @since:\n" + String.join("\n", unmarked));
    }

    @Test
    void aTagCountsOnlyForItsOwnDeclaration() {
        String source = """
                /** Old. */
                public class A {
                    /** @since 1.2 */
                    public static final int N = 1;
                    public static final int M = 1;
                    /** @since 1.2 */
                    public void m(Map<String, B> map, @Nullable double... rest) {}
                    public void m(int count) {}
                    /** @since 1.2 */
                    public record B(int x) {}
                    /**
                     * @param x old
                     * @param y new; since 1.2
                     */
                    public record C(int x, int y) {}
                }""";
        assertEquals(
                List.of(false, true, false, true, false, true, false, true, true),
                Stream.of(
                                "a.A is a class",
                                "a.A#N int",
                                "a.A#M int",
                                "a.A#m(java.util.Map<java.lang.String, a.A$B>, double[]) void",
                                "a.A#m(int) void",
                                "a.A$B is a class",
                                "a.A$C#x() int",
                                "a.A$C#y() int",
                                "a.A$C#new(int, int)")
                        .map(line -> isMarked(line, source))
                        .toList());
    }

    /** @param owner the type around a declaration, or nothing */
    private static boolean isReleased(String owner, Set<String> released) {
        return owner.isEmpty()
                || released.contains(owner + " is a class")
                || released.contains(owner + " is an interface");
    }

    /** An override needs no tag, since the method that it overrides has one. Nor does a new supertype. */
    private static boolean isMarked(String line, String source) {
        Matcher signature = SIGNATURE.matcher(line);
        if (!signature.find()) {
            return true;
        }
        String member = signature.group(1);
        Pattern header = Pattern.compile(header(line.split("[ #]")[0].replaceAll(".*[.$]", ""), signature));
        Pattern component =
                Pattern.compile("(?i)@param " + ("new".equals(member) ? "\\w+" : member) + " [^@]*since[\\s*]+\\d");
        return DECLARATION.matcher(source).results().anyMatch(found -> {
            String code = plain(found.group(2));
            boolean isDeclared = header.matcher(code).find();
            return isDeclared && found.group().matches("(?s).*@(since|Override).*")
                    || code.contains("record ")
                            && (isDeclared || !"new".equals(member))
                            && component.matcher(found.group()).find();
        });
    }

    private static String header(String type, MatchResult signature) {
        String member = signature.group(1);
        if (member == null) {
            return "\\b(class|interface|record|enum) " + type + "\\b";
        }
        if (signature.group(2) == null) {
            return "\\b" + member + "\\b\\s*($|[,(])";
        }
        String parameters = Stream.of(plain(signature.group(2)).split(", "))
                .filter(parameter -> !parameter.isEmpty())
                .map(parameter -> Pattern.quote(parameter) + " \\w+")
                .collect(Collectors.joining(", "));
        return "\\b" + (member.equals("new") ? type : member) + "\\( ?" + parameters + "\\)";
    }

    /** Without annotations, type arguments and qualifiers, and on one line. */
    private static String plain(String code) {
        String plain = code.replaceAll("@\\w+(\\([^)]*\\))?\\s*", "")
                .replace("...", "[]")
                .replaceAll("\\w+[.$]", "");
        while (plain.matches("(?s).*<[^<>]*>.*")) {
            plain = plain.replaceAll("<[^<>]*>", "");
        }
        return plain.replaceAll("\\s+", " ").replace(" [", "[");
    }
}
