package org.ombre.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Three parts of one material each, 1.2 mm high, with closed forms for what each prints. Seen from above, A is a plate of
 * 30 x 20 mm; B, a disc of radius 8, has its centre on A's right edge; and C, a square of 10 mm, has a corner at B's centre.
 */
public final class OverlappingParts {
    public static final double HEIGHT = 1.2;

    private static final String PART = """
              <parts name="%s" file="%s"><placement x="%d" y="%d"/>
                <composition designer="uniform"><stops><shares material="//@materials[name='%1$s']" amount="1"/></stops></composition>
              </parts>
            """;

    private OverlappingParts() {}

    /** In mm², by material: A loses half the disc and the corner of the square beyond it, and B a quarter. */
    public static double[] areas() {
        double disc = Math.PI * 64;
        return new double[] {600 - disc / 2 - (100 - disc / 4), 0.75 * disc, 100};
    }

    /** The material that is printed at a point, or -1. */
    public static int materialAt(double x, double y) {
        if (x > 20 && x < 30 && y > 10 && y < 20) {
            return 2;
        }
        return Math.hypot(x - 30, y - 10) < 8 ? 1 : x > 0 && x < 30 && y > 0 && y < 20 ? 0 : -1;
    }

    /** The plate is a mesh, and the others are primitives. */
    public static Path write(Path folder) throws IOException {
        Meshes.writeStl(Meshes.box(0, 0, 0, 30, 20, HEIGHT), folder.resolve("plate.stl"));
        return Files.writeString(
                folder.resolve("overlapping.fgm"),
                """
                <ombre:Design xmlns:ombre="urn:ombre:design" formatVersion="2" name="overlapping">
                  <materials name="A" color="#ff0000"/>
                  <materials name="B" color="#00ff00"/>
                  <materials name="C" color="#0000ff"/>
                """
                        + String.format(Locale.ROOT, PART, "A", "plate.stl", 0, 0)
                        + String.format(Locale.ROOT, PART, "B", "cylinder:16x1.2", 22, 2)
                        + String.format(Locale.ROOT, PART, "C", "box:10x10x1.2", 20, 10)
                        + "</ombre:Design>");
    }
}
