package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ombre.testing.Examples;

/** Holds the product to the API that is recorded in {@code releng/api/}. */
class ApiCompatibilityTest {
    private static final Path RECORDS = Examples.root().resolve("releng/api");
    /** Types whose Javadoc says that clients do not implement them. */
    private static final List<String> CLOSED = List.of(".DesignSession#", ".BeadSink#", ".DropSink#");

    @Test
    void nothingThatWasReleasedIsBrokenAndAllThatIsNewIsRecorded() throws IOException, ClassNotFoundException {
        Map<String, Set<String>> current = ApiListing.all();
        Set<String> released = new TreeSet<>();
        try (Stream<Path> files = Files.list(Files.createDirectories(RECORDS))) {
            for (Path file : files.toList()) {
                released.addAll(Files.readAllLines(file));
            }
        }
        Set<String> now = current.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        assertEquals(List.of(), breaks(released, now), "programs written against a release would break");
        if (Boolean.parseBoolean(System.getenv("OMBRE_RECORD_API"))) {
            for (Map.Entry<String, Set<String>> listing : current.entrySet()) {
                Files.writeString(
                        RECORDS.resolve(listing.getKey() + ".txt"), String.join("\n", listing.getValue()) + "\n");
            }
        } else {
            now.removeAll(released);
            assertEquals(
                    Set.of(), now, "new API; if it is meant to last, record it with OMBRE_RECORD_API=true releng/test");
        }
    }

    @Test
    void removalsAndNewDutiesAreBreaksAndAdditionsAreNot() {
        Set<String> released = Set.of("a.I is an interface", "a.I#m() void", "must implement a.I#m()");
        assertEquals(
                List.of(),
                breaks(
                        released,
                        Set.of(
                                "a.I is an interface",
                                "a.I#m() void",
                                "a.I#n() void",
                                "a.J is an interface",
                                "must implement a.J#m()")));
        assertEquals(
                List.of("gone: a.I#m() void", "new: must implement a.I#n()"),
                breaks(released, Set.of("a.I is an interface", "a.I#m() int", "must implement a.I#n()")));
    }

    private static List<String> breaks(Set<String> released, Set<String> now) {
        Stream<String> gone = released.stream()
                .filter(line -> !now.contains(line) && !line.startsWith(ApiListing.ABSTRACT))
                .map(line -> "gone: " + line);
        Stream<String> duties = now.stream()
                .filter(line -> line.startsWith(ApiListing.ABSTRACT) && !released.contains(line))
                .filter(line -> CLOSED.stream().noneMatch(line::contains)
                        && wasReleased(line.substring(ApiListing.ABSTRACT.length(), line.indexOf('#')), released))
                .map(line -> "new: " + line);
        return Stream.concat(gone, duties).toList();
    }

    private static boolean wasReleased(String type, Set<String> released) {
        return released.contains(type + " is an interface") || released.contains(type + " is a class");
    }
}
