package org.ombre.machines.laser.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small IGES files, apart from the product's own writer. */
final class Iges {
    private final List<String> directory = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final String unit;

    /** @param unit the flag and the name, as in {@code 2,2HMM} */
    Iges(String unit) {
        this.unit = unit;
    }

    Iges add(String fields) {
        return add(fields, 0, 0);
    }

    /** The first entity has the pointer 1, the second 3, and so on. */
    Iges add(String fields, int form, int transform) {
        String type = fields.split(",")[0];
        String[] lines = (fields + ";").split("(?<=,)");
        int pointer = directory.size() + 1;
        directory.add(String.format(Locale.ROOT, "%8s%8s%40s", type, parameters.size() + 1, transform));
        directory.add(String.format(Locale.ROOT, "%8s%24s%8s", type, lines.length, form));
        Stream.of(lines).forEach(line -> parameters.add(String.format(Locale.ROOT, "%-64s%8s", line, pointer)));
        return this;
    }

    Path write(Path file) throws IOException {
        return Files.writeString(
                file,
                section('S', List.of(""))
                        + section('G', List.of(",,4Ha,b;,,,,,,,,,,1.0," + unit + ";"))
                        + section('D', directory)
                        + section('P', parameters)
                        + section('T', List.of("")));
    }

    private static String section(char letter, List<String> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(at -> String.format(Locale.ROOT, "%-72s%s%7s\n", lines.get(at), letter, at + 1))
                .collect(Collectors.joining());
    }
}
