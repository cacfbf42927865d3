package org.ombre.render;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lettering for legends that needs no font on the machine, so that a picture is the same everywhere. */
final class StrokeFont {
    /**
     * A character, then its strokes between bars. A stroke joins points {@code x,y} and arcs {@code
     * x,y,radiusX,radiusY,fromDegrees,toDegrees}. Capitals are 10 high, and small letters 7.
     */
    private static final String GLYPHS = """
            A 0,0 3.7,10 7.4,0|1.2,3 6.2,3
            B 0,5.3 3.3,7.65,2.4,2.35,-90,90 0,10 0,0 3.6,2.65,2.7,2.65,-90,90 0,5.3
            C 4.2,5,4.2,5,48,312
            D 0,0 0,10 2.6,5,4.3,5,90,-90 0,0
            E 5.6,10 0,10 0,0 5.6,0|0,5.2 5,5.2
            F 5.5,10 0,10 0,0|0,5.1 4.8,5.1
            G 4.2,5,4.2,5,48,315 7.3,4.6 4.4,4.6
            H 0,0 0,10|6.6,0 6.6,10|0,5.2 6.6,5.2
            I 0,0 0,10
            J 4.2,10 2,2.4,2.2,2.4,0,-155
            K 0,0 0,10|6,10 0,3.8|2.2,6 6.4,0
            L 0,10 0,0 5.3,0
            M 0,0 0,10 4.2,1.5 8.4,10 8.4,0
            N 0,0 0,10 6.7,0 6.7,10
            O 4.1,5,4.1,5,0,360
            P 0,0 0,10 3.2,7.15,2.8,2.85,90,-90 0,4.3
            Q 4.1,5,4.1,5,0,360|4.8,2.2 8,-1
            R 0,0 0,10 3.2,7.3,2.7,2.7,90,-90 0,4.6|3.3,4.6 6.3,0
            S 3.1,7.6,2.8,2.4,30,250 3.1,2.5,3.1,2.5,70,-160
            T 0,10 7,10|3.5,10 3.5,0
            U 0,10 3.3,3.3,3.3,3.3,180,360 6.6,10
            V 0,10 3.6,0 7.2,10
            W 0,10 2.6,0 5.3,9.5 8,0 10.6,10
            X 0,0 6.6,10|0,10 6.6,0
            Y 0,10 3.4,4.3 6.8,10|3.4,4.3 3.4,0
            Z 0.2,10 6.3,10 0,0 6.5,0
            a 2.6,5.1,2.2,1.9,150,0 4.8,0|4.8,4 2.3,2,2.3,2,90,310 4.8,1.6
            b 0,10.4 0,0|2.7,3.5,2.7,3.5,0,360
            c 3,3.5,3,3.5,48,312
            d 5.4,10.4 5.4,0|2.7,3.5,2.7,3.5,0,360
            e 0,3.7 2.8,3.7,2.7,3.3,0,90 2.9,3.5,2.9,3.5,95,318
            f 3.1,8.6,1.8,1.8,70,180 1.3,0|0,7 3.5,7
            g 5.4,7 2.7,-0.4,2.7,2.5,0,-150|2.7,3.6,2.7,3.4,0,360
            h 0,10.4 0,0|2.5,4.5,2.5,2.5,180,0 5,0
            i 0,0 0,7|0,9.6 0,9.9
            j 1.4,7 0,-1.5,1.4,1.4,0,-90|1.4,9.6 1.4,9.9
            k 0,10.4 0,0|4.4,7 0,2.6|1.7,4.2 4.8,0
            l 0,10.4 1.3,1.3,1.3,1.3,180,270
            m 0,7 0,0|2.1,4.8,2.1,2.2,180,0 4.2,0|6.3,4.8,2.1,2.2,180,0 8.4,0
            n 0,7 0,0|2.5,4.5,2.5,2.5,180,0 5,0
            o 2.9,3.5,2.9,3.5,0,360
            p 0,7 0,-3|2.7,3.5,2.7,3.5,0,360
            q 5.4,7 5.4,-3|2.7,3.5,2.7,3.5,0,360
            r 0,7 0,0|2.6,4.3,2.6,2.7,180,78
            s 2.3,5.3,2.1,1.7,30,250 2.3,1.75,2.3,1.75,70,-155
            t 1.2,9.2 2.8,1.6,1.6,1.6,180,295|0,7 3.5,7
            u 0,7 2.5,2.5,2.5,2.5,180,360|5,7 5,0
            v 0,7 2.7,0 5.4,7
            w 0,7 2,0 4.2,6.8 6.4,0 8.4,7
            x 0,0 5,7|0,7 5,0
            y 0,7 2.8,0|5.4,7 2.1,-1.9 1.4,-2.7 0.4,-2.9
            z 0.2,7 4.8,7 0,0 5,0
            0 2.8,6.4,2.8,3.6,0,180 2.8,3.6,2.8,3.6,180,360 5.6,6.4
            1 0,8 2.7,10 2.7,0
            2 2.7,7.4,2.6,2.6,160,-35 0,0 5.6,0
            3 2.6,7.65,2.5,2.35,150,-100|2.7,2.65,2.8,2.65,100,-155
            4 4.6,0 4.6,10 0,2.8 6.2,2.8
            5 5,10 0.9,10 2.5,3.15,3,3.15,132,-145
            6 2.8,3.1,2.8,3.1,0,360|0,3.1 3.4,5.5,3.4,4.5,180,65
            7 0,10 5.6,10 1.8,0
            8 2.8,7.7,2.4,2.3,0,360|2.8,2.7,2.8,2.7,0,360
            9 2.8,6.9,2.8,3.1,0,360|5.6,6.9 2.2,4.5,3.4,4.5,0,-115
            . 0.2,0 0.2,0.4
            , 0.8,0.5 0,-1.8
            : 0.2,0 0.2,0.4|0.2,6.2 0.2,6.6
            ; 0.8,0.5 0,-1.8|0.8,6.2 0.8,6.6
            - 0,4 3.4,4
            _ 0,-1.5 5.5,-1.5
            + 0,4.5 6,4.5|3,1.5 3,7.5
            = 0,3 5.6,3|0,6.2 5.6,6.2
            / 0,-1 4,10.4
            ( 4,4.2,4,8,128,232
            ) -2.4,4.2,4,8,52,-52
            [ 2,10.5 0,10.5 0,-2 2,-2
            ] 0,10.5 2,10.5 2,-2 0,-2
            < 5,7.5 0,4.5 5,1.5
            > 0,7.5 5,4.5 0,1.5
            % 1.7,7.8,1.7,2.2,0,360|7,2.2,1.7,2.2,0,360|1.6,0 7.1,10
            # 1.2,0 2.6,10|4,0 5.4,10|0,3.2 6.2,3.2|0.4,6.8 6.6,6.8
            ! 0,10 0,3.2|0,0 0,0.4
            ? 2.3,7.8,2.3,2.2,160,-55 2.2,4.4 2.2,3.2|2.2,0 2.2,0.4
            ' 0,10 0,7.4
            " 0,10 0,7.4|2.2,10 2.2,7.4
            & 7,0 3,8.1,1.9,1.9,220,-50 2.7,2.6,2.7,2.6,125,320 6.6,4.6
            * 2,10 2,5.6|0,9 4,6.6|0,6.6 4,9
            \u00b0 1.6,8.4,1.6,1.6,0,360
            \u00df 0,0 2.3,8.1,2.3,2.3,180,-80|2.7,2.9,2.9,2.9,90,-115
            \u03bc 0,7 0,-3|2.5,2.5,2.5,2.5,180,360|5,7 5,0
            \u0303 -1.8,1.1 -0.8,2 0.8,1.1 1.8,2
            \u030a 0,1.6,1,1,0,360
            \u0300 -1,2.4 0.6,0.8
            \u0301 -0.6,0.8 1,2.4
            \u0302 -1.6,0.9 0,2.4 1.6,0.9
            \u0308 -1.4,1.4 -1.4,1.8|1.4,1.4 1.4,1.8
            \u030c -1.6,2.4 0,0.9 1.6,2.4
            \ufffd 0,0 0,10 5.5,10 5.5,0 0,0
            """;

    private static final int LATIN_END = 0x250;
    private static final double GAP = 2.3;
    private static final double SPACE = 3.4;
    private static final double ARC_STEP = 15;
    private static final Map<Integer, List<double[]>> STROKES = GLYPHS.lines()
            .collect(Collectors.toMap(
                    line -> line.codePointAt(0),
                    line -> Arrays.stream(line.substring(2).split("\\|"))
                            .map(StrokeFont::path)
                            .toList()));

    private StrokeFont() {}

    /** Adds the text's strokes, with y downward, and returns its width. Other scripts come from {@link SystemGlyphs}. */
    static double layOut(String text, double x, double baseline, double size, List<double[]> strokes) {
        double scale = size / 10;
        double next = 0;
        double lastMiddle = 0;
        double lastTop = 0;
        for (int letter : withAccentsApart(text).codePoints().toArray()) {
            boolean isAccent = Character.getType(letter) == Character.NON_SPACING_MARK;
            if (Character.isWhitespace(letter)) {
                next += SPACE;
                continue;
            }
            double widest = 0;
            for (double[] path : isAccent ? STROKES.getOrDefault(letter, List.of()) : glyph(letter)) {
                double[] placed = new double[path.length];
                for (int at = 0; at < path.length; at += 2) {
                    widest = Math.max(widest, path[at]);
                    placed[at] = x + scale * (path[at] + (isAccent ? lastMiddle : next));
                    placed[at + 1] = baseline - scale * (path[at + 1] + (isAccent ? lastTop : 0));
                }
                strokes.add(placed);
            }
            if (!isAccent) {
                lastMiddle = next + widest / 2;
                lastTop = Character.isUpperCase(letter) ? 10.6 : 7.8;
                next += widest + GAP;
            }
        }
        return scale * Math.max(0, next - GAP);
    }

    /** Only Latin letters are taken apart: a Korean syllable, for one, must stay whole. */
    private static String withAccentsApart(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .codePoints()
                .mapToObj(letter -> letter < LATIN_END
                        ? Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                        : Character.toString(letter))
                .collect(Collectors.joining());
    }

    private static List<double[]> glyph(int letter) {
        return STROKES.containsKey(letter)
                ? STROKES.get(letter)
                : SystemGlyphs.of(letter).orElse(STROKES.get(0xfffd));
    }

    private static double[] path(String stroke) {
        List<Double> points = new ArrayList<>();
        for (String piece : stroke.split(" ")) {
            double[] values = Arrays.stream(piece.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (values.length == 2) {
                points.addAll(List.of(values[0], values[1]));
                continue;
            }
            int steps = (int) Math.ceil(Math.abs(values[5] - values[4]) / ARC_STEP);
            for (int step = 0; step <= steps; step++) {
                double angle = Math.toRadians(values[4] + (values[5] - values[4]) * step / steps);
                points.addAll(
                        List.of(values[0] + values[2] * Math.cos(angle), values[1] + values[3] * Math.sin(angle)));
            }
        }
        return points.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
