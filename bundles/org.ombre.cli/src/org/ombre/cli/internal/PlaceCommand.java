package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Poses;
import org.ombre.core.edit.EditedFile;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.Placing;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.Tokens;
import org.ombre.core.job.JobSetup;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.Pose;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns, moves, copies and arranges parts on the tray. The steps are taken in the order of the options here. */
public final class PlaceCommand extends OmbreCommand {
    private static final int MOST_LISTED = 20;

    @Parameters(paramLabel = "DESIGN")
    Path file = UNSET;

    @Option(
            names = "--part",
            paramLabel = "NAME",
            description = "Places only this part, without what it touches. Repeat it for several. "
                    + "'pad #2' is one copy. By default all parts are placed, and those that touch stay together.")
    List<String> parts = new ArrayList<>();

    @Option(names = "--copy", paramLabel = "N", description = "Places only this copy, counted from 1.")
    @Nullable
    Integer copy;

    @Option(names = "--separate", description = "Takes every part by itself, whatever it touches.")
    boolean separates;

    @Option(names = "--reset", description = "First drops all poses, which leaves one copy where it was modelled.")
    boolean resets;

    @Option(
            names = "--turn",
            paramLabel = "X,Y,Z",
            description = "Degrees about x, then y, then z, through the centre of the part's bounds.")
    @Nullable
    String turn;

    @Option(names = "--move", paramLabel = "X,Y,Z", description = "Then moves by so many mm.")
    @Nullable
    String move;

    @Option(names = "--lay-flat", description = "Then rests the part on a large, stable face, at z = 0.")
    boolean laysFlat;

    @Option(names = "--drop", description = "Then rests the part at z = 0, without turning it.")
    boolean drops;

    @Option(names = "--copies", paramLabel = "N", description = "Then makes N in all, side by side.")
    @Nullable
    Integer copies;

    @Option(names = "--arrange", description = "Then packs all parts on the machine's bed.")
    boolean arranges;

    @Option(
            names = "--gap",
            paramLabel = "MM",
            description = "Between parts that are copied or arranged. By default 5.")
    @Nullable
    String gap;

    @Mixin
    JobOptions job = new JobOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.fgm",
            description = "Saves there, and leaves the design as it is.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        if (!(resets || laysFlat || drops || arranges) && turn == null && move == null && copies == null) {
            throw new InputException(
                    "say what to do: --turn, --move, --lay-flat, --drop, --copies, --arrange or --reset");
        }
        List<String> warnings = new ArrayList<>();
        Work shown = console.work();
        Work work = shown.reportingTo(problem -> {
            warnings.add(problem.message());
            shown.report(problem);
        });
        EditedFile edited = new EditedFile(file, work);
        // A profile adds its job to the design that it is given, which must not be the one that is saved.
        Design scratch = DesignFiles.snapshot(edited.design());
        Lazy<JobSetup> setup = new Lazy<>(() -> job.setup(scratch));
        edited.apply(placing(edited.design(), setup).edit());
        EditedFile.Saved saved = edited.save(output);
        if (copies != null && !arranges) {
            saved.graded().ifPresent(design -> checkFit(design.bounds(), setup.get(), work));
        }
        if (json) {
            console.printJson(toJson(saved, warnings));
        } else {
            print(saved, console);
        }
        return DONE;
    }

    private Placing placing(Design design, Lazy<JobSetup> setup) {
        List<EObject> chosen = chosen(design);
        if ((resets || copies != null) && chosen.stream().anyMatch(Pose.class::isInstance)) {
            throw new InputException("--reset and --copies are for all copies of a part, so name no single copy");
        }
        Placing placing = new Placing(design, setup).only(chosen, !parts.isEmpty());
        given("--gap", gap, text -> placing.gap(Numbers.parse(text)));
        if (separates) {
            placing.separately();
        }
        if (resets) {
            placing.reset();
        }
        given("--turn", turn, text -> placing.turn(vector(text)));
        given("--move", move, text -> placing.move(vector(text)));
        if (laysFlat) {
            placing.layFlat();
        }
        if (drops) {
            placing.drop();
        }
        given("--copies", copies, placing::copies);
        return arranges ? placing.arrange() : placing;
    }

    private List<EObject> chosen(Design design) {
        Integer number = copy;
        if (number == null) {
            return parts.stream().map(name -> named(design, name)).toList();
        }
        List<Part> among = parts.isEmpty()
                ? design.getParts().stream().filter(part -> !part.isHelper()).toList()
                : parts.stream().map(name -> Names.part(design, name)).toList();
        int most = among.stream().mapToInt(part -> part.getPoses().size()).reduce(1, Math::max);
        if (number < 1 || number > most) {
            throw new InputException("--copy: there is no copy " + number + "; "
                    + (most == 1 ? "there is only one" : "the copies are 1 to " + most));
        }
        return among.stream()
                .filter(part -> number == 1 || number <= part.getPoses().size())
                .<EObject>map(part ->
                        part.getPoses().isEmpty() ? part : part.getPoses().get(number - 1))
                .toList();
    }

    /** A part, or else the pose of the copy that has this name. */
    private static EObject named(Design design, String name) {
        if (design.getParts().stream().noneMatch(part -> part.getName().equals(name))) {
            for (Part part : design.getParts()) {
                for (int index = 0; index < part.getPoses().size(); index++) {
                    if (Poses.copyName(part, index).equals(name)) {
                        return part.getPoses().get(index);
                    }
                }
            }
        }
        return Names.part(design, name);
    }

    private static void checkFit(Box tray, JobSetup setup, Work work) {
        setup.bed()
                .filter(bed -> tray.size(0) > bed.space().size(0)
                        || tray.size(1) > bed.space().size(1))
                .ifPresent(
                        bed -> work.warn("the tray is now " + Phrases.size(tray) + ", and the machine's build volume "
                                + Phrases.size(bed.space()) + "; try --arrange, or fewer copies"));
    }

    private static void print(EditedFile.Saved saved, Console console) {
        saved.backup().ifPresent(backup -> console.print(Phrases.kept(backup)));
        console.print("Wrote " + saved.file()
                + saved.graded().map(design -> ": " + TrayFacts.summary(design)).orElse(""));
        saved.graded().ifPresent(design -> {
            List<Map.Entry<String, String>> rows = new ArrayList<>();
            design.parts().stream()
                    .limit(MOST_LISTED)
                    .forEach(part -> rows.add(Map.entry(
                            "  " + part.name(), TrayFacts.span(part.shape().bounds()))));
            if (design.parts().size() > 1) {
                rows.add(Map.entry("  all " + design.parts().size(), TrayFacts.span(design.bounds())));
            }
            Phrases.table(rows).forEach(console::print);
        });
    }

    private static Map<String, Object> toJson(EditedFile.Saved saved, List<String> warnings) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", saved.file().toString());
        saved.backup().ifPresent(backup -> facts.put("backup", backup.toString()));
        saved.graded().map(GradedDesign::bounds).ifPresent(bounds -> facts.put("bounds", TrayFacts.corners(bounds)));
        saved.graded().ifPresent(design -> facts.put("tray", TrayFacts.toJson(design)));
        facts.put("warnings", warnings);
        return facts;
    }

    private static Vector3d vector(String text) {
        String[] numbers = text.split(",", -1);
        if (numbers.length != 3) {
            throw new InputException(Tokens.quoted(text) + " is not three numbers, as in 0,0,90");
        }
        return new Vector3d(Stream.of(numbers).mapToDouble(Numbers::parse).toArray());
    }

    private static <T> void given(String option, @Nullable T value, Consumer<T> use) {
        try {
            if (value != null) {
                use.accept(value);
            }
        } catch (InputException e) {
            throw e.in(option);
        }
    }
}
