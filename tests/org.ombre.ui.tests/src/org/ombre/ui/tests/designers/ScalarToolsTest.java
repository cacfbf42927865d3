package org.ombre.ui.tests.designers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ombre.ui.tests.Workbench.enter;
import static org.ombre.ui.tests.Workbench.press;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shell;
import static org.ombre.ui.tests.Workbench.shows;
import static org.ombre.ui.tests.designers.DesignerToolsTest.block;
import static org.ombre.ui.tests.designers.DesignerToolsTest.compositionOf;
import static org.ombre.ui.tests.designers.DesignerToolsTest.drop;
import static org.ombre.ui.tests.designers.DesignerToolsTest.pane;
import static org.ombre.ui.tests.designers.DesignerToolsTest.second;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Point;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Scalars;
import org.ombre.core.field.Field;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.model.Scalar;
import org.ombre.testing.Cli;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.scene.OrbitCanvas;
import org.ombre.ui.scene.ScenePage;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;
import org.ombre.ui.tests.layers.Mouse;

@ExtendWith(CleanWorkbench.class)
class ScalarToolsTest {
    /** The second material within a ball, and the first elsewhere. This bundle's plugin.xml declares it. */
    public static final class Blob implements Designer {
        @Override
        public Field design(DesignerInput input) {
            Vector3d middle = input.settings().vector("middle");
            double reach = input.settings().number("reach");
            return new ProfiledField(
                    (x, y, z) -> middle.distance(x, y, z), new Profile(new double[] {reach, reach}, new double[][] {
                        {0, 1}, {1, 0}
                    }));
        }
    }

    @Test
    void aContributedDesignerGetsItsPaletteItemAndHandlesOnAPosedPart(@TempDir Path folder) {
        Path design = Cli.newDesign(folder, block(folder, 20), "A,B", "--mix", "1:0");
        Cli.succeed("place", design, "--turn", "0,0,90", "--move", "100,0,0");
        DesignSession session = Workbench.open(design);
        LayerPage page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        settle();
        drop("Blob", page, 110, 10);
        assertEquals(
                List.of(1.0, 0.0), List.of(second(session, 116, 10, page.z()), second(session, 121, 10, page.z())));
        pane(page).drag(page.window().point(110, 18), page.window().point(110, 23));
        assertEquals(1, second(session, 121, 10, page.z()));
        pane(page).drag(page.window().point(110, 10), page.window().point(130, 25));
        assertEquals(
                List.of(0.0, 1.0), List.of(second(session, 110, 10, page.z()), second(session, 130, 35, page.z())));
    }

    @Test
    void aScalarIsAddedChosenRenamedDraggedAndUndone(@TempDir Path folder) {
        DesignSession session = Workbench.open(
                Cli.newDesign(folder, block(folder, 20), "A,B", "--grade", "z", "--stop", "0=1:0", "--stop", "20=0:1"));
        Workbench.execute("org.ombre.ui.addScalar");
        Scalar scalar = session.design().getParts().get(0).getScalars().get(0);
        enter(shell(), "Formula", "2*wal");
        Workbench.waitUntil("the fault shows", () -> shows("nknown name 'wal'"));
        enter(shell(), "Formula", "x/4 - 3");
        Workbench.waitUntil("the range shows", () -> shows("-3 to 7"));

        session.select(List.of(compositionOf(session)));
        settle();
        enter(shell(), "Method", "By a scalar");
        enter(shell(), "By", "value");
        press(shell(), "Stretch over the Part");
        assertEquals(0.25, second(session, 10, 5, 5), 1e-9);

        session.select(List.of(scalar));
        settle();
        enter(shell(), "Name", "hot");
        enter(shell(), "Kind", "Distance from a point");
        LayerPage page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        settle();
        pane(page).drag(page.window().point(20, 20), page.window().point(8, 8));
        // The stops are still at -3 and 7, and a pixel is about a tenth of a millimetre.
        assertEquals(0.3, second(session, 8, 8, 10), 0.03);
        assertEquals(Optional.of("hot"), Scalars.choiceOf(compositionOf(session)));
        IntStream.range(0, 3).forEach(step -> session.undo());
        assertEquals(0.25, second(session, 10, 5, 5), 1e-9);
        assertEquals(Optional.of("value"), Scalars.choiceOf(compositionOf(session)));
    }

    @Test
    void aScalarsFacesArePickedByClicking(@TempDir Path folder) {
        DesignSession session = Workbench.open(Cli.newDesign(
                folder, block(folder, 20), "A,B", "--scalar", "top=faces", "--formula", "B=min(1,top/10)"));
        session.select(session.design().getParts().get(0).getScalars());
        settle();
        press(shell(), "Pick Faces in 3D");
        OrbitCanvas canvas = ScenePage.show(session).canvas();
        settle();
        Vector3d place = canvas.viewport().toPicture(new Vector3d(20, 20, 20));
        new Mouse(canvas).click(new Point((int) place.x, (int) place.y));
        assertEquals(0.2, second(session, 20, 20, 18), 1e-9);
        press(canvas.getParent(), "Done");
    }
}
