package org.ombre.gmsh;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What differs between operating systems. */
enum Host {
    LINUX,
    MAC,
    WINDOWS;

    static Host current() {
        String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
    }

    /** The system property {@code ombre.key}, or else the variable {@code OMBRE_KEY}. */
    static Optional<String> override(String key) {
        return Optional.ofNullable(System.getProperty("ombre." + key))
                .or(() -> variable("OMBRE_" + key.toUpperCase(Locale.ROOT).replace('.', '_')));
    }

    static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    Path cacheFolder() {
        return override("cache").map(Path::of).orElseGet(() -> switch (this) {
            case LINUX -> folder("XDG_CACHE_HOME", ".cache");
            case MAC -> folder("XDG_CACHE_HOME", "Library/Caches");
            case WINDOWS -> folder("LOCALAPPDATA", "AppData/Local");
        });
    }

    Path configFolder() {
        return override("config").map(Path::of).orElseGet(() -> switch (this) {
            case LINUX -> folder("XDG_CONFIG_HOME", ".config");
            case MAC -> folder("XDG_CONFIG_HOME", "Library/Application Support");
            case WINDOWS -> folder("APPDATA", "AppData/Roaming");
        });
    }

    /** The absolute folders of the PATH, and where installers put Gmsh. The current folder is never searched. */
    Stream<Path> gmshCandidates() {
        Stream<String> usual =
                this == MAC ? Stream.of("/Applications/Gmsh.app/Contents/MacOS", "/opt/homebrew/bin") : Stream.of();
        List<String> names = this == WINDOWS ? List.of("gmsh.exe", "gmsh.bat") : List.of("gmsh");
        return Stream.concat(Stream.of(variable("PATH").orElse("").split(File.pathSeparator)), usual)
                .map(folder -> new File(folder.replace("\"", "")))
                .filter(File::isAbsolute)
                .flatMap(folder -> names.stream().map(name -> new File(folder, name)))
                .filter(File::isFile)
                .map(File::toPath);
    }

    String installHint() {
        return switch (this) {
            case MAC -> "run 'brew install gmsh'";
            case WINDOWS -> "unpack the Windows download from gmsh.info";
            case LINUX ->
                Files.exists(Path.of("/usr/bin/apt"))
                        ? "run 'sudo apt install gmsh'"
                        : Files.exists(Path.of("/usr/bin/dnf"))
                                ? "run 'sudo dnf install gmsh'"
                                : "install your distribution's gmsh package, or the download from gmsh.info";
        };
    }

    private static Path folder(String variable, String underHome) {
        Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home")));
        return variable(variable).map(Path::of).orElse(home.resolve(underHome)).resolve("ombre");
    }
}
