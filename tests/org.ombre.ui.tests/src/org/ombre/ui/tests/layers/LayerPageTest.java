package org.ombre.ui.tests.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.text.TextFlow;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobSetup;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.RasterMachine;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerWindow;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class LayerPageTest {
    private DesignSession session;
    private LayerPage page;

    @BeforeEach
    void open(@TempDir Path folder) {
        session = Workbench.openExample("tube", folder);
        page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        Workbench.waitUntil("a layer shows", () -> page.layerCount() > 0);
        settle();
    }

    @Test
    void showsTheDesignAndFollowsEdits() {
        assertEquals(Math.ceil(12 / 0.027), page.layerCount());
        // At x = 17.5 the depth is 2.5 mm, halfway from 100:0 to 15:85.
        assertEquals(0.575 * 0xe4 + 0.425 * 0x2e, pixel(17.5, 0) >> 16 & 0xff, 2);
        assertEquals(0, pixel(0, 0));
        Stop deep =
                session.design().getParts().get(0).getComposition().getStops().get(1);
        session.edit("Move Stop", () -> deep.setPosition(1));
        settle();
        pane().move(page.window().point(17.5, 0));
        assertTrue(shows("Shell 15%, Core 85%"));
        page.showLayer(-5);
        settle();
        assertEquals(0.0135, page.z(), 1e-6);
    }

    @Test
    void aContourShowsItsFactsAndIsFollowedThroughTheLayers() {
        pane().click(page.window().point(10, 0));
        Contour hole = page.selectedContour().orElseThrow();
        assertTrue(hole.isHole());
        assertEquals(20 * Math.PI, hole.ring().getLength(), 0.1);
        Workbench.field(Workbench.shell(), "Enclosed area");
        page.showLayer(3);
        settle();
        assertEquals(
                page.z(),
                page.selectedContour().filter(Contour::isHole).orElseThrow().z());
        pane().click(page.window().point(19, 19));
        assertEquals(Optional.empty(), page.selectedContour());
    }

    @Test
    void dropsAreThoseOfTheMachine() {
        page.showMode("org.ombre.ui.layers.drops");
        settle();
        JobSetup job = session.jobSetup().orElseThrow();
        GradedDesign design = session.graded().orElseThrow();
        Raster raster = ((RasterMachine) job.machine().instance()).raster(design, job.settings(), Work.silent());
        Drops drops = raster.cursor().layer(page.layer());
        int row = drops.rows() / 2;
        for (int column = 0; column < drops.columns(); column++) {
            int material = drops.material(column, row);
            assertEquals(
                    material < 0
                            ? 0
                            : 0xff000000 | design.materials().get(material).color(),
                    pixel(raster.grid().x(column), raster.grid().y(row)));
        }
    }

    @Test
    void zoomsAboutThePointerAndPans() {
        Point at = page.window().point(15, 5);
        double scale = page.window().scale();
        double x = page.window().x(at.x);
        pane().turnWheel(at);
        assertTrue(page.window().scale() > scale);
        assertEquals(x, page.window().x(at.x), 1e-9);
        pane().drag(at, at.getTranslated(-30, 0));
        assertEquals(x, page.window().x(at.x - 30), 1e-9);
        assertEquals(Optional.empty(), page.selectedContour());
        Workbench.press(Workbench.shell(), "Voxels");
        assertEquals(12, page.window().scale() * 25.4 / 600, 0.1);
    }

    @Test
    void voxelsGoesFromTheEmptyBoreToItsWall() {
        Workbench.press(Workbench.shell(), "Voxels");
        assertEquals(10, Math.hypot(page.window().centreX(), page.window().centreY()), 0.01);
    }

    @Test
    void keepsTheLastPictureWhileTheDesignHasAnError() {
        session.edit("Break", () -> session.design().getParts().get(0).setFile("gone.stl"));
        settle();
        assertTrue(shows("before this error"));
        assertEquals(2, page.contours().size());
        session.undo();
        settle();
        assertFalse(shows("before this error"));
    }

    @Test
    void aPlugInAddsPanesControlsPaletteEntriesAndHandles() {
        session.edit("Rename", () -> session.design().setName(SampleMode.DESIGN_NAME));
        settle();
        page.showMode(SampleMode.ID);
        settle();
        assertEquals(List.of(12, 2), List.of(page.layerCount(), page.pictures().size()));
        assertTrue(shows("2 contours"));
        page.showLayer(4);
        settle();

        Stop deep =
                session.design().getParts().get(0).getComposition().getStops().get(1);
        pane().drag(page.window().point(15, 0), page.window().point(18, 0));
        assertEquals(2, deep.getPosition(), 0.3);
        session.undo();
        assertEquals(5, deep.getPosition());

        FigureCanvas palette = (FigureCanvas) canvases().get(0);
        palette.getLightweightSystem().getUpdateManager().performUpdate();
        new Mouse(palette)
                .click(placesOf("Note", palette.getContents()).findFirst().orElseThrow());
        pane().click(page.window().point(-15, 0));
        assertEquals("-15 4.5 Optional[0]", session.design().getDescription());
    }

    private static Stream<Point> placesOf(String text, IFigure figure) {
        if (figure instanceof TextFlow label && label.getText().equals(text)) {
            Point place = label.getBounds().getCenter();
            label.translateToAbsolute(place);
            return Stream.of(place);
        }
        List<?> children = figure.getChildren();
        return children.stream().flatMap(child -> placesOf(text, (IFigure) child));
    }

    private int pixel(double x, double y) {
        int[] pixels = new int[1];
        page.pictures().get(0).paint(new LayerWindow(x, y, 1000, 1, 1), pixels, Work.silent());
        return pixels[0];
    }

    private Mouse pane() {
        return new Mouse(canvases().stream()
                .filter(canvas -> canvas.getSize().x == page.window().width())
                .findFirst()
                .orElseThrow());
    }

    private static List<Canvas> canvases() {
        Control slider = Workbench.controls(Workbench.shell(), Scale.class).stream()
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow();
        return Workbench.controls(slider.getParent().getParent(), Canvas.class);
    }
}
