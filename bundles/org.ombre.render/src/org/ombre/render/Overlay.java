package org.ombre.render;

import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;

/**
 * Something drawn with the design, in its coordinates. Colours are {@code 0xrrggbb}, and sizes are pixels. Arrays are
 * not copied, and must not change afterwards.
 */
public sealed interface Overlay {
    /** Triangles on a part's surface, tinted where they are seen, such as {@code skin.filtered(...)} for some faces. */
    record Highlight(Mesh triangles, int color) implements Overlay {}

    /** A closed mesh as faint glass, which the cut leaves whole. */
    record Ghost(Mesh mesh, int color) implements Overlay {}

    /**
     * Segments that are hidden by what lies before them, and cut with the parts.
     *
     * @param ends x, y, z, x, y, z for each segment
     * @param colors one for each segment, or one for all
     */
    record Lines(float[] ends, int[] colors, double width) implements Overlay {}

    /**
     * Dots that are hidden by what lies before them, and cut with the parts.
     *
     * @param centres x, y, z for each dot
     * @param colors one for each dot, or one for all
     */
    record Points(float[] centres, int[] colors, double diameter) implements Overlay {}

    /** The edges of a box, seen through everything, with a ring around it where it is too small to notice. */
    record Marker(Box box, int color) implements Overlay {}

    /** A line around what is seen of one of {@link GradedDesign#parts}. */
    record Outline(int part, int color) implements Overlay {}
}
