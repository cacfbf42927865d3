package org.ombre.render;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What to show of a design, apart from the camera. Immutable. */
public final class Scene {
    private View view;
    private Optional<Cut> cut = Optional.empty();
    private Theme theme = Theme.LIGHT;
    private List<Overlay> overlays = List.of();
    private OptionalInt material = OptionalInt.empty();
    private OptionalDouble cell = OptionalDouble.empty();
    private boolean showsParts = true;
    private boolean showsLegend = true;

    /** Uncut, on a light background, with a legend. */
    public Scene(View view) {
        this.view = view;
    }

    public View view() {
        return view;
    }

    public Scene withView(View other) {
        return with(copy -> copy.view = other);
    }

    /** Without one, {@link View#SECTION} lies half way up the design. */
    public Optional<Cut> cut() {
        return cut;
    }

    public Scene withCut(Cut other) {
        return withCut(Optional.of(other));
    }

    public Scene withCut(Optional<Cut> other) {
        return with(copy -> copy.cut = other);
    }

    public Theme theme() {
        return theme;
    }

    public Scene withTheme(Theme other) {
        return with(copy -> copy.theme = other);
    }

    public List<Overlay> overlays() {
        return overlays;
    }

    public Scene withOverlays(List<Overlay> others) {
        return with(copy -> copy.overlays = List.copyOf(others));
    }

    /**
     * The index of a material to single out: points and cubes are drawn only where no other has a greater fraction, and
     * ray casting makes the others clear.
     */
    public OptionalInt material() {
        return material;
    }

    public Scene withMaterial(OptionalInt other) {
        return with(copy -> copy.material = other);
    }

    /** The size in mm of the cells behind points, cubes and ray casting; by default it suits the design. */
    public OptionalDouble cell() {
        return cell;
    }

    public Scene withCell(OptionalDouble other) {
        return with(copy -> copy.cell = other);
    }

    /** If not, only the overlays are drawn. */
    public boolean showsParts() {
        return showsParts;
    }

    public Scene withParts(boolean shown) {
        return with(copy -> copy.showsParts = shown);
    }

    /** The title, materials, scale bar and axes. */
    public boolean showsLegend() {
        return showsLegend;
    }

    public Scene withLegend(boolean shown) {
        return with(copy -> copy.showsLegend = shown);
    }

    private Scene with(Consumer<Scene> change) {
        Scene copy = new Scene(view);
        copy.cut = cut;
        copy.theme = theme;
        copy.overlays = overlays;
        copy.material = material;
        copy.cell = cell;
        copy.showsParts = showsParts;
        copy.showsLegend = showsLegend;
        change.accept(copy);
        return copy;
    }
}
