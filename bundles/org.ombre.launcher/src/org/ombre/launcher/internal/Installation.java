package org.ombre.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An assembled product. Plug-ins are installed into it if it can be written, and otherwise into the user's own folder. */
record Installation(Path folder) {
    private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** Tells installations apart, in names of folders. */
    String id() {
        return Integer.toHexString(folder.toAbsolutePath().toString().hashCode());
    }

    Path shippedConfiguration() {
        return folder.resolve("configuration").toAbsolutePath();
    }

    /** Where the workbench and p2 keep their state. */
    Path configuration() throws IOException {
        if (Files.isWritable(shippedConfiguration())) {
            return shippedConfiguration();
        }
        // A product that has been replaced starts afresh, as p2 would make it do anyway.
        return UserFolders.data()
                .resolve(id() + "-" + stamp(shippedConfiguration().resolve(BUNDLE_LIST)))
                .resolve("configuration");
    }

    /** The file that lists the bundles, with the plug-ins that have been installed. */
    Path bundleList() throws IOException {
        Path own = configuration().resolve(BUNDLE_LIST).toAbsolutePath();
        return Files.exists(own) ? own : shippedConfiguration().resolve(BUNDLE_LIST);
    }

    /** As Equinox takes a location, which is not escaped. */
    static String url(Path path) {
        return "file:" + path.toAbsolutePath().toString().replace(File.separatorChar, '/');
    }

    /** Changes when the file does. */
    static String stamp(Path file) throws IOException {
        return Long.toHexString(Files.getLastModifiedTime(file).toMillis() * 31 + Files.size(file));
    }
}
