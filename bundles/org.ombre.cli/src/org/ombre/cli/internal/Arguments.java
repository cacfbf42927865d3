package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.model.Design;

/** Reads the values that several commands take, with errors that name the option or the file. */
final class Arguments {
    private Arguments() {}

    /** @param option as it was typed */
    static double number(String option, String text) {
        try {
            return Numbers.parse(text);
        } catch (InputException e) {
            throw e.in(option);
        }
    }

    /** Those of a list such as {@code A, B}. */
    static List<String> names(String text) {
        return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    /**
     * @param file an output; null if none was asked for
     * @param reason such as "the picture is a PNG"
     */
    static void requireExtension(@Nullable Path file, String reason, String... extensions) {
        if (file != null && !List.of(extensions).contains(FilePaths.extension(file))) {
            throw new InputException(file + ": " + reason + ", so its name must end in ." + extensions[0]);
        }
    }

    /** A setting's value as a design stores it: a path that was typed becomes relative to the design. */
    static String stored(SettingSpec spec, String text, Design design) {
        String value = spec.normalise(text);
        return spec.type() == SettingType.FILE && !value.isEmpty()
                ? FilePaths.relative(DesignFiles.folder(design), Path.of(value))
                : value;
    }
}
