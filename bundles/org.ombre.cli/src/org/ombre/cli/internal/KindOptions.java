package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.design.Elements;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.KindEdits;
import org.ombre.core.edit.Names;
import org.ombre.core.metamodel.Extensions;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import picocli.CommandLine.Option;

/** The options of {@code new} and {@code edit} that use extensions of the metamodel. */
final class KindOptions {
    @Option(
            names = "--extension",
            paramLabel = "FILE.ecore",
            description =
                    "An extension of the metamodel. --grade takes its kinds of composition, and --set their attributes.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--kind", paramLabel = "A=KIND", description = "A material's kind, from an extension.")
    List<String> materialKinds = new ArrayList<>();

    @Option(names = "--attribute", paramLabel = "A:NAME=VALUE", description = "An attribute of a material's kind.")
    List<String> materialValues = new ArrayList<>();

    @Option(names = "--part-kind", paramLabel = "KIND", description = "The part's kind. --set takes its attributes.")
    @Nullable
    String partKind;

    void applyTo(Focus focus) {
        Design design = focus.design();
        files.forEach(file -> focus.apply(KindEdits.useExtension(design, file)));
        Arguments.each("--kind", materialKinds, text -> {
            Pair pair = Pair.parse(text, "MATERIAL=KIND");
            focus.apply(kind(Names.material(design, pair.key()), pair.value().strip()));
        });
        Arguments.each("--attribute", materialValues, text -> {
            MaterialValue given = MaterialValue.parse(design, text);
            focus.apply(KindEdits.setAttribute(given.material(), given.name(), given.value()));
        });
        Arguments.ifGiven("--part-kind", partKind, name -> focus.apply(kind(focus.part(), name)));
    }

    /** @param name empty for none */
    private static Edit kind(Extensible element, String name) {
        return name.isEmpty()
                ? KindEdits.clear(element)
                : KindEdits.assign(
                        element, Extensions.of(Elements.designOf(element)).kind(name));
    }
}
