package org.ombre.ui.scene.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.FilePaths;
import org.ombre.render.Direction;
import org.ombre.render.Quality;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.View;
import org.ombre.render.Viewport;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.FormField;
import org.ombre.ui.scene.OrbitCanvas;

/** The controls above the canvas: the way to see inside, the camera, and saving a picture. */
final class ViewBar {
    /** A saved picture has so many times the canvas's pixels along a side. */
    private static final int SAVED_SCALE = 2;

    private final OrbitCanvas canvas;
    private final DesignSession session;
    private final Combo view;
    private final Combo material;
    private List<String> names = List.of();

    ViewBar(Composite bar, OrbitCanvas canvas, DesignSession session, Consumer<Scene> change) {
        this.canvas = canvas;
        this.session = session;
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(bar);
        view = combo(
                bar,
                "View",
                "The way to see inside",
                index -> change.accept(canvas.scene().withView(View.values()[index])));
        view.setItems(Arrays.stream(View.values()).map(View::label).toArray(String[]::new));
        material = combo(
                bar,
                "Show",
                "Single out a material",
                index -> change.accept(
                        canvas.scene().withMaterial(index > 0 ? OptionalInt.of(index - 1) : OptionalInt.empty())));
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(material);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .align(SWT.END, SWT.CENTER)
                .applyTo(tools);
        Menu directions = directions(tools);
        tool(tools, SWT.DROP_DOWN, "Look From", "Standard views (0 to 6)", item -> {
            Rectangle place = item.getBounds();
            directions.setLocation(tools.toDisplay(place.x, place.y + place.height));
            directions.setVisible(true);
        });
        tool(tools, SWT.PUSH, "Fit", "Show the whole design (F)", item -> canvas.fit());
        tool(tools, SWT.PUSH, "Save Picture", "Save this view as a PNG", item -> save());
        update();
    }

    /** Lists the materials, and returns the new index of the one that was singled out. */
    OptionalInt offer(List<BaseMaterial> materials) {
        OptionalInt chosen = canvas.scene().material();
        List<String> others = materials.stream().map(BaseMaterial::name).toList();
        int index = chosen.isPresent() && chosen.getAsInt() < names.size()
                ? others.indexOf(names.get(chosen.getAsInt()))
                : -1;
        if (!others.equals(names)) {
            names = others;
            material.setItems(
                    Stream.concat(Stream.of("All materials"), names.stream()).toArray(String[]::new));
        }
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    void update() {
        Scene scene = canvas.scene();
        view.select(scene.view().ordinal());
        material.select(scene.material().orElse(-1) + 1);
        material.setVisible(scene.view() != View.SECTION && scene.view() != View.CUTAWAY);
    }

    private static Combo combo(Composite bar, String name, String help, IntConsumer chosen) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setData(FormField.LABEL_KEY, name);
        combo.setToolTipText(help);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        combo.addListener(SWT.DefaultSelection, event -> chosen.accept(combo.getSelectionIndex()));
        return combo;
    }

    private static void tool(ToolBar tools, int style, String text, String help, Consumer<ToolItem> action) {
        if (tools.getItemCount() > 0) {
            new ToolItem(tools, SWT.SEPARATOR);
        }
        ToolItem item = new ToolItem(tools, style);
        item.setText(text);
        item.setToolTipText(help);
        item.addListener(SWT.Selection, event -> action.accept(item));
    }

    private Menu directions(ToolBar tools) {
        Menu menu = new Menu(tools);
        tools.addListener(SWT.Dispose, event -> menu.dispose());
        for (Direction direction : Direction.values()) {
            String name =
                    direction.name().charAt(0) + direction.name().substring(1).toLowerCase(Locale.ROOT);
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText((direction == Direction.ISO ? "Corner" : name) + "\t" + direction.ordinal());
            item.addListener(SWT.Selection, event -> canvas.lookFrom(direction));
        }
        return menu;
    }

    private void save() {
        FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
        dialog.setText("Save Picture");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFilterPath(session.file().toAbsolutePath().getParent().toString());
        dialog.setFileName(FilePaths.stem(session.file()) + ".png");
        String name = dialog.open();
        if (name == null) {
            return;
        }
        Scene scene = canvas.scene().withTheme(canvas.theme());
        Viewport seen = canvas.viewport();
        Viewport larger = new Viewport(seen.camera(), SAVED_SCALE * seen.width(), SAVED_SCALE * seen.height());
        Renderer renderer = session.graded().map(Renderer::new).orElseGet(Renderer::empty);
        Tasks.start(
                "Save Picture",
                work -> {
                    renderer.draw(scene, larger, Quality.FINE, work).writePng(Path.of(name));
                    return name;
                },
                saved -> {});
    }
}
