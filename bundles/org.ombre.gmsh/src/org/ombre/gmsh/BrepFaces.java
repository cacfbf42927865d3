package org.ombre.gmsh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.ombre.geometry.GeometryException;
import org.ombre.geometry.nurbs.Curves;
import org.ombre.geometry.nurbs.Nurbs;

/**
 * Reads the edges of every face from OpenCASCADE's own text format. Unlike the STEP that Gmsh writes, it keeps all the
 * digits, and gives each edge as a range of its curve.
 */
final class BrepFaces {
    private final List<String> lines;
    private final long characters;
    private final List<Matrix4x3d> locations = new ArrayList<>(List.of(new Matrix4x3d()));
    private final List<Curve> curves = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<List<Nurbs>> faces = new ArrayList<>();
    private final Deque<String> words = new ArrayDeque<>();
    private int line;

    private interface Curve {
        Nurbs between(double from, double to);
    }

    /** @param children pairs of a signed number, counted from the last node, and a location */
    private record Node(String kind, List<String> curve, List<String> children) {}

    private BrepFaces(List<String> lines) {
        this.lines = lines;
        characters = lines.stream().mapToLong(String::length).sum();
    }

    /** @throws GeometryException for a curve that has no exact form as NURBS, or a damaged file */
    static List<List<Nurbs>> read(Path file) throws IOException {
        BrepFaces reader = new BrepFaces(Files.readAllLines(file, StandardCharsets.ISO_8859_1));
        try {
            return reader.readFaces();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged();
        }
    }

    private static GeometryException damaged() {
        return new GeometryException("the kernel's file is damaged");
    }

    private List<List<Nurbs>> readFaces() {
        for (int left = open("Locations"); left > 0; left--) {
            locations.add(location());
        }
        for (int left = open("Curves"); left > 0; left--) {
            curves.add(curve());
        }
        for (int left = open("TShapes"); left > 0; left--) {
            nodes.add(node());
        }
        if (!nodes.isEmpty()) {
            visit(List.of(word(), word()), nodes.size(), new Matrix4x3d(), new ArrayList<>());
        }
        return faces;
    }

    private int open(String table) {
        while (!table.equals(word())) {
            words.clear();
        }
        return integer();
    }

    private Matrix4x3d location() {
        Matrix4x3d product = new Matrix4x3d();
        if (integer() == 1) {
            double[] m = numbers(12);
            return product.set(m[0], m[4], m[8], m[1], m[5], m[9], m[2], m[6], m[10], m[3], m[7], m[11]);
        }
        for (int index = integer(); index != 0; index = integer()) {
            int power = integer();
            Matrix4x3d factor = power < 0 ? locations.get(index).invert(new Matrix4x3d()) : locations.get(index);
            for (int left = bounded(Math.abs(power)); left > 0; left--) {
                product = factor.mul(product, new Matrix4x3d());
            }
        }
        return product;
    }

    private Curve curve() {
        int kind = integer();
        if (kind == 1) {
            Vector3d origin = vector();
            Vector3d direction = vector();
            return (from, to) -> Curves.polyline(
                    List.of(new Vector3d(origin).fma(from, direction), new Vector3d(origin).fma(to, direction)));
        }
        if (kind <= 5) {
            return conic(kind);
        }
        if (kind <= 7) {
            return spline(kind == 6);
        }
        numbers(kind == 8 ? 2 : 4);
        Curve basis = curve();
        return kind == 8
                ? basis
                : (from, to) -> {
                    throw new GeometryException("an offset curve has no exact form");
                };
    }

    /** Kinds 2 to 5 are the circle, ellipse, parabola and hyperbola. */
    private Curve conic(int kind) {
        Vector3d centre = vector();
        vector();
        Vector3d u = vector();
        Vector3d v = vector();
        double size = number();
        u.mul(kind == 4 ? 1 / (4 * size) : size);
        v.mul(kind == 2 ? size : kind == 4 ? 1 : number());
        BiFunction<Double, Double, Vector3d> at =
                (x, y) -> new Vector3d(centre).fma(x, u).fma(y, v);
        return (from, to) -> {
            if (kind == 4) {
                return Curves.conic(
                        at.apply(from * from, from), at.apply(from * to, (from + to) / 2), at.apply(to * to, to), 1);
            }
            double weight = Math.cosh((to - from) / 2);
            return kind < 4
                    ? Curves.ellipse(centre, u, v, from, to)
                    : Curves.conic(
                            at.apply(Math.cosh(from), Math.sinh(from)),
                            at.apply(Math.cosh((from + to) / 2) / weight, Math.sinh((from + to) / 2) / weight),
                            at.apply(Math.cosh(to), Math.sinh(to)),
                            weight);
        };
    }

    private Curve spline(boolean isBezier) {
        boolean isRational = integer() == 1;
        boolean isPeriodic = !isBezier && integer() == 1;
        int degree = bounded(integer());
        double[] points = new double[4 * (isBezier ? degree + 1 : bounded(integer()))];
        int distinct = isBezier ? 2 : integer();
        Arrays.setAll(points, at -> at % 4 < 3 || isRational ? number() : 1);
        List<Double> list = new ArrayList<>();
        for (int knot = 0; knot < distinct; knot++) {
            double value = isBezier ? knot : number();
            list.addAll(Collections.nCopies(isBezier ? degree + 1 : bounded(integer()), value));
        }
        double[] knots = list.stream().mapToDouble(Double::doubleValue).toArray();
        return (from, to) ->
                isPeriodic ? unrolled(degree, knots, points, from, to) : new Nurbs(degree, knots, points, from, to);
    }

    /** Two periods, since an edge may run over the seam. */
    private static Nurbs unrolled(int degree, double[] knots, double[] points, double from, double to) {
        int count = points.length / 4;
        int before = degree + 1 - (knots.length - count);
        double period = knots[count] - knots[0];
        double start = period * Math.floor((from - knots[0]) / period);
        double[] flat = new double[2 * count + 2 * degree + 1];
        Arrays.setAll(
                flat,
                at -> start + knots[Math.floorMod(at - before, count)] + period * Math.floorDiv(at - before, count));
        double[] repeated = new double[4 * (2 * count + degree)];
        Arrays.setAll(repeated, at -> points[at % points.length]);
        return new Nurbs(degree, flat, repeated, from, to);
    }

    /** Its geometry ends with a line of seven flags, and its children with a star. */
    private Node node() {
        String kind = word();
        List<String> curve = List.of();
        for (String text = nextLine(); !text.matches("[01]{7}"); text = nextLine()) {
            if (kind.equals("Ed") && text.matches("1(\\s+\\S+){4}")) {
                curve = List.of(text.split("\\s+"));
            }
        }
        List<String> children = new ArrayList<>();
        for (String child = word(); !child.equals("*"); child = word()) {
            children.add(child);
        }
        return new Node(kind, curve, children);
    }

    /** @param owner the place of their parent, which is written after them */
    private void visit(List<String> children, int owner, Matrix4x3d parent, List<Nurbs> face) {
        for (int at = 0; at < children.size(); at += 2) {
            int index = nodes.size() - Integer.parseInt(children.get(at).substring(1));
            Node node = nodes.subList(0, owner).get(index);
            Matrix4x3d place = located(parent, children.get(at + 1));
            if (node.kind.equals("Fa")) {
                faces.add(new ArrayList<>());
                visit(node.children, index, place, faces.get(faces.size() - 1));
            } else if (node.curve.isEmpty()) {
                visit(node.children, index, place, face);
            } else if (children.get(at).matches("[+-].*") && faces.stream().anyMatch(known -> known == face)) {
                face.add(curves.get(Integer.parseInt(node.curve.get(1)) - 1)
                        .between(Double.parseDouble(node.curve.get(3)), Double.parseDouble(node.curve.get(4)))
                        .transformed(located(place, node.curve.get(2))));
            }
        }
    }

    private Matrix4x3d located(Matrix4x3d parent, String location) {
        return parent.mul(locations.get(Integer.parseInt(location)), new Matrix4x3d());
    }

    private String nextLine() {
        if (line == lines.size()) {
            throw new GeometryException("the kernel's file is cut off");
        }
        return lines.get(line++).strip();
    }

    private String word() {
        while (words.isEmpty()) {
            Stream.of(nextLine().split(" ")).filter(word -> !word.isEmpty()).forEach(words::add);
        }
        return words.remove();
    }

    private int integer() {
        return Integer.parseInt(word());
    }

    /** Nothing that the file counts can outnumber its characters. */
    private int bounded(int count) {
        if (count < 0 || count > characters) {
            throw damaged();
        }
        return count;
    }

    private double number() {
        return Double.parseDouble(word());
    }

    private double[] numbers(int count) {
        return IntStream.range(0, count).mapToDouble(at -> number()).toArray();
    }

    private Vector3d vector() {
        return new Vector3d(numbers(3));
    }
}
