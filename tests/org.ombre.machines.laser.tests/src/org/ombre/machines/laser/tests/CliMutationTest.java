package org.ombre.machines.laser.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Jobs;
import org.ombre.testing.Mutants;

/** Verification fails every edit of a CLI job that changes the deposit, although the checksums are renewed. */
class CliMutationTest {
    private static final int EDITS = 40;

    @TempDir
    Path folder;

    private final CliMutator mutator = new CliMutator(Mutants.seed(1993));

    private static void assertAllFail(Built job, Path file, int count, Function<String, CliMutator.Mutant> edit)
            throws IOException {
        assertEquals(List.of(), job.verify().findings());
        String original = Files.readString(file, StandardCharsets.ISO_8859_1);
        List<String> survivors = new ArrayList<>();
        for (int number = 0; number < Mutants.count(count); number++) {
            CliMutator.Mutant mutant = edit.apply(original);
            Files.writeString(file, mutant.text(), StandardCharsets.ISO_8859_1);
            Jobs.reseal(job.folder());
            if (job.verify().passes()) {
                survivors.add(mutant.description());
            }
        }
        assertEquals(List.of(), survivors);
    }

    @ParameterizedTest
    @CsvSource({
        "laser-hatch,hatch=0.2",
        "laser-hatch,'layers-from=0,0.25'",
        "cli,dialect=standard",
        "cli,split=true",
        "cli,dialect=graded"
    })
    void editsOfAsciiFilesFail(String machine, String setting) throws IOException {
        Built job = Built.of(Built.PLATE, folder, machine, "layer=0.5", setting);

        assertAllFail(job, job.file(), EDITS, mutator::ofAscii);
    }

    @Test
    void editsOfBinaryFilesFail() throws IOException {
        Built job = Built.of(Built.PLATE, folder, "cli", "layer=0.5", "format=binary");

        assertAllFail(job, job.file(), EDITS / 2, mutator::ofBinary);
    }

    @ParameterizedTest
    @ValueSource(strings = {"split=false", "split=true"})
    void editsOfTheTableFail(String setting) throws IOException {
        Built job = Built.of(Built.PLATE, folder, "cli", "layer=0.5", setting);

        assertAllFail(job, folder.resolve("mixes.csv"), EDITS / 4, mutator::ofTable);
    }

    @ParameterizedTest
    @ValueSource(strings = {"laser-hatch", "cli"})
    void editsThatChangeNothingPass(String machine) throws IOException {
        Built job = Built.of(Built.PLATE, folder, machine, "layer=0.5");
        Files.writeString(
                job.file(),
                Files.readString(job.file())
                        .replace("$$VERSION", "$$DATE/010226\n$$VERSION")
                        .replace("$$UNITS/1.0", "$$UNITS/00000001.000000")
                        .replace("$$LAYER/", "// next //\n$$LAYER/")
                        .replace("\n", "\r\n"));
        Jobs.reseal(folder);

        assertEquals(List.of(), job.verify().findings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"laser-hatch", "cli"})
    void aPointInTheMiddleOfAnEdgePasses(String machine) throws IOException {
        Built job = Built.of(Built.PLATE, folder, machine, "layer=0.5");
        String original = Files.readString(job.file());
        String split = Pattern.compile("(POLYLINE/\\d+,\\d,)(\\d+),(([^,]+),([^,]+)),(?=([^,]+),([^,\\s]+))")
                .matcher(original)
                .replaceAll(line -> line.group(1) + (Integer.parseInt(line.group(2)) + 1) + "," + line.group(3) + ","
                        + middle(line.group(4), line.group(6)) + "," + middle(line.group(5), line.group(7)) + ",");
        Files.writeString(job.file(), split);
        Jobs.reseal(folder);

        assertTrue(split.length() > original.length());
        assertEquals(List.of(), job.verify().findings());
    }

    private static String middle(String one, String other) {
        return new BigDecimal(one)
                .add(new BigDecimal(other))
                .divide(BigDecimal.valueOf(2))
                .toPlainString();
    }
}
