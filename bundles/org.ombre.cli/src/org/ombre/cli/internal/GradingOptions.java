package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.edit.GradingSpec;
import org.ombre.core.edit.Inputs;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.LengthUnit;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Stop;
import picocli.CommandLine.Option;

/** The options of {@code new} and {@code edit} that say how the material varies. */
final class GradingOptions {
    static final String ONE_METHOD = "give one of --mix, --grade with --stop, or --formula";

    @Option(names = "--mix", paramLabel = "A:B", description = "One mix throughout, in parts by volume, such as 25:75.")
    @Nullable
    String mix;

    @Option(
            names = "--grade",
            paramLabel = "surface|x|y|z",
            description = "Grades by depth or along an axis, through the stops. 'ombre list designers' has more.")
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
            description = "A material's fraction in x, y, z and the depth d. The last material takes the rest.")
    List<String> formulas = new ArrayList<>();

    @Option(
            names = "--face",
            paramLabel = "N",
            split = ",",
            description = "Chooses faces by their numbers in 'ombre info --faces'.")
    List<String> faces = new ArrayList<>();

    @Option(names = "--face-at", paramLabel = "X,Y,Z", description = "Chooses the face that is nearest to a point.")
    List<String> facePoints = new ArrayList<>();

    @Option(
            names = "--body",
            paramLabel = "PART",
            description =
                    "The body that the grading refers to: a file or primitive, which becomes a helper, or the name of a part.")
    @Nullable
    String body;

    @Option(
            names = "--body-unit",
            paramLabel = "UNIT",
            description = "The unit that the helper body's file is drawn in, such as m for a solver's result.")
    @Nullable
    String bodyUnit;

    @Option(
            names = "--child",
            paramLabel = "'OPTIONS'",
            description = "A composition within this one, by its own grading options and --set, in quotes.")
    List<String> children = new ArrayList<>();

    @Option(names = "--label", paramLabel = "TEXT", description = "The composition's name.")
    @Nullable
    String label;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the designer, the importer or the machine.")
    List<String> settings = new ArrayList<>();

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
        if (faces.isEmpty() && facePoints.isEmpty() && body == null && bodyUnit == null && children.isEmpty()) {
            focus.set(Pair.settings(settings));
        } else {
            complete(focus, focus.composition(), focus.owners());
        }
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

    Inputs inputs() {
        List<Vector3dc> points = new ArrayList<>();
        Arguments.each("--face-at", facePoints, text -> points.add(Arguments.point(text)));
        String unit = bodyUnit;
        return new Inputs(Pair.settings(settings), faces, points, body, unit == null ? null : LengthUnit.parse(unit));
    }

    private void complete(Focus focus, Composition composition, List<Configurable> owners) {
        focus.apply(inputs().giveTo(composition, owners));
        for (String text : children) {
            try {
                GradingOptions inner = Arguments.parse(new GradingOptions(), Arguments.words(text));
                Composition child =
                        (Composition) focus.apply(inner.spec(focus.design()).nestIn(composition))
                                .get(0);
                inner.complete(focus, child, List.of(child));
            } catch (InputException e) {
                throw e.in("--child '" + text + "'");
            }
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
