package org.ombre.core.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.ombre.core.InputException;

/** Paths as designs store them: relative, with forward slashes. */
public final class FilePaths {
    private FilePaths() {}

    /** @throws InputException if the text cannot be a path on this system */
    public static Path resolve(Path folder, String stored) {
        try {
            // The system cannot follow ".." out of a folder that is yet to be made.
            Path path = Files.exists(folder)
                    ? folder.resolve(stored)
                    : real(folder).resolve(stored).normalize();
            // A design edited by hand on Windows may have backslashes, which elsewhere can be part of a name.
            return Files.exists(path) ? path : folder.resolve(stored.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException("'" + stored + "' is not a valid path: " + e.getReason(), e);
        }
    }

    /** The way from {@code folder} to {@code file}; the absolute path if they are on different drives. */
    public static String relative(Path folder, Path file) {
        Path from = real(folder);
        Path absolute = file.toAbsolutePath();
        Path to = absolute.getParent() == null
                ? absolute
                : real(absolute.getParent()).resolve(absolute.getFileName());
        Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return way.toString().replace(File.separatorChar, '/');
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The file's extension in lower case, or empty. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Links are resolved as far as the path exists, because the system follows them before it applies "..". */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
