package org.ombre.ui.layers;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * An entry of the palette, which the user drags onto the layer, or clicks and then places.
 *
 * @param group the heading under which it stands
 * @param color of its icon, as {@code 0xrrggbb}
 * @param drop changes the live model; it runs as one undoable step, and an {@link InputException} is shown to the user
 */
public record PaletteItem(String group, String name, String description, int color, Consumer<Place> drop) {
    /**
     * Where an item was dropped, in mm.
     *
     * @param contour the one whose line is under the pointer, or else the innermost around it
     */
    public record Place(double x, double y, double z, Optional<Contour> contour) {}
}
