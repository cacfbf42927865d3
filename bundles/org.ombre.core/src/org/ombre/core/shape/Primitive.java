package org.ombre.core.shape;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;

/**
 * A part that needs no file, written as {@code box:60x20x10}, {@code cylinder:20x30} or {@code sphere:20}. The low corner of
 * its bounds is at the origin, and a cylinder stands upright. A shape that was made of one has it as an {@link Shape#extra}.
 *
 * @param sizes one for each of the kind's {@link Kind#dimensions}, in mm unless the part has another unit
 * @since 1.2
 */
public record Primitive(Kind kind, List<Double> sizes) {
    private static final double SMALLEST = 0.001;
    private static final double LARGEST = 100_000;
    private static final Pattern WRITTEN = Pattern.compile("\\s*([A-Za-z]+):([^/\\\\]*)");
    private static final Pattern SIZES = Pattern.compile("[0-9.]+([xX×][0-9.]+)*");

    /** The solids that can be written so. */
    public enum Kind {
        BOX("60x20x10", "length", "width", "height"),
        CYLINDER("20x30", "diameter", "height"),
        SPHERE("20", "diameter");

        private final String example;
        private final List<String> dimensions;

        Kind(String example, String... dimensions) {
            this.example = example;
            this.dimensions = List.of(dimensions);
        }

        /** As it is written before the colon. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** What each size is, in lower case. */
        public List<String> dimensions() {
            return dimensions;
        }

        /** One of a handy size, to start from. */
        public Primitive example() {
            return parse(id() + ":" + example);
        }

        private String usage() {
            return "a " + id() + " is written " + id() + ":"
                    + String.join(
                            "x",
                            dimensions.stream()
                                    .map(name -> name.toUpperCase(Locale.ROOT))
                                    .toList()) + ", as in " + id() + ":" + example;
        }
    }

    /** @throws InputException if a size is missing or out of range */
    public Primitive {
        sizes = List.copyOf(sizes);
        if (sizes.size() != kind.dimensions.size()) {
            throw new InputException(
                    "it has " + sizes.size() + (sizes.size() == 1 ? " size; " : " sizes; ") + kind.usage());
        }
        for (int at = 0; at < sizes.size(); at++) {
            if (!(sizes.get(at) >= SMALLEST && sizes.get(at) <= LARGEST)) {
                throw new InputException("the " + kind.dimensions.get(at) + " must be from " + Numbers.exact(SMALLEST)
                        + " to " + Numbers.exact(LARGEST));
            }
        }
    }

    /**
     * Whether a text starts as a primitive does, whatever its sizes are. One with a slash never does, so a file of such a name
     * is written {@code ./box:1}.
     */
    public static boolean isWritten(String text) {
        return kindOf(text).isPresent();
    }

    /** A relative path as a design stores it, so that it is not taken for a primitive. */
    public static String asPath(String path) {
        return isWritten(path) ? "./" + path : path;
    }

    /** @throws InputException that quotes the text, if it is no primitive or its sizes are wrong */
    public static Primitive parse(String text) {
        try {
            Kind kind = kindOf(text)
                    .orElseThrow(() -> new InputException("this is no primitive; those are written like "
                            + Stream.of(Kind.values())
                                    .map(each -> each.example().toString())
                                    .collect(Collectors.joining(", "))));
            String sizes = text.substring(text.indexOf(':') + 1).strip();
            return new Primitive(
                    kind,
                    sizes.isEmpty()
                            ? List.of()
                            : Stream.of(sizes.split("[xX×]", -1))
                                    .map(size -> size(size.strip(), kind))
                                    .toList());
        } catch (InputException e) {
            throw e.in(PlainText.line(text));
        }
    }

    /** With exact depth, volume and curves. */
    public Geometry geometry() {
        Form form =
                switch (kind) {
                    case BOX -> new BoxForm(new Vector3d(sizes.get(0), sizes.get(1), sizes.get(2)).div(2));
                    case CYLINDER -> new CylinderForm(sizes.get(0) / 2, sizes.get(1) / 2);
                    case SPHERE -> new SphereForm(sizes.get(0) / 2);
                };
        return new PrimitiveGeometry(this, form, new Matrix4x3d().translation(form.half()));
    }

    /** As {@link #parse} takes it, and a design stores it. */
    @Override
    public String toString() {
        return kind.id() + ":" + sizes.stream().map(Numbers::exact).collect(Collectors.joining("x"));
    }

    /** Whether a text has the look of a primitive, such as {@code cone:5x10}. A drive's letter is too short for a kind. */
    static boolean isAttempted(String text) {
        Matcher written = WRITTEN.matcher(text);
        return isWritten(text)
                || written.matches()
                        && written.group(1).length() > 1
                        && SIZES.matcher(written.group(2)).matches();
    }

    private static Optional<Kind> kindOf(String text) {
        Matcher written = WRITTEN.matcher(text);
        return Stream.of(Kind.values())
                .filter(kind -> written.matches() && kind.id().equalsIgnoreCase(written.group(1)))
                .findFirst();
    }

    private static double size(String text, Kind kind) {
        if (!text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")) {
            throw new InputException(
                    (text.isEmpty() ? "a size is missing; " : "'" + PlainText.line(text) + "' is not a number; ")
                            + kind.usage());
        }
        return Double.parseDouble(text);
    }
}
