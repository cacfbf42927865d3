package org.ombre.ui.tests.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Problem;
import org.ombre.geometry.Box;
import org.ombre.model.Part;
import org.ombre.render.Camera;
import org.ombre.render.Cut;
import org.ombre.render.Direction;
import org.ombre.render.Hit;
import org.ombre.render.Overlay;
import org.ombre.render.Quality;
import org.ombre.render.View;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.scene.OrbitCanvas;
import org.ombre.ui.scene.ScenePage;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

/** On a 10 mm cube whose first material falls from 1 at x = 0 to 0 at x = 10. */
@ExtendWith(CleanWorkbench.class)
class ScenePageTest {
    private static final int GREEN = 0x00ff00;

    private record Opened(DesignSession session, ScenePage page, OrbitCanvas canvas) {
        static Opened in(Path folder) {
            Path cube = Meshes.writeStl(Meshes.cube(10), folder.resolve("cube.stl"));
            DesignSession session = Workbench.open(
                    Cli.newDesign(folder, cube, "A,B", "--grade", "x", "--stop", "0=1:0", "--stop", "10=0:1"));
            ScenePage page = ScenePage.show(session);
            Workbench.waitUntil("a picture shows", () -> page.canvas().picture().isPresent());
            Workbench.settle();
            return new Opened(session, page, page.canvas());
        }

        Vector3d place(double x, double y, double z) {
            return canvas.viewport().toPicture(new Vector3d(x, y, z));
        }

        int colorAt(double x, double y, double z) {
            Workbench.settle();
            Vector3d place = place(x, y, z);
            return canvas.picture()
                    .orElseThrow()
                    .pixels()[(int) place.y * canvas.viewport().width() + (int) place.x];
        }

        void mouse(int type, Vector3d place, int button, int held) {
            Event event = new Event();
            event.x = (int) Math.round(place.x);
            event.y = (int) Math.round(place.y);
            event.button = button;
            event.stateMask = held;
            event.count = 3;
            canvas.notifyListeners(type, event);
        }

        void drag(int button, Vector3d from, Vector3d to) {
            mouse(SWT.MouseDown, from, button, 0);
            mouse(SWT.MouseMove, to, 0, button == 1 ? SWT.BUTTON1 : SWT.BUTTON3);
            mouse(SWT.MouseUp, to, button, 0);
        }

        void click(double x, double y, double z) {
            Workbench.settle();
            drag(1, place(x, y, z), place(x, y, z));
        }

        void enter(String label, String text) {
            Workbench.enter(canvas.getParent(), label, text);
        }
    }

    @Test
    void theScreenFollowsEditsAndThePointerReadsTheMix(@TempDir Path folder) {
        Opened cube = Opened.in(folder);
        assertEquals(new Cut(1, 5, true), cube.canvas.scene().cut().orElseThrow());
        assertEquals(0.75 * 0xe4 + 0.25 * 0x2e, cube.colorAt(2.5, 5, 5) >> 16, 2);
        cube.session.edit(
                "Recolour", () -> cube.session.design().getMaterials().get(0).setColor("#000000"));
        assertEquals(0.25 * 0x2e, cube.colorAt(2.5, 5, 5) >> 16, 2);
        Workbench.waitUntil(
                "it is refined", () -> cube.canvas.picture().orElseThrow().quality() == Quality.FINE);
        int color = cube.colorAt(2.5, 5, 5);
        assertEquals(0.25 * 0x2e, color >> 16, 2);
        Vector3d place = cube.place(2.5, 5, 5);
        Image screen = new Image(cube.canvas.getDisplay(), cube.canvas.getSize().x, cube.canvas.getSize().y);
        GC gc = new GC(screen);
        cube.canvas.print(gc);
        gc.dispose();
        ImageData data = screen.getImageData();
        screen.dispose();
        assertEquals(
                new RGB(color >> 16, color >> 8 & 0xff, color & 0xff),
                data.palette.getRGB(data.getPixel((int) place.x, (int) place.y)));

        cube.mouse(SWT.MouseMove, place, 0, 0);
        String readout = Workbench.controls(cube.canvas.getParent(), Label.class).stream()
                .map(Label::getText)
                .filter(text -> text.startsWith("A "))
                .findFirst()
                .orElseThrow();
        assertEquals(75, Double.parseDouble(readout.substring(2, readout.indexOf('%'))), 1);
    }

    @Test
    void theMouseOrbitsPansZoomsAndMovesTheCut(@TempDir Path folder) {
        Opened cube = Opened.in(folder);
        Vector3d grip = cube.place(-0.35, 5, 10.35);
        cube.drag(1, grip, cube.place(0, 8, 0).sub(cube.place(0, 5, 0)).add(grip));
        assertEquals(8, cube.canvas.scene().cut().orElseThrow().position(), 0.1);

        Vector3d corner = cube.place(10, 10, 10);
        double span = cube.canvas.viewport().camera().span();
        cube.mouse(SWT.MouseVerticalWheel, corner, 0, 0);
        assertEquals(span / 1.2, cube.canvas.viewport().camera().span(), 1e-9);
        assertEquals(corner.x, cube.place(10, 10, 10).x, 1);
        cube.drag(3, new Vector3d(5, 5, 0), new Vector3d(45, 25, 0));
        assertEquals(corner.x + 40, cube.place(10, 10, 10).x, 1);
        assertEquals(corner.y + 20, cube.place(10, 10, 10).y, 1);

        Camera before = cube.canvas.viewport().camera();
        cube.drag(1, new Vector3d(5, 5, 0), new Vector3d(55, 30, 0));
        Workbench.settle();
        assertEquals(
                before.orbited(-20, 10),
                cube.canvas.picture().orElseThrow().viewport().camera());
        assertEquals(
                List.of(),
                cube.session.selection().stream().filter(Part.class::isInstance).toList());
    }

    @Test
    void theControlsChooseTheViewAndThePlane(@TempDir Path folder) {
        Opened cube = Opened.in(folder);
        cube.enter("Cut", "Cut at x");
        cube.enter("Cut position", "2,5");
        cube.enter("Cut position", "two");
        assertEquals(new Cut(0, 2.5, false), cube.canvas.scene().cut().orElseThrow());
        Set<Integer> pictures = new HashSet<>();
        for (View view : View.values()) {
            cube.enter("View", view.label());
            pictures.add(cube.colorAt(1, 5, 10));
        }
        assertTrue(pictures.size() >= 4, "The views differ");
        cube.canvas.lookFrom(Direction.LEFT);
        assertTrue(cube.canvas.scene().cut().orElseThrow().keepsAbove());
    }

    @Test
    void clicksSelectThePartUnlessAToolPicks(@TempDir Path folder) {
        Opened cube = Opened.in(folder);
        List<Hit> hits = new ArrayList<>();
        AtomicInteger ends = new AtomicInteger();
        cube.page.startPicking("Click a face", hits::add, ends::incrementAndGet);
        cube.click(3, 2, 10);
        Workbench.press(cube.canvas.getParent(), "Done");
        cube.page.stopPicking();
        cube.click(5, 5, 5);
        assertEquals(1, ends.get());
        assertEquals(1, hits.size());
        assertEquals(0, hits.get(0).point().distance(3, 2, 10), 0.2);
        assertEquals(cube.session.design().getParts(), cube.session.selection());
        assertEquals(
                List.of(new Overlay.Outline(0, cube.canvas.theme().accent())),
                cube.canvas.scene().overlays());
    }

    @Test
    void helpersPlacesAndOverlaysAreShown(@TempDir Path folder) {
        Opened cube = Opened.in(folder);
        int background = cube.canvas.theme().background();
        assertEquals(background, cube.colorAt(1, 0.5, 0.5));
        Part helper = EcoreUtil.copy(cube.session.design().getParts().get(0));
        helper.setName("helper");
        helper.setHelper(true);
        helper.setComposition(null);
        cube.session.edit("Add", () -> cube.session.design().getParts().add(helper));
        assertNotEquals(background, cube.colorAt(1, 0.5, 0.5));
        cube.session.undo();

        Box place = new Box(2, 6, 2, 4, 8, 4);
        cube.session.reveal(Problem.warning("thin").at(place));
        assertEquals(7, cube.canvas.scene().cut().orElseThrow().position());
        assertEquals(0xff2bd6, cube.colorAt(3, 8, 4));

        cube.page.setOverlays(this, List.of(new Overlay.Lines(new float[] {1, 9, 8, 9, 9, 8}, new int[] {GREEN}, 6)));
        assertNotEquals(GREEN, cube.colorAt(7, 9, 8));
        cube.page.setPartsHidden(this, true);
        assertEquals(GREEN, cube.colorAt(7, 9, 8));
        cube.page.setOverlays(this, List.of());
        assertEquals(background, cube.colorAt(7, 9, 8));
    }
}
