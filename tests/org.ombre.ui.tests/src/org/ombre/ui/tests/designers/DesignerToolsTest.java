package org.ombre.ui.tests.designers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.press;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shell;
import static org.ombre.ui.tests.Workbench.shows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.text.TextFlow;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.GradedPart;
import org.ombre.model.Composition;
import org.ombre.render.Overlay;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.scene.OrbitCanvas;
import org.ombre.ui.scene.ScenePage;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;
import org.ombre.ui.tests.layers.Mouse;

@ExtendWith(CleanWorkbench.class)
class DesignerToolsTest {
    static Path block(Path folder, double height) {
        return Meshes.writeStl(Meshes.box(0, 0, 0, 40, 40, height), folder.resolve("block.stl"));
    }

    static Composition compositionOf(DesignSession session) {
        return session.design().getParts().get(0).getComposition();
    }

    static double second(DesignSession session, double x, double y, double z) {
        settle();
        assertTrue(session.isCurrent());
        return session.graded().orElseThrow().fractionsAt(x, y, z).orElseThrow()[1];
    }

    @Test
    void facesArePickedByClicking(@TempDir Path folder) {
        DesignSession session = Workbench.open(Cli.newDesign(
                folder, block(folder, 20), "A,B", "--grade", "faces", "--stop", "0=0:1", "--stop", "10=1:0"));
        session.select(List.of(compositionOf(session)));
        settle();
        press(shell(), "Pick Faces in 3D");
        OrbitCanvas canvas = ScenePage.show(session).canvas();
        settle();
        Vector3d place = canvas.viewport().toPicture(new Vector3d(20, 20, 20));
        Point top = new Point((int) place.x, (int) place.y);
        new Mouse(canvas).click(top);
        assertEquals(0.8, second(session, 20, 20, 18), 1e-9);
        assertTrue(shows("flat, 1600 mm², around (20, 20, 20)"));
        assertTrue(canvas.scene().overlays().stream()
                .anyMatch(overlay -> overlay instanceof Overlay.Highlight tint
                        && tint.triangles().bounds().minZ() == 20));
        new Mouse(canvas).click(top);
        assertEquals(0, second(session, 20, 20, 18), 1e-9);
        session.undo();
        assertEquals(1, compositionOf(session).getFaces().size());
        press(canvas.getParent(), "Done");
        assertFalse(canvas.scene().overlays().stream().anyMatch(Overlay.Highlight.class::isInstance));
    }

    @Test
    void aLostFaceIsShownAndCanBeRemoved(@TempDir Path folder) {
        Path design = Cli.newDesign(
                folder,
                block(folder, 20),
                "A,B",
                "--grade",
                "faces",
                "--face",
                "1,2",
                "--stop",
                "0=0:1",
                "--stop",
                "10=1:0");
        assertTrue(block(folder, 25).toFile().setLastModified(1000));
        DesignSession session = Workbench.open(design);
        session.select(List.of(compositionOf(session)));
        settle();
        assertTrue(shows("Lost: flat, 1600 mm², around (20, 20, 20)"));
        assertFalse(shows("Lost: flat, 1600 mm², around (20, 20, 0)"));
        press(shell(), "Remove Face 2");
        assertEquals(0.8, second(session, 20, 20, 2), 1e-9);
    }

    @Test
    void sourcesAndRegionsAreDroppedAndDragged(@TempDir Path folder) {
        DesignSession session = Workbench.open(Cli.newDesign(folder, block(folder, 20), "A,B", "--mix", "1:0"));
        LayerPage page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        settle();
        drop("Point", page, 10, 10);
        assertEquals(1, second(session, 10, 10, page.z()), 1e-9);
        pane(page).drag(page.window().point(10, 10), page.window().point(30, 10));
        assertEquals(List.of(0.0, 1.0), List.of(second(session, 10, 10, page.z()), second(session, 30, 10, page.z())));

        drop("Sphere", page, 10, 25);
        assertTrue(shows("Radius") && !shows("Turn"));
        assertEquals(0, second(session, 21, 25, page.z()), 1e-9);
        pane(page).drag(page.window().point(10, 33), page.window().point(10, 39));
        assertEquals(List.of(1.0, 1.0), List.of(second(session, 21, 25, page.z()), second(session, 30, 10, page.z())));
        IntStream.range(0, 4).forEach(step -> session.undo());
        assertEquals("uniform", compositionOf(session).getDesigner());
    }

    @Test
    void anAssemblyIsSplitAndWeighed(@TempDir Path folder) throws IOException {
        String tetrahedron =
                "o %1$s\nv %2$d 0 0\nv %3$d 0 0\nv %2$d 30 0\nv %2$d 0 30\nf -4 -2 -3\nf -4 -3 -1\nf -4 -1 -2\nf -3 -2 -1\n";
        Path file = Files.writeString(
                folder.resolve("pair.obj"),
                String.format(Locale.ROOT, tetrahedron, "Left", 0, 30)
                        + String.format(Locale.ROOT, tetrahedron, "Right", 40, 70));
        DesignSession session = Workbench.open(
                Cli.newDesign(folder, file, "A,B", "--mix", "1:3", "--density", "A=4", "--density", "B=8"));
        Workbench.execute("org.ombre.ui.designers.split");
        settle();
        assertEquals(
                List.of("Left", "Right"),
                session.graded().orElseThrow().parts().stream()
                        .map(GradedPart::name)
                        .toList());

        session.select(List.of(session.design()));
        settle();
        PropertySheet properties = (PropertySheet) Workbench.page().findView(IPageLayout.ID_PROP_SHEET);
        ((TabbedPropertySheetPage) properties.getCurrentPage()).setSelectedTab("org.ombre.ui.designers.tabs.mass");
        settle();
        assertTrue(shows("2250 mm³ (25%), 9 g") && shows("63 g") && shows("(27.5, 7.5, 7.5) mm"));
        session.edit("Lighten", () -> session.design().getMaterials().get(0).setDensity(2));
        settle();
        assertTrue(shows("58.5 g"));
    }

    static void drop(String item, LayerPage page, double x, double y) {
        for (FigureCanvas canvas : Workbench.controls(shell(), FigureCanvas.class)) {
            canvas.getLightweightSystem().getUpdateManager().performUpdate();
            if (canvas.getContents() != null) {
                figures(canvas.getContents())
                        .filter(figure -> figure instanceof TextFlow label
                                && label.getText().equals(item))
                        .findFirst()
                        .ifPresent(label -> {
                            Point place = label.getBounds().getCenter();
                            label.translateToAbsolute(place);
                            new Mouse(canvas).click(place);
                        });
            }
        }
        pane(page).click(page.window().point(x, y));
    }

    private static Stream<IFigure> figures(IFigure root) {
        List<?> children = root.getChildren();
        return Stream.concat(
                Stream.of(root), children.stream().map(IFigure.class::cast).flatMap(DesignerToolsTest::figures));
    }

    static Mouse pane(LayerPage page) {
        return new Mouse(Workbench.controls(shell(), Canvas.class).stream()
                .filter(canvas -> canvas.isVisible()
                        && canvas.getSize().x == page.window().width())
                .findFirst()
                .orElseThrow());
    }
}
