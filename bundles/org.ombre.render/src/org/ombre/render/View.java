package org.ombre.render;

/** A way to see inside a part. */
public enum View {
    /** The cutting plane alone, in true colours. Seen at an angle, the part is a ghost around it. */
    SECTION("Section"),
    /** The shaded surface, capped at the cutting plane. */
    CUTAWAY("Cutaway"),
    /** A dot for each cell of a coarse grid. */
    POINTS("Points"),
    /** A cube for each cell of a coarse grid. */
    CUBERILLE("Cuberille"),
    /** The part as tinted glass. */
    RAYCAST("Ray casting");

    private final String label;

    View(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
