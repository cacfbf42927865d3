package org.ombre.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assertions;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.shape.Shapes;

/**
 * Feeds a reader seeded mutations of a sample. The reader may succeed or throw an {@link InputException} of one line;
 * anything else, or taking over 20 seconds, fails the test and keeps the file. In a ZIP archive, mostly the entries are
 * mutated. Nothing runs unless the system property {@code ombre.fuzz} gives the number of rounds for each sample;
 * {@code ombre.fuzz.seed} picks another series, and {@code ombre.fuzz.seconds} ends each sample early.
 */
public final class Fuzzer {
    private static final String[] WORDS = {
        "0",
        "-1",
        "1",
        "2",
        "3",
        "255",
        "65536",
        "2147483647",
        "-2147483648",
        "99999999999999999999",
        "1e308",
        "1e-320",
        "1e999",
        "nan",
        "0.5",
        "",
        "\n",
        "\"",
        "<",
        "&",
        "\\",
        "\0",
        "<!DOCTYPE a [",
        "<![CDATA["
    };

    private Fuzzer() {}

    /** Reads a file, and drops the result. */
    public interface Target {
        void read(Path file) throws IOException;
    }

    /** Fuzzes the choice of importer and the importer itself, without the repair that follows. */
    public static void importer(Path sample) throws IOException {
        run(sample, file -> {
            var importer = Shapes.importerOf(file);
            importer.apply(instance -> instance).read(file, importer.settings(Map.of()), Work.silent());
        });
    }

    public static boolean isAskedFor() {
        return Integer.getInteger("ombre.fuzz", 0) > 0;
    }

    public static void run(Path sample, Target target) throws IOException {
        int rounds = Integer.getInteger("ombre.fuzz", 0);
        assumeTrue(isAskedFor(), "set ombre.fuzz to a number of rounds");
        byte[] original = Files.readAllBytes(sample);
        Path file = Files.createTempDirectory("ombre-fuzz").resolve(sample.getFileName());
        Random random = new Random(Long.getLong("ombre.fuzz.seed", 1));
        long end = System.nanoTime()
                + Duration.ofSeconds(Long.getLong("ombre.fuzz.seconds", 86_400)).toNanos();
        for (int round = 0; round < rounds && System.nanoTime() - end < 0; round++) {
            boolean entries = original[0] == 'P' && original[1] == 'K' && random.nextInt(4) > 0;
            Files.write(file, entries ? mutatedEntries(original, random) : mutated(original, random));
            Assertions.assertTimeoutPreemptively(Duration.ofSeconds(20), () -> attempt(file, target), file::toString);
        }
        Files.delete(file);
        Files.delete(file.getParent());
    }

    private static void attempt(Path file, Target target) {
        try {
            target.read(file);
        } catch (InputException e) {
            assertEquals(1, e.getMessage().lines().count(), file + ": " + e.getMessage());
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            fail(file + ": " + e, e);
        }
    }

    private static byte[] mutatedEntries(byte[] archive, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextBoolean() ? mutated(content, random) : content);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] mutated(byte[] original, Random random) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && text.length() > 0; left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(60));
            String word = WORDS[random.nextInt(WORDS.length)];
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.insert(at, word);
                case 4, 5 -> text.setCharAt(at, (char) (random.nextBoolean() ? 255 : random.nextInt(256)));
                default -> {
                    Matcher number = Pattern.compile("-?\\d[\\d.]*").matcher(text);
                    if (number.find(at)) {
                        text.replace(number.start(), number.end(), word);
                    }
                }
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
