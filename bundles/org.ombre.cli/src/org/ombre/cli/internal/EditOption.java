package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Mixes;
import org.ombre.core.edit.Address;
import org.ombre.core.edit.ContourEdits;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.Inputs;
import org.ombre.core.edit.JobEdits;
import org.ombre.core.edit.KindEdits;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.edit.StopEdits;
import org.ombre.core.edit.Structure;
import org.ombre.core.edit.TrayCoordinates;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.MachineProfile;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.storage.StoredFields;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.Stop;
import org.ombre.model.contours.ContourAssignment;

/**
 * An option that only {@code edit} has. It acts at once, in its turn on the command line.
 *
 * @param form its value, for the help
 */
record EditOption(String name, String form, String help, BiConsumer<Focus, String> action) {
    /** Those that change nothing, and say what the options after them refer to. */
    static final List<EditOption> CHOICES = List.of(
            new EditOption(
                    "--part",
                    "NAME",
                    "The part that the other options refer to. Give it again to go on to another.",
                    (focus, name) -> focus.choose(Names.part(focus.design(), name))),
            new EditOption(
                    "--composition",
                    "NAME|N|ADDRESS",
                    "A nested composition for the grading options that follow: by its label, or its number, as in 2 or 2.1.",
                    (focus, text) -> focus.choose(composition(focus, text))),
            new EditOption(
                    "--job",
                    "NAME",
                    "The job for the --machine, --set and --unset that follow. By default the first.",
                    (focus, name) -> focus.choose(Names.job(focus.design(), name))));

    private static final List<EditOption> MATERIALS = List.of(
            of(
                    "--add-material",
                    "NAME",
                    "Adds a material at the end of every mix.",
                    (focus, name) -> MaterialEdits.add(focus.design(), name)),
            renaming("material", Design::getMaterials),
            removing("material", Design::getMaterials),
            of("--remove-property", "A:NAME", "Removes a material's property.", EditOption::removeProperty));

    private static final List<EditOption> COMPOSITIONS = List.of(
            of(
                    "--move-stop",
                    "AT=NEW",
                    "Moves a stop. Without --grade, --stop changes or adds one.",
                    EditOption::moveStop),
            of("--remove-stop", "AT", "Removes a stop.", EditOption::removeStop),
            of(
                    "--remove-face",
                    "N",
                    "Takes a face from the chosen ones. Without --grade, --face adds one.",
                    (focus, number) -> Inputs.removeFace(focus.composition(), number)),
            of(
                    "--remove-child",
                    "NAME|N",
                    "Removes a nested composition. Without --grade, --child adds one.",
                    (focus, text) -> Structure.delete(List.of(composition(focus, text)))),
            of(
                    "--assign",
                    "[NAME@]X,Y,Z=MIX[,MIX]",
                    "Gives the contour nearest to a point a mix, or mixes from its bottom to its top. NAME=MIX changes one.",
                    EditOption::assign),
            of(
                    "--remove-assignment",
                    "NAME",
                    "Removes a contour's assignment.",
                    (focus, name) -> Structure.delete(List.of(assignment(focus, name)))));

    private static final List<EditOption> SCALARS = List.of(
            of(
                    "--rename-scalar",
                    "OLD=NEW",
                    "Renames a scalar, in all formulas and gradings that use it too.",
                    (focus, text) -> {
                        Pair pair = Pair.parse(text, "OLD=NEW");
                        return Names.rename(Names.among(focus.part().getScalars(), "scalar", pair.key()), pair.value());
                    }),
            of(
                    "--remove-scalar",
                    "NAME",
                    "Removes a scalar that nothing uses.",
                    (focus, name) ->
                            Structure.delete(List.of(Names.among(focus.part().getScalars(), "scalar", name)))));

    private static final List<EditOption> PARTS = List.of(
            adding(
                    "--add-part",
                    "PART",
                    "Adds a file or a primitive, all of the last material. The options that follow refer to it.",
                    (focus, text) -> PartEdits.add(focus.design(), ShapeSource.typed(text), false)),
            adding(
                    "--add-helper",
                    "PART",
                    "The same for a shape that is not printed.",
                    (focus, text) -> PartEdits.add(focus.design(), ShapeSource.typed(text), true)),
            renaming("part", Design::getParts),
            removing("part", Design::getParts),
            of(
                    "--order-parts",
                    "A,B",
                    "Puts parts in this order. Where they overlap, the later wins.",
                    (focus, text) -> Structure.reorder(Arguments.names(text).stream()
                            .map(name -> Names.part(focus.design(), name))
                            .toList())),
            of(
                    "--file",
                    "PART",
                    "Gives the part another file or primitive.",
                    (focus, text) -> PartEdits.setSource(focus.part(), ShapeSource.typed(text))),
            of(
                    "--helper",
                    "yes|no",
                    "Whether the part is only a helper, and not printed.",
                    (focus, text) -> PartEdits.setHelper(focus.part(), Arguments.isYes(text))),
            of(
                    "--placement",
                    "x=5,rotateZ=90",
                    "Moves the shape before it is graded, by x, y, z, rotateX, rotateY, rotateZ and scale; or none. 'ombre place' moves a graded part.",
                    EditOption::placement),
            of(
                    "--remove-stored",
                    "REPRESENTATION",
                    "Forgets what 'ombre store' saved for the part. Its file stays.",
                    EditOption::removeStored));

    private static final List<EditOption> OTHERS = List.of(
            adding(
                    "--add-job",
                    "MACHINE|FILE.json",
                    "Adds a job for a machine or a machine profile. The options that follow refer to it.",
                    EditOption::addJob),
            renaming("job", Design::getJobs),
            removing("job", Design::getJobs),
            new EditOption("--unset", "KEY", "Has a setting fall back on its default.", Focus::unset),
            of(
                    "--remove-forbidden",
                    "NAME",
                    "Removes a forbidden range. Its name is what --forbid was given.",
                    (focus, name) -> Structure.delete(
                            List.of(Names.among(focus.design().getForbidden(), "forbidden range", name)))),
            of(
                    "--remove-extension",
                    "FILE.ecore",
                    "Stops using an extension. The values of its kinds are kept.",
                    (focus, file) -> KindEdits.dropExtension(focus.design(), file)));

    private static final List<EditOption> ADDRESSED = List.of(
            of(
                    "--add",
                    "ADDRESS[=CLASS|NAME]",
                    "Adds an element to a list. Addresses that start with ./ then lead into it.",
                    EditOption::add),
            of(
                    "--copy",
                    "ADDRESS",
                    "Adds a copy of an element after it.",
                    (focus, text) -> Structure.duplicate(focus.address(text).element())),
            of(
                    "--move",
                    "ADDRESS=N|ADDRESS",
                    "Moves an element to a place in its list, from 1, or into another list.",
                    EditOption::move),
            of(
                    "--remove",
                    "ADDRESS",
                    "Removes an element, empties a list, or resets a value.",
                    (focus, text) -> focus.address(text).remove()));

    /** In the order of the help. */
    static final List<EditOption> ALL = Stream.of(CHOICES, MATERIALS, COMPOSITIONS, SCALARS, PARTS, OTHERS, ADDRESSED)
            .flatMap(List::stream)
            .toList();

    private static EditOption of(String name, String form, String help, BiFunction<Focus, String, Edit> edit) {
        return new EditOption(name, form, help, (focus, text) -> focus.apply(edit.apply(focus, text)));
    }

    private static EditOption adding(String name, String form, String help, BiFunction<Focus, String, Edit> edit) {
        return new EditOption(
                name,
                form,
                help,
                (focus, text) ->
                        focus.choose(focus.apply(edit.apply(focus, text)).get(0)));
    }

    private static EditOption renaming(String noun, Function<Design, List<? extends EObject>> list) {
        return of("--rename-" + noun, "OLD=NEW", "Renames a " + noun + ".", (focus, text) -> {
            Pair pair = Pair.parse(text, "OLD=NEW");
            return Names.rename(Names.among(list.apply(focus.design()), noun, pair.key()), pair.value());
        });
    }

    private static EditOption removing(String noun, Function<Design, List<? extends EObject>> list) {
        return of(
                "--remove-" + noun,
                "NAME",
                "Removes a " + noun + ".",
                (focus, name) -> Structure.delete(List.of(Names.among(list.apply(focus.design()), noun, name))));
    }

    private static Composition composition(Focus focus, String text) {
        if (!Focus.isAddress(text)) {
            return Names.composition(focus.part(), text);
        }
        if (focus.address(text).element() instanceof Composition composition) {
            return composition;
        }
        throw new InputException("it is no composition");
    }

    private static Edit removeProperty(Focus focus, String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 1) {
            throw new InputException("it is not of the form MATERIAL:NAME");
        }
        Material material =
                Names.material(focus.design(), text.substring(0, colon).strip());
        return Structure.delete(List.of(Names.among(
                material.getProperties(), "property", text.substring(colon + 1).strip())));
    }

    /** Both stops of a step move. */
    private static Edit moveStop(Focus focus, String text) {
        Pair pair = Pair.parse(text, "POSITION=POSITION");
        double position = Numbers.parse(pair.value());
        return StopEdits.move(StopEdits.find(focus.composition(), Numbers.parse(pair.key())), position);
    }

    private static Edit removeStop(Focus focus, String text) {
        List<Stop> stops = StopEdits.find(focus.composition(), Numbers.parse(text));
        if (stops.size() > 1) {
            throw new InputException(stops.size() + " stops lie there; choose with --remove "
                    + stops.stream().map(Address::text).collect(Collectors.joining(" or ")));
        }
        return Structure.delete(stops);
    }

    private static Edit assign(Focus focus, String text) {
        Pair pair = Pair.parse(text, "NAME@X,Y,Z=MIX");
        List<String> mixes = Arguments.names(pair.value());
        List<Stop> stops = IntStream.range(0, mixes.size())
                .mapToObj(at -> Mixes.stop(focus.design(), at / Math.max(1.0, mixes.size() - 1), mixes.get(at)))
                .toList();
        int sign = pair.key().lastIndexOf('@');
        String name = sign < 0 ? pair.key() : pair.key().substring(0, sign).strip();
        Optional<ContourAssignment> known = ContourEdits.assignments(focus.composition()).stream()
                .filter(assignment -> assignment.getName().equals(name))
                .findFirst();
        if (sign < 0 && (known.isPresent() || !name.contains(","))) {
            return ContourEdits.setStops(assignment(focus, name), stops);
        }
        Shape shape = GradedDesign.shapeOf(focus.part(), focus.work());
        Vector3dc point =
                TrayCoordinates.toDesign(Arguments.point(pair.key().substring(sign + 1)), focus.part(), shape);
        return known.map(old -> ContourEdits.reassign(old, point, shape, stops))
                .orElseGet(
                        () -> ContourEdits.add(focus.composition(), sign < 0 ? "Contour" : name, point, shape, stops));
    }

    private static ContourAssignment assignment(Focus focus, String name) {
        return Names.among(ContourEdits.assignments(focus.composition()), "assignment", name);
    }

    private static Edit placement(Focus focus, String text) {
        if (text.equals("none")) {
            return Address.of(focus.part(), "placement").remove();
        }
        return Edit.all(
                "Change Placement",
                Arguments.names(text).stream()
                        .map(item -> Pair.parse(item, "KEY=NUMBER, such as z=5"))
                        .map(pair -> Address.of(focus.part(), "placement/" + pair.key())
                                .set(pair.value()))
                        .toList());
    }

    private static Edit removeStored(Focus focus, String id) {
        return Structure.delete(List.of(StoredFields.attachmentOf(focus.part(), id)
                .orElseThrow(() ->
                        new InputException(Elements.describe(focus.part()) + " has stored no such representation"))));
    }

    private static Edit addJob(Focus focus, String text) {
        return text.toLowerCase(Locale.ROOT).endsWith(".json")
                ? JobEdits.add(focus.design(), MachineProfile.read(FilePaths.resolve(Path.of(""), text)))
                : JobEdits.add(focus.design(), ExtensionPoint.MACHINES.get(text));
    }

    private static Edit add(Focus focus, String text) {
        Pair pair = text.contains("=") ? Pair.parse(text, "ADDRESS=CLASS") : new Pair(text, "");
        return focus.address(pair.key()).add(pair.value().strip());
    }

    private static Edit move(Focus focus, String text) {
        Pair pair = Pair.parse(text, "ADDRESS=N or ADDRESS=ADDRESS");
        String target = pair.value().strip();
        Address moved = focus.address(pair.key());
        return target.matches("-?\\d{1,9}")
                ? moved.moveTo(Integer.parseInt(target))
                : moved.moveTo(focus.address(target));
    }
}
