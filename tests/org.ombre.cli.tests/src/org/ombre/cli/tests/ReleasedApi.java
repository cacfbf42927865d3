package org.ombre.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.ombre.testing.Examples;

/** The Java API of release 1.1, in the lines of {@link ApiListing}. Unlike {@code releng/api/}, the file never changes. */
final class ReleasedApi {
    private ReleasedApi() {}

    static Set<String> lines() throws IOException {
        return Set.copyOf(Files.readAllLines(Examples.root().resolve("releng/released/java-1.1.txt")));
    }
}
