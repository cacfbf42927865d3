package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ombre.testing.Examples;

/** A reader can reach every page and picture of the manual, and no link leads nowhere. */
class ManualTest {
    private static final Path ROOT = Examples.root().toAbsolutePath().normalize();
    private static final Path INDEX = ROOT.resolve("docs/README.md");
    private static final Pattern CODE = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?://)([^)#\\s]*)#?([^)\\s]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    private record Link(Path file, String anchor) {}

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pagesAndReadmes()) {
            for (Link link : links(page)) {
                if (!Files.exists(link.file())
                        || !link.anchor().isEmpty() && !anchors(link.file()).contains(link.anchor())) {
                    broken.add(ROOT.relativize(page) + " -> " + ROOT.relativize(link.file()) + "#" + link.anchor());
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        List<Path> unlisted = new ArrayList<>(inManual(".md"));
        unlisted.remove(INDEX);
        links(INDEX).forEach(link -> unlisted.remove(link.file()));
        assertEquals(List.of(), unlisted);
    }

    @Test
    void everyPictureIsOnAPage() throws IOException {
        List<Path> unused = new ArrayList<>(inManual(".png"));
        for (Path page : pagesAndReadmes()) {
            links(page).forEach(link -> unused.remove(link.file()));
        }
        assertEquals(List.of(), unused);
    }

    private static List<Path> pagesAndReadmes() throws IOException {
        List<Path> pages = new ArrayList<>(inManual(".md"));
        pages.add(ROOT.resolve("README.md"));
        pages.add(ROOT.resolve("benchmarks/README.md"));
        return pages;
    }

    private static List<Path> inManual(String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(INDEX.getParent())) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }

    private static List<Link> links(Path page) throws IOException {
        return LINK.matcher(prose(page))
                .results()
                .map(link -> new Link(
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        link.group(2)))
                .toList();
    }

    /** GitHub's rule: lower case, hyphens for spaces, and no other punctuation. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE.matcher(Files.readString(page)).replaceAll("");
    }
}
