package org.ombre.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.Json;
import org.ombre.core.job.JobReport;

/** Tampers with finished jobs. */
public final class Jobs {
    private Jobs() {}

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
