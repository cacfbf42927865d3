package org.ombre.toolpaths.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.core.io.Limits;
import org.ombre.geometry.Regions;

/**
 * The content of a file of either encoding and either form, in millimetres.
 *
 * @param labels by id; in the graded form the materials' names
 * @param layers in rising order
 */
public record CliFile(boolean isGraded, Map<Integer, String> labels, List<Layer> layers) {
    /**
     * A layer reaches down to the one before. The first is as thick as the second, unless it is empty or lies at z = 0:
     * then it only marks the bottom.
     */
    public record Layer(double bottom, double top, List<CliShape> shapes) {}

    /**
     * @param warnings takes what is odd but readable
     * @throws InputException with the line or byte and the cause
     */
    public static CliFile read(Path file, Consumer<String> warnings) throws IOException {
        CliContent content = new CliContent(warnings);
        CliText.read(Limits.readWhole(file), content);
        return content.finish();
    }

    /** The area within contours of one id. Their directions are not trusted unless both occur. */
    public static MultiPolygon area(List<CliShape> shapes) {
        List<LinearRing> rings = new ArrayList<>();
        for (CliShape shape : shapes) {
            boolean isOutline = shape.kind() == CliShape.Kind.COUNTER_CLOCKWISE;
            shape.ring()
                    .ifPresent(ring -> rings.add(
                            Area.ofRingSigned(ring.getCoordinates()) < 0 == isOutline ? ring : ring.reverse()));
        }
        long directions = shapes.stream()
                .filter(CliShape::isContour)
                .map(CliShape::kind)
                .distinct()
                .count();
        return directions > 1 ? Regions.byWinding(rings) : Regions.byNesting(rings);
    }
}
