package org.ombre.launcher.internal;

import java.nio.file.Path;
import java.util.Optional;

/** Where each system keeps a user's files. */
final class UserFolders {
    private UserFolders() {}

    static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    static Path home() {
        return variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    }

    /** For what can be made again. */
    static Path cache() {
        return variable("OMBRE_CACHE").orElseGet(() -> folder("XDG_CACHE_HOME", ".cache", "Library/Caches"));
    }

    static Path data() {
        return folder("XDG_DATA_HOME", ".local/share", "Library/Application Support");
    }

    private static Path folder(String variable, String onLinux, String onMac) {
        return variable(variable)
                .or(() -> variable("LOCALAPPDATA"))
                .orElseGet(() -> home().resolve(System.getProperty("os.name").startsWith("Mac") ? onMac : onLinux))
                .resolve("ombre");
    }
}
