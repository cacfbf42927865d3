package org.ombre.core.io;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;

/** JSON in one form for every command and file. Values are maps, lists, arrays, strings, numbers and booleans. */
public final class Json {
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private static final Pattern PLACE = Pattern.compile(" at line (\\d+) ");

    private Json() {}

    /**
     * Reads a file that holds one object, in any encoding that {@link TextFiles} knows.
     *
     * @throws InputException with the line but not the file, if it is malformed or past the {@link Limits}
     */
    public static JsonObject readObject(Path file) throws IOException {
        try (Reader reader = TextFiles.openDocument(file)) {
            if (JsonParser.parseReader(reader) instanceof JsonObject object) {
                return object;
            }
            throw new InputException("it holds no JSON object");
        } catch (JsonParseException e) {
            // Gson wraps even a lack of memory.
            if (e.getCause() instanceof OutOfMemoryError lack) {
                throw lack;
            }
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    (place.find() ? "line " + place.group(1) + ": " : "") + "the JSON is cut off or not well formed",
                    e);
        }
    }

    /** Indented, with a final line break. */
    public static String text(Object value) {
        return GSON.toJson(value) + "\n";
    }
}
