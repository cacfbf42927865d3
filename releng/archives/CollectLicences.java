import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the licence of each of others' bundles in a product, and copies out the licence texts that they carry. */
public final class CollectLicences {
    private static final String LICENCE_FILE =
            "(?i)about\\.html|about_files/[^/]+|(.*/)?(licen[cs]e|notice|al2\\.0|lgpl2\\.1)[^/]*(?<!\\.class)";

    private CollectLicences() {}

    /** Takes the folder of bundles, the table of licences, and the folder to write. */
    public static void main(String[] arguments) throws IOException {
        Properties licences = new Properties();
        try (Reader reader = Files.newBufferedReader(Path.of(arguments[1]))) {
            licences.load(reader);
        }
        Path output = Files.createDirectories(Path.of(arguments[2]));
        StringBuilder index = new StringBuilder(
                "Ombre ships these bundles by others. The texts that each one carries are in the folder of its name.\n\n");
        for (Path bundle : bundles(Path.of(arguments[0]))) {
            String name = bundle.getFileName().toString().replaceFirst("\\.jar$", "");
            String key = licences.stringPropertyNames().stream()
                    .filter(name::startsWith)
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow(() -> new IllegalStateException(name + " is not in " + arguments[1]));
            index.append(name).append(": ").append(licences.getProperty(key)).append('\n');
            if (Files.isRegularFile(bundle)) {
                copyTexts(bundle, output.resolve(name));
            }
        }
        Files.writeString(output.resolve("README.txt"), index);
    }

    private static List<Path> bundles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("org.ombre."))
                    .sorted()
                    .toList();
        }
    }

    private static void copyTexts(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().matches(LICENCE_FILE))
                    .toList()) {
                Path file = folder.resolve(entry.getName().replaceFirst("^META-INF/", ""));
                Files.createDirectories(file.getParent());
                try (InputStream in = zip.getInputStream(entry)) {
                    Files.write(file, in.readAllBytes());
                }
            }
        }
    }
}
