package org.ombre.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobReport;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.Verification;

/**
 * Edits a job's program at random, renews its checksums and verifies it. The {@link ReferenceMachine} says by how much each
 * edit changes the deposit. The variable OMBRE_MUTANTS sets the number of edits, for a long campaign that prints its figures,
 * and OMBRE_SEED gives it other edits.
 */
public final class Mutants {
    /** In mm of bead: the noise of the reference machine's arithmetic. One digit of filament is 2,700 times as much. */
    private static final double NOISE = 1e-7;

    /** The share of a deposit by which the reference machine's own steps change it, when its moves are split. */
    private static final double STEPPING = 0.002;

    private static final Pattern NUMBER = Pattern.compile("(?<=[A-FH-LN-Z:])-?[\\d.]+");
    private static final List<String> FOR_PRINTERS = List.of(
            "G20",
            "G91",
            "G90",
            "M82",
            "M221 S50",
            "M221 S97",
            "G92 X0",
            "G92 Z0",
            "M104 S0",
            "G1 E2",
            "G1 E-2",
            "M220 S50");
    private static final List<String> FOR_LASERS =
            List.of("G20", "G91", "G92 X0", "G92 Z0", "M3 S0", "M3", "M5", "G4 P1", "M68 E0 Q0", "M67 E1 Q1", "M2");

    private final GradedDesign design;
    private final Path folder;
    private final Path file;
    private final String original;
    private final ReferenceMachine.Model model;
    private final ReferenceMachine reference;

    /** @param change as a length of bead, in mm */
    public record Outcome(String edit, double change, List<String> rules) {
        boolean isCaught() {
            return !rules.isEmpty();
        }
    }

    public Mutants(Path designFile, Path folder, ReferenceMachine.Model model) throws IOException {
        design = GradedDesign.of(DesignFiles.load(designFile), Work.silent());
        this.folder = folder;
        this.model = model;
        file = folder.resolve(JobReport.read(folder).files().get(0).name());
        original = Files.readString(file);
        reference = new ReferenceMachine(model, original);
    }

    /** The number of edits: as given, unless this is a campaign. */
    public static int count(int usual) {
        return Integer.parseInt(System.getenv().getOrDefault("OMBRE_MUTANTS", String.valueOf(usual)));
    }

    public static long seed(long usual) {
        return Long.parseLong(System.getenv().getOrDefault("OMBRE_SEED", String.valueOf(usual)));
    }

    /** Every edit that changes the deposit must fail. */
    public void assertCaught(long seed, int count) throws IOException {
        assertEquals(List.of(), outcome("none", original).rules);
        Random random = new Random(seed(seed));
        List<Outcome> outcomes = new ArrayList<>();
        for (int left = count(count); left > 0; left--) {
            List<String> lines = new ArrayList<>(original.lines().toList());
            String edit = random.nextInt(5) < 2 ? nudge(lines, random) : mutate(lines, random);
            outcomes.add(outcome(edit, String.join("\n", lines) + "\n"));
        }
        outcomes.sort(Comparator.comparingDouble(Outcome::change));
        List<Outcome> changing =
                outcomes.stream().filter(outcome -> outcome.change > NOISE).toList();
        List<Outcome> missed =
                changing.stream().filter(outcome -> !outcome.isCaught()).toList();
        if (outcomes.size() != count) {
            System.out.printf(
                    Locale.ROOT,
                    "%s%n  %d edits, %d change the deposit, %d of those pass; %d others fail%n  the smallest: %s%n",
                    model,
                    outcomes.size(),
                    changing.size(),
                    missed.size(),
                    outcomes.stream()
                            .filter(outcome -> outcome.change <= NOISE && outcome.isCaught())
                            .count(),
                    changing.get(0));
        }
        assertEquals(List.of(), missed);
        assertTrue(changing.size() > outcomes.size() / 4, "only " + changing.size() + " edits changed the deposit");
    }

    /** Every other way to write the same program must pass. */
    public void assertRespellingsPass() throws IOException {
        double whole = reference.differenceFrom(new ReferenceMachine(model, ""));
        for (Map.Entry<String, String> other : Respellings.of(original, model).entrySet()) {
            Outcome outcome = outcome(other.getKey(), other.getValue());
            assertTrue(!other.getValue().equals(original) && outcome.change < STEPPING * whole, outcome.toString());
            assertEquals(List.of(), outcome.rules, other.getKey());
        }
    }

    private Outcome outcome(String edit, String program) throws IOException {
        Files.writeString(file, program);
        Jobs.reseal(folder);
        List<String> rules = Verification.of(design, folder, Map.of(), Work.silent()).findings().stream()
                .map(Finding::rule)
                .distinct()
                .toList();
        assertTrue(!rules.contains("checksum"), edit);
        double change = new ReferenceMachine(model, program).differenceFrom(reference);
        return new Outcome(edit, Double.isNaN(change) ? Double.POSITIVE_INFINITY : change, rules);
    }

    /** Changes a number by the last digit that is printed of its kind, and half of the time a later one the other way. */
    private String nudge(List<String> lines, Random random) {
        int at = pick(lines, random);
        while (!NUMBER.matcher(lines.get(at)).find()) {
            at = pick(lines, random);
        }
        String line = lines.get(at);
        List<MatchResult> numbers = NUMBER.matcher(line).results().toList();
        char letter = line.charAt(numbers.get(random.nextInt(numbers.size())).start() - 1);
        String command = line.split(" ")[0];
        Pattern word = Pattern.compile("(?<=" + letter + ")-?[\\d.]+");
        List<Integer> alike = IntStream.range(0, lines.size())
                .filter(each -> lines.get(each).split(" ")[0].equals(command)
                        && word.matcher(lines.get(each)).find())
                .boxed()
                .toList();
        int places = alike.stream()
                .flatMap(each -> word.matcher(lines.get(each)).results())
                .mapToInt(number -> new BigDecimal(number.group()).scale())
                .max()
                .orElseThrow();
        BigDecimal digit = BigDecimal.valueOf(random.nextBoolean() ? 1 : -1, places);
        String edit = add(lines, at, word, digit);
        int next = alike.indexOf(at) + 1 + random.nextInt(3);
        return random.nextBoolean() && next < alike.size()
                ? edit + ", and " + add(lines, alike.get(next), word, digit.negate())
                : edit;
    }

    private static String add(List<String> lines, int at, Pattern word, BigDecimal amount) {
        String line = lines.get(at);
        lines.set(
                at,
                word.matcher(line)
                        .replaceFirst(number ->
                                new BigDecimal(number.group()).add(amount).toPlainString()));
        return "line " + (at + 1) + ", " + line + ": changed to " + lines.get(at);
    }

    private String mutate(List<String> lines, Random random) {
        int at = pick(lines, random);
        String line = lines.get(at);
        String place = "line " + (at + 1) + ", " + line + ": ";
        List<MatchResult> numbers = NUMBER.matcher(line).results().toList();
        int kind = random.nextInt(10);
        if (kind < 4 && !numbers.isEmpty()) {
            MatchResult number = numbers.get(random.nextInt(numbers.size()));
            lines.set(
                    at,
                    line.substring(0, number.start()) + other(number.group(), random) + line.substring(number.end()));
            return place + "changed to " + lines.get(at);
        }
        if (kind < 7) {
            lines.remove(at);
            return place + "dropped";
        }
        if (kind == 7) {
            lines.add(at, line);
            return place + "doubled";
        }
        if (kind == 8 && at > 0) {
            Collections.swap(lines, at, at - 1);
            return place + "swapped with " + lines.get(at);
        }
        List<String> commands = model.isFilament() ? FOR_PRINTERS : FOR_LASERS;
        lines.add(at, commands.get(random.nextInt(commands.size())));
        return place + "after a new " + lines.get(at);
    }

    /** Mostly any line, and else any command, so that rare commands get their turn. */
    private static int pick(List<String> lines, Random random) {
        List<Integer> code = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).matches("[GMT]-?\\d.*"))
                .boxed()
                .toList();
        List<List<Integer>> byCommand = List.copyOf(code.stream()
                .collect(
                        Collectors.groupingBy(line -> lines.get(line).split(" ")[0], TreeMap::new, Collectors.toList()))
                .values());
        List<Integer> among = random.nextInt(3) > 0 ? code : byCommand.get(random.nextInt(byCommand.size()));
        return among.get(random.nextInt(among.size()));
    }

    /** A digit alone is an index. Other numbers change by anything from a hundredth to three. */
    private static String other(String number, Random random) {
        if (number.matches("[01]")) {
            return number.equals("0") ? "1" : "0";
        }
        double value = Double.parseDouble(number);
        double step = Math.pow(10, -2 + 2.5 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        double changed = Math.abs(value) < 1 || Math.abs(value) > 150
                ? value * Math.max(0, 1 + step)
                : Math.max(0, value + step);
        return BigDecimal.valueOf(changed)
                .setScale(4, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
