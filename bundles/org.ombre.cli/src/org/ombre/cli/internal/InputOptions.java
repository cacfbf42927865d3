package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3dc;
import org.ombre.core.edit.Inputs;
import org.ombre.core.shape.LengthUnit;
import picocli.CommandLine.Option;

/** What a designer or a kind of scalar reads: settings, faces and a body. */
class InputOptions {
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
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the designer, the importer or the machine.")
    List<String> settings = new ArrayList<>();

    Inputs inputs() {
        List<Vector3dc> points = new ArrayList<>();
        Arguments.each("--face-at", facePoints, text -> points.add(Arguments.point(text)));
        String unit = bodyUnit;
        return new Inputs(Pair.settings(settings), faces, points, body, unit == null ? null : LengthUnit.parse(unit));
    }

    /** Whether there is more than settings. */
    boolean choosesShapes() {
        return !faces.isEmpty() || !facePoints.isEmpty() || body != null || bodyUnit != null;
    }
}
