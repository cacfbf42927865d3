package org.ombre.ui.tests.toolpaths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.render.Overlay;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.PaletteItem;
import org.ombre.ui.scene.OrbitCanvas;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class ToolpathsTest {
    @TempDir
    Path folder;

    @Test
    void theTreeShowsTheHierarchyAndLeadsToAnAssignment() {
        DesignSession session = Workbench.openExample("gear-and-shaft", folder);
        LayerPage page = layers(session, "org.ombre.ui.toolpaths.families", 30);
        Tree tree = Workbench.controls(Workbench.shell(), Tree.class).stream()
                .filter(other -> other.isVisible()
                        && other.getItemCount() == 1
                        && other.getItem(0).getItemCount() == 1
                        && other.getItem(0).getItem(0).getText().startsWith("Family"))
                .findFirst()
                .orElseThrow();

        TreeItem bore = tree.getItem(0).getItem(0).getItem(0);
        assertEquals("Hole 1: 100% Dark", bore.getText());
        assertTrue(bore.getItem(0).getText().endsWith(": 100% Blue"));
        assertTrue(page.pictures().get(0).describe(0, 0).endsWith("100% Blue"));
        org.eclipse.swt.widgets.Event click = new org.eclipse.swt.widgets.Event();
        click.item = bore;
        tree.notifyListeners(SWT.Selection, click);
        Workbench.waitUntil("the assignment shows", () -> Workbench.shows("Across x and y"));
        Workbench.enter(Workbench.shell(), "Stop 1 mix", "0:0:1:1");
        Workbench.settle();
        Workbench.enter(Workbench.shell(), "Share", "Constant: \u03bc");
        Workbench.settle();

        double[] mix = session.graded().orElseThrow().fractionsAt(12, 0, 3.1).orElseThrow();
        assertArrayEquals(new double[] {0, 0.5, 0.25, 0.25}, mix, 1e-6);
    }

    @Test
    void aMaterialDroppedOnAContourGradesThePartAndCanBeUndone() throws CoreException {
        DesignSession session = Workbench.openExample("tube", folder);
        LayerPage page = layers(session, "org.ombre.ui.toolpaths.families", 20);

        drop(page, "Shell", false);
        drop(page, "Shell", true);
        page.showLayer(200);
        Workbench.settle();
        drop(page, "Core", true);

        assertEquals(
                2,
                session.design()
                        .getParts()
                        .get(0)
                        .getComposition()
                        .getAttachments()
                        .size());
        assertEquals(0.3, session.graded().orElseThrow().fractionsAt(0, 13, 11).orElseThrow()[0], 0.005);
        IntStream.range(0, 3).forEach(step -> session.undo());
        assertEquals(
                "depth", session.design().getParts().get(0).getComposition().getDesigner());
    }

    @Test
    void aLayerIsSteppedAndPlayedOnIntoTheNext() {
        LayerPage page = layers(block(), "org.ombre.ui.toolpaths.paths", 2);
        assertTrue(page.pictures().get(0).describe(5, 5).contains("% A"));
        String whole = status();

        Workbench.press(Workbench.shell(), "Previous path");
        assertEquals(Integer.parseInt(whole.split(" ")[1]) - 1, Integer.parseInt(status().split(" ")[1]));
        Workbench.press(Workbench.shell(), "Play");

        Workbench.waitUntil("the next layer plays", () -> page.layer() == 3);
        Workbench.press(Workbench.shell(), "Pause");
    }

    @Test
    void thePartGrowsInThreeDimensions() {
        block().showPage("org.ombre.ui.toolpaths.fabrication");
        Workbench.waitUntil("the middle layer shows", () -> Workbench.shows("5 of 10"));
        OrbitCanvas canvas = visible(OrbitCanvas.class).get(0);
        assertEquals(10 * 10 * 1.2, volume(canvas), 6);

        Combo speed = visible(Combo.class).stream()
                .filter(combo -> combo.getText().equals("Normal"))
                .findFirst()
                .orElseThrow();
        speed.select(speed.indexOf("Whole layers"));
        Workbench.press(Workbench.shell(), "Play");

        Workbench.waitUntil("the last layer shows", () -> Workbench.shows("9 of 10"));
        assertEquals(10 * 10 * 2, volume(canvas), 10);
    }

    @Test
    void planningStopsWithThePageAndGoesOnWhenItReturns() {
        DesignSession session = block();
        session.showPage("org.ombre.ui.toolpaths.fabrication");
        session.showPage("org.ombre.ui.summary");
        Workbench.settle();
        assertTrue(Workbench.controls(Workbench.shell(), Label.class).stream()
                .noneMatch(label -> label.getText().contains("5 of 10")));

        session.showPage("org.ombre.ui.toolpaths.fabrication");
        Workbench.waitUntil("the middle layer shows", () -> Workbench.shows("5 of 10"));
    }

    private DesignSession block() {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 10, 10, 2), folder.resolve("block.stl"));
        DesignSession session = Workbench.open(
                Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "0=1:0", "--stop", "10=0:1"));
        session.edit("Machine", () -> session.design().getJobs().get(0).setMachine("mixing-extruder"));
        Workbench.settle();
        return session;
    }

    private static LayerPage layers(DesignSession session, String mode, int layer) {
        LayerPage page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        Workbench.settle();
        page.showMode(mode);
        Workbench.settle();
        page.showLayer(layer);
        Workbench.settle();
        return page;
    }

    /** As the palette's tool does it. */
    private static void drop(LayerPage page, String material, boolean onHole) throws CoreException {
        Object mode = Arrays.stream(
                        RegistryFactory.getRegistry().getConfigurationElementsFor("org.ombre.ui.layers.additions"))
                .filter(element -> "org.ombre.ui.toolpaths.families".equals(element.getAttribute("id")))
                .findFirst()
                .orElseThrow()
                .createExecutableExtension("class");
        PaletteItem item = ((LayerMode) mode)
                .palette(page).stream()
                        .filter(entry -> entry.name().equals(material))
                        .findFirst()
                        .orElseThrow();
        Optional<Contour> contour = page.contours().stream()
                .filter(other -> other.isHole() == onHole)
                .findFirst();
        page.session().edit("Drop", () -> item.drop().accept(new PaletteItem.Place(15, 0, page.z(), contour)));
        Workbench.settle();
    }

    private static <T extends Control> List<T> visible(Class<T> type) {
        return Workbench.controls(Workbench.shell(), type).stream()
                .filter(Control::isVisible)
                .toList();
    }

    private static String status() {
        return visible(Label.class).stream()
                .map(Label::getText)
                .filter(text -> text.startsWith("Path "))
                .findFirst()
                .orElseThrow();
    }

    /** Of the lines on show, as beads of the default size. */
    private static double volume(OrbitCanvas canvas) {
        double length = 0;
        for (Overlay overlay : canvas.scene().overlays()) {
            float[] ends = overlay instanceof Overlay.Lines lines ? lines.ends() : new float[0];
            for (int at = 0; at < ends.length; at += 6) {
                length += Math.hypot(ends[at + 3] - ends[at], ends[at + 4] - ends[at + 1]);
            }
        }
        return length * 0.45 * 0.2;
    }
}
