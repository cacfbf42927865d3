package org.ombre.testing;

import java.nio.file.Path;

/** The files under {@code examples/}, and the closed forms of the tube among them. */
public final class Examples {
    /** Radii 20 and 10 mm, 12 mm high, on the z axis. */
    public static final double TUBE_VOLUME = Math.PI * (20 * 20 - 10 * 10) * 12;

    private Examples() {}

    /** The checkout. */
    public static Path root() {
        return Path.of(System.getProperty("ombre.root"));
    }

    public static Path design(String name) {
        return root().resolve("examples").resolve(name + ".fgm");
    }

    public static Path part(String fileName) {
        return root().resolve("examples/parts").resolve(fileName);
    }

    /** The depth below the tube's surface; negative outside. */
    public static double tubeDepth(double x, double y, double z) {
        double radius = Math.hypot(x, y);
        return Math.min(Math.min(radius - 10, 20 - radius), Math.min(z, 12 - z));
    }

    /** The first material's fraction in the design {@code tube}: 1 at the surface, and 0.15 from 5 mm on. */
    public static double tubeFraction(double depth) {
        return 1 - 0.85 * Math.max(0, Math.min(1, depth / 5));
    }
}
