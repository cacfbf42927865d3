package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Field;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.render.Camera;
import org.ombre.render.Cut;
import org.ombre.render.Direction;
import org.ombre.render.Hit;
import org.ombre.render.Picture;
import org.ombre.render.Quality;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.Theme;
import org.ombre.render.View;
import org.ombre.render.Viewport;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre render}. */
public final class RenderCommand extends OmbreCommand {
    private static final int MIN_SIDE = 16;

    @Parameters(paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PICTURE.png",
            description = "The picture to write.")
    Path output = UNSET;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "section (the default), cutaway, points, cuberille or raycast.")
    String view = "section";

    @Option(
            names = "--cut",
            paramLabel = "AXIS[=AT]",
            description =
                    "The cutting plane: x, y or z through the middle, a place such as z=4.5, or none. By default z"
                            + " for a section, none for ray casting, and y for the others.")
    @Nullable
    String cut;

    @Option(
            names = "--from",
            paramLabel = "SIDE",
            description = "Where the camera is: top, bottom, front, back, left, right, iso, or AZIMUTH,ELEVATION in"
                    + " degrees. By default square to a section, and otherwise iso.")
    @Nullable
    String from;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels; 1200x900 by default.")
    String size = "1200x900";

    @Option(names = "--zoom", paramLabel = "FACTOR", description = "Enlarges the middle of the picture.")
    double zoom = 1;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "Singles out a material in points, cuberille and raycast.")
    @Nullable
    String material;

    @Option(
            names = "--cell",
            paramLabel = "MM",
            description = "The spacing of points, cubes and the samples of raycast.")
    @Nullable
    Double cell;

    @Option(names = "--theme", paramLabel = "light|dark", description = "The background; light by default.")
    String theme = "light";

    @Option(names = "--no-legend", description = "Leaves out the title, legend, scale and axes.")
    boolean isBare;

    @Override
    public int run(Console console) {
        Arguments.requireExtension(output, "the picture is a PNG", "png");
        if (zoom < 0.01 || zoom > 1000) {
            throw new InputException("--zoom must be from 0.01 to 1000");
        }
        int[] pixels = pixels();
        Scene scene = new Scene(choice("--view", view, View.values(), ""))
                .withTheme(choice("--theme", theme, Theme.values(), ""))
                .withLegend(!isBare);
        Work work = console.work();
        GradedDesign design = open(file, work);
        Optional<Cut> plane = plane(scene.view(), design);
        Camera camera = camera(
                scene.view() == View.SECTION
                        ? Direction.facing(plane.orElseThrow().axis())
                        : Direction.ISO);
        Box shown = design.bounds();
        if (plane.isPresent()) {
            Cut facing = Cut.facing(camera, plane.get().axis(), plane.get().position());
            scene = scene.withCut(facing);
            shown = scene.view() == View.SECTION ? shown : facing.kept(shown);
        }
        Viewport viewport =
                new Viewport(camera.fitted(shown, pixels[0], pixels[1]).zoomed(zoom), pixels[0], pixels[1]);
        Picture picture = new Renderer(design).draw(withCells(scene, design), viewport, Quality.FINE, work);
        Supplier<Stream<Hit>> hits = () -> IntStream.range(0, pixels[0] * pixels[1])
                .boxed()
                .flatMap(at -> picture.hitAt(at % pixels[0], at / pixels[0]).stream());
        if (hits.get().findAny().isEmpty()) {
            work.warn("the picture shows no material; try another --cut, --from, --zoom or --cell");
        } else if (cut == null && scene.view() == View.SECTION && isOneMixOfSeveral(hits)) {
            work.warn("the mix is the same all over this level section; --cut y shows how it changes along z");
        }
        picture.writePng(output);
        console.print("Wrote " + output + ": " + scene.view().label().toLowerCase(Locale.ROOT)
                + plane.map(found -> " at " + found.label()).orElse("") + ", " + pixels[0] + " x " + pixels[1]
                + " pixels");
        return DONE;
    }

    private static boolean isOneMixOfSeveral(Supplier<Stream<Hit>> hits) {
        Hit first = hits.get().findFirst().orElseThrow();
        double[] mix = first.fractions();
        return !first.part().field().isConstant(first.part().shape().bounds())
                && hits.get()
                        .map(Hit::fractions)
                        .allMatch(other -> IntStream.range(0, mix.length)
                                .allMatch(at -> Math.abs(other[at] - mix[at]) < Field.TOLERANCE));
    }

    private int[] pixels() {
        if (size.matches("\\d{1,5}[xX]\\d{1,5}")) {
            int[] sides = Arrays.stream(size.split("[xX]"))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            if (Arrays.stream(sides).allMatch(side -> side >= MIN_SIDE && side <= Renderer.MAX_SIDE)) {
                return sides;
            }
        }
        throw new InputException("--size " + size + ": give WIDTHxHEIGHT, each from " + MIN_SIDE + " to "
                + Renderer.MAX_SIDE + " pixels");
    }

    private Optional<Cut> plane(View way, GradedDesign design) {
        Box bounds = design.bounds();
        String given = cut;
        String text = given != null ? given : way == View.SECTION ? "z" : way == View.RAYCAST ? "none" : "y";
        if (text.equalsIgnoreCase("none") && way != View.SECTION) {
            return Optional.empty();
        }
        String[] pieces = text.toLowerCase(Locale.ROOT).split("=", 2);
        int axis = List.of("x", "y", "z").indexOf(pieces[0].strip());
        if (axis < 0) {
            throw new InputException("--cut " + text + ": give x, y or z, or a place such as z=4.5");
        }
        double position =
                pieces.length == 1 ? Cut.usualPosition(design, axis) : Arguments.number("--cut " + text, pieces[1]);
        if (position < bounds.min(axis) - 1e-4 || position > bounds.max(axis) + 1e-4) {
            throw new InputException("--cut " + text + ": the plane misses " + file + ", which reaches from "
                    + pieces[0] + " = " + Numbers.rounded(bounds.min(axis), 6) + " to "
                    + Numbers.rounded(bounds.max(axis), 6) + " mm");
        }
        return Optional.of(new Cut(axis, position, false));
    }

    private Camera camera(Direction usual) {
        String text = from;
        if (text == null) {
            return usual.camera();
        }
        String[] angles = text.split(",", 2);
        if (angles.length == 1) {
            return choice("--from", text, Direction.values(), ", or AZIMUTH,ELEVATION")
                    .camera();
        }
        double elevation = Arguments.number("--from " + text, angles[1]);
        if (Math.abs(elevation) > 90) {
            throw new InputException("--from " + text + ": the elevation must be from -90 to 90 degrees");
        }
        return new Camera(Arguments.number("--from " + text, angles[0]), elevation, 0, 0, 0, 1);
    }

    private Scene withCells(Scene scene, GradedDesign design) {
        Double pitch = cell;
        String name = material;
        if ((pitch != null || name != null) && (scene.view() == View.SECTION || scene.view() == View.CUTAWAY)) {
            throw new InputException("--cell and --material go with --view points, cuberille or raycast");
        }
        if (pitch != null && pitch <= 0) {
            throw new InputException("--cell must be more than 0 mm");
        }
        List<String> names = design.materials().stream().map(BaseMaterial::name).toList();
        if (name != null && !names.contains(name)) {
            throw new InputException(
                    file + ": there is no material '" + name + "'; the materials are " + String.join(", ", names));
        }
        return scene.withCell(pitch == null ? OptionalDouble.empty() : OptionalDouble.of(pitch))
                .withMaterial(name == null ? OptionalInt.empty() : OptionalInt.of(names.indexOf(name)));
    }

    private static <T extends Enum<T>> T choice(String option, String text, T[] values, String others) {
        List<String> names = Arrays.stream(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(option + " " + text + ": use one of " + String.join(", ", names) + others);
        }
        return values[index];
    }
}
