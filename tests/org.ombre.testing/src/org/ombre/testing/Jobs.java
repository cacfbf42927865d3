package org.ombre.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.Json;
import org.ombre.core.job.JobReport;

/** Looks at finished jobs, and tampers with them. */
public final class Jobs {
    private Jobs() {}

    /** Of every file under a folder, by its relative path. */
    public static Map<String, String> checksums(Path folder) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sums.put(folder.relativize(file).toString(), Checksums.of(file));
            }
        }
        return sums;
    }

    /** As {@link #checksums}, without what an unfinished build keeps. */
    public static Map<String, String> finished(Path folder) {
        Map<String, String> sums = assertDoesNotThrow(() -> checksums(folder));
        sums.keySet().removeIf(name -> name.startsWith(".ombre-partial"));
        return sums;
    }

    /** Makes {@code job.json} agree with the files as they are now, and drops those that are gone. */
    public static void reseal(Path folder) throws IOException {
        Path record = folder.resolve(JobReport.FILE_NAME);
        JsonObject json = JsonParser.parseString(Files.readString(record)).getAsJsonObject();
        List<JsonElement> files = json.getAsJsonArray("files").asList();
        files.removeIf(entry ->
                !Files.exists(folder.resolve(entry.getAsJsonObject().get("name").getAsString())));
        for (JsonElement entry : files) {
            Path file = folder.resolve(entry.getAsJsonObject().get("name").getAsString());
            entry.getAsJsonObject().addProperty("bytes", Files.size(file));
            entry.getAsJsonObject().addProperty("sha256", Checksums.of(file));
        }
        Files.writeString(record, Json.text(json));
    }
}
