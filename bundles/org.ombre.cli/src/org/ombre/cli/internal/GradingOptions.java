package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.GradingSpec;
import org.ombre.core.edit.MaskSpec;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Stop;
import picocli.CommandLine.Option;

/** The options of {@code new} and {@code edit} that say how the material varies. */
final class GradingOptions extends InputOptions {
    static final String ONE_METHOD = "give one of --mix, --grade with --stop, or --formula";

    @Option(names = "--mix", paramLabel = "A:B", description = "One mix throughout, in parts by volume, such as 25:75.")
    @Nullable
    String mix;

    @Option(
            names = "--grade",
            paramLabel = "surface|x|y|z",
            description =
                    "Grades by depth, along an axis or by a named scalar, through the stops. 'ombre list designers' has more.")
    @Nullable
    String grade;

    @Option(
            names = "--stop",
            paramLabel = "AT=A:B",
            description =
                    "The mix at a depth or coordinate, such as 5=15:85. Linear between stops, unless --set profile=... says otherwise, and constant beyond.")
    List<String> stops = new ArrayList<>();

    @Option(
            names = "--formula",
            paramLabel = "A=EXPRESSION",
            description =
                    "A material's fraction in x, y, z, the depth d and named scalars. The last material takes the rest.")
    List<String> formulas = new ArrayList<>();

    @Option(
            names = "--child",
            paramLabel = "'OPTIONS'",
            description = "A composition within this one, by its own grading options and --set, in quotes.")
    List<String> children = new ArrayList<>();

    @Option(
            names = "--mask",
            paramLabel = "CONDITION",
            description =
                    "Keeps the grading only where a formula holds, such as 'abs(gyroid) < 0.4'. Without a grading, it replaces the condition of a mask that is there.")
    @Nullable
    String mask;

    @Option(
            names = "--mask-edge",
            paramLabel = "WIDTH",
            description = "Softens the mask's edge across this width, in the unit of what it compares.")
    @Nullable
    String maskEdge;

    @Option(
            names = "--outside",
            paramLabel = "'OPTIONS'",
            description = "What holds outside the mask, by its own grading options, in quotes. By default void.")
    @Nullable
    String outside;

    @Option(names = "--label", paramLabel = "TEXT", description = "The composition's name.")
    @Nullable
    String label;

    /** Whether they ask for a new composition, rather than for changes to the one that there is. */
    boolean isGrading() {
        return mix != null || grade != null || !formulas.isEmpty();
    }

    void applyTo(Focus focus) {
        if (isGrading()) {
            focus.regrade(spec(focus.design()));
        } else {
            if (!stops.isEmpty()) {
                focus.apply(StopEdits.put(focus.composition(), stops(focus.design())));
            }
            if (label != null) {
                focus.composition().setName(label);
            }
        }
        if (!choosesShapes() && children.isEmpty()) {
            focus.set(Pair.settings(settings));
        } else {
            complete(focus, focus.composition(), focus.owners());
        }
        confine(focus, focus::composition);
    }

    /** @throws InputException unless the options make one grading */
    GradingSpec spec(Design design) {
        String uniform = mix;
        String graded = grade;
        if ((uniform != null ? 1 : 0) + (graded != null ? 1 : 0) + (formulas.isEmpty() ? 0 : 1) != 1) {
            throw new InputException(ONE_METHOD);
        }
        if (graded == null && !stops.isEmpty()) {
            throw new InputException("--stop goes with --grade");
        }
        return new GradingSpec(
                graded != null ? graded : uniform != null ? Grading.MIX : Grading.FORMULA,
                Objects.toString(label, ""),
                uniform != null ? List.of(Mixes.stop(design, 0, uniform)) : stops(design),
                formulas(design));
    }

    private void complete(Focus focus, Composition composition, List<Configurable> owners) {
        focus.apply(inputs().giveTo(composition, owners));
        for (String text : children) {
            try {
                GradingOptions inner = Arguments.parse(new GradingOptions(), Arguments.words(text));
                Composition child =
                        (Composition) focus.apply(inner.spec(focus.design()).nestIn(composition))
                                .get(0);
                inner.completeNested(focus, child);
            } catch (InputException e) {
                throw e.in("--child '" + text + "'");
            }
        }
    }

    private void completeNested(Focus focus, Composition child) {
        complete(focus, child, List.of(child));
        confine(focus, () -> child);
    }

    private void confine(Focus focus, Supplier<Composition> composition) {
        String condition = mask;
        String width = maskEdge;
        String other = outside;
        if (condition == null) {
            if (width != null || other != null) {
                throw new InputException((width != null ? "--mask-edge" : "--outside") + " goes with --mask");
            }
            return;
        }
        double edge = width == null ? 0 : Arguments.number("--mask-edge", width);
        MaskSpec spec;
        try {
            spec = MaskSpec.parse(condition, focus.part());
        } catch (InputException e) {
            throw e.in("--mask");
        }
        Composition target = composition.get();
        boolean replaces = !isGrading() && MaskSpec.isMask(target);
        if (other == null) {
            focus.apply(replaces ? spec.change(target, edge, null) : spec.confine(target, edge, null));
            return;
        }
        try {
            GradingOptions inner = Arguments.parse(new GradingOptions(), Arguments.words(other));
            GradingSpec elsewhere = inner.spec(focus.design());
            Edit edit = replaces ? spec.change(target, edge, elsewhere) : spec.confine(target, edge, elsewhere);
            inner.completeNested(focus, (Composition) focus.apply(edit).get(0));
        } catch (InputException e) {
            throw e.in("--outside '" + other + "'");
        }
    }

    private List<Stop> stops(Design design) {
        List<Stop> parsed = new ArrayList<>();
        Arguments.each("--stop", stops, text -> {
            Pair pair = Pair.parse(text, "POSITION=MIX, such as 5=15:85");
            parsed.add(Mixes.stop(design, Numbers.parse(pair.key()), pair.value()));
        });
        return parsed;
    }

    private List<Formula> formulas(Design design) {
        List<Formula> parsed = new ArrayList<>();
        Arguments.each("--formula", formulas, text -> {
            Pair pair = Pair.parse(text, "MATERIAL=EXPRESSION");
            if (pair.value().isBlank()) {
                throw new InputException("column 1: the formula is empty");
            }
            parsed.add(Designs.newFormula(Names.material(design, pair.key()), pair.value()));
        });
        return parsed;
    }
}
