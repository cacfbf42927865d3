package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.edit.Names;
import org.ombre.core.io.Numbers;
import org.ombre.model.Design;
import picocli.CommandLine.Option;

/** The options of {@code new} and {@code edit} that describe the materials. */
final class MaterialOptions {

    /** A number, and perhaps a unit that starts with a letter. */
    private static final Pattern QUANTITY = Pattern.compile("(.*?[\\d.])\\s*+((?![eE][+-]?\\d)\\p{L}.*)");

    @Option(
            names = "--materials",
            paramLabel = "A,B",
            description =
                    "The materials' names. The one named void deposits nothing. A new design has those in the part's file by default.")
    String names = "";

    @Option(names = "--density", paramLabel = "A=G/CM3", description = "A material's density, for its mass.")
    List<String> densities = new ArrayList<>();

    @Option(names = "--color", paramLabel = "A=#RRGGBB", description = "A material's colour.")
    List<String> colors = new ArrayList<>();

    @Option(
            names = "--property",
            paramLabel = "A:NAME=VALUE",
            description = "A material's property, with or without a unit, such as Steel:modulus=210GPa.")
    List<String> properties = new ArrayList<>();

    /** Empty if the option is not given. */
    List<String> names() {
        return names.isEmpty() ? List.of() : Arguments.names(names);
    }

    void applyTo(Focus focus) {
        Design design = focus.design();
        if (!names.isEmpty()) {
            Arguments.ifGiven("--materials", names, text -> focus.apply(MaterialEdits.replaceAll(design, names())));
        }
        Arguments.each("--density", densities, text -> {
            Pair pair = Pair.parse(text, "MATERIAL=G/CM3");
            focus.apply(MaterialEdits.setDensity(Names.material(design, pair.key()), Numbers.parse(pair.value())));
        });
        Arguments.each("--color", colors, text -> {
            Pair pair = Pair.parse(text, "MATERIAL=#RRGGBB");
            Names.material(design, pair.key()).setColor(pair.value().strip());
        });
        Arguments.each("--property", properties, text -> {
            MaterialValue given = MaterialValue.parse(design, text);
            Matcher quantity = QUANTITY.matcher(given.value());
            boolean hasUnit = quantity.matches();
            focus.apply(MaterialEdits.setProperty(
                    given.material(),
                    given.name(),
                    Numbers.parse(hasUnit ? quantity.group(1) : given.value()),
                    hasUnit ? quantity.group(2).strip() : ""));
        });
    }
}
