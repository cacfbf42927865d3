package org.ombre.importers.sections.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.Heights;
import org.ombre.geometry.nurbs.Nurbs;

/**
 * Writes curves as entity 126, with every digit. The start section lists the levels between the layers, which curves alone
 * cannot give where layers are uneven or empty; other programs take it for a remark.
 */
final class IgesText {
    private static final String TITLE = "Ombre sections 1";
    private static final String LEVEL = "Level ";
    private static final int MOST_LINES = 9_999_999;
    /** A fixed date, so that equal sections give equal files. */
    private static final String GLOBAL =
            "1H,,1H;,8Hsections,12Hsections.igs,5HOmbre,1H1,32,38,6,308,15,8Hsections,1.0,2,2HMM,1,1.0,15H20000101.000000,1.0E-7,0.0,,,11,0,15H20000101.000000;";

    private final List<String> start = new ArrayList<>(List.of(TITLE));
    private final List<String> directory = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();

    IgesText(Heights heights) {
        start.add(LEVEL + heights.bottom(0));
        IntStream.range(0, heights.count()).forEach(at -> start.add(LEVEL + heights.top(at)));
    }

    /** The rising levels in a start section that this class wrote; else none. */
    static double[] levels(List<String> start) {
        return start.stream()
                .filter(line -> start.get(0).equals(TITLE) && line.startsWith(LEVEL))
                .mapToDouble(line -> Numbers.parse(line.substring(LEVEL.length())))
                .sorted()
                .distinct()
                .toArray();
    }

    int curveCount() {
        return directory.size() / 2;
    }

    void add(Nurbs curve) {
        double[] points = curve.points();
        int count = points.length / 4;
        double[] weights = IntStream.range(0, count)
                .mapToDouble(point -> points[4 * point + 3])
                .toArray();
        boolean isPolynomial = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
        boolean isClosed = curve.start().distance(curve.end()) < 1e-7;
        StringJoiner fields = new StringJoiner(",", "", ";");
        IntStream.of(126, count - 1, curve.degree(), 1, isClosed ? 1 : 0, isPolynomial ? 1 : 0, 0)
                .forEach(value -> fields.add(Integer.toString(value)));
        double[] coordinates = IntStream.range(0, points.length)
                .filter(at -> at % 4 < 3)
                .mapToDouble(at -> points[at])
                .toArray();
        Stream.of(curve.knots(), weights, coordinates, new double[] {curve.from(), curve.to(), 0, 0, 1})
                .flatMapToDouble(Arrays::stream)
                .forEach(value -> fields.add(Double.toString(value + 0.0)));
        List<String> lines = wrapped(fields.toString(), 64);
        String owner = right(directory.size() + 1, 8);
        directory.add(columns(126, parameters.size() + 1, 0, 0, 0, 0, 0, 0) + "00000000");
        directory.add(columns(126, 0, 0, lines.size(), 0));
        lines.forEach(line -> parameters.add(line + " ".repeat(64 - line.length()) + owner));
        if (parameters.size() > MOST_LINES) {
            throw new InputException("the sections need more than the " + MOST_LINES
                    + " lines that IGES can number; choose thicker layers");
        }
    }

    void write(OutputStream out) throws IOException {
        String totals = section('S', start, out)
                + section('G', wrapped(GLOBAL, 72), out)
                + section('D', directory, out)
                + section('P', parameters, out);
        section('T', List.of(totals), out);
    }

    private static String section(char letter, List<String> lines, OutputStream out) throws IOException {
        int number = 0;
        for (String line : lines) {
            out.write((line + " ".repeat(72 - line.length()) + letter + right(++number, 7) + "\n")
                    .getBytes(StandardCharsets.US_ASCII));
        }
        return letter + right(number, 7);
    }

    private static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int to = from + width >= text.length() ? text.length() : text.lastIndexOf(',', from + width - 1) + 1;
            lines.add(text.substring(from, to));
            from = to;
        }
        return lines;
    }

    private static String columns(int... values) {
        return IntStream.of(values).mapToObj(value -> right(value, 8)).collect(Collectors.joining());
    }

    private static String right(int value, int width) {
        return " ".repeat(width - Integer.toString(value).length()) + value;
    }
}
