package org.ombre.ui.tests.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.model.Composition;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class ProfileEditorTest {
    /** Among the edit parts of two stops: their lines come first, then the points of each material. */
    private static final int FIRST_LINE = 0;

    private static final int SECOND_LINE = 1;
    private static final int FIRST_POINT = 2;
    private static final int SECOND_POINT = 3;

    private DesignSession session;
    private GraphicalViewer viewer;
    private Mouse mouse;
    private List<Stop> stops;

    @BeforeEach
    void open(@TempDir Path folder) throws PartInitException {
        session = Workbench.openExample("tube", folder);
        viewer = Workbench.page().showView("org.ombre.ui.profile").getAdapter(GraphicalViewer.class);
        Workbench.settle();
        mouse = new Mouse(viewer.getControl());
        stops = session.design().getParts().get(0).getComposition().getStops();
    }

    @AfterEach
    void uncoverProblems() throws PartInitException {
        Workbench.page().showView("org.ombre.ui.problems");
    }

    @Test
    void aDragIsOneStepThatTheDesignFollows() {
        Point top = place(FIRST_POINT);
        Point point = place(SECOND_POINT);
        mouse.drag(point, new Point((top.x + point.x) / 2, (top.y + point.y) / 2));
        assertEquals(2.5, stops.get(1).getPosition(), 0.05);
        assertEquals(0.575, mix(1), 0.02);
        assertEquals(
                mix(1), session.graded().orElseThrow().fractionsAt(15, 0, 6).orElseThrow()[0], 1e-9);
        Workbench.execute("org.eclipse.ui.edit.undo");
        assertEquals(5, stops.get(1).getPosition());
        assertEquals(0.15, mix(1), 1e-12);
        assertEquals(point.x, place(SECOND_LINE).x);
        assertFalse(Workbench.page().getActiveEditor().isDirty());
    }

    @Test
    void aStopKeepsItsMixAndItsOrder() {
        mouse.drag(place(FIRST_LINE), place(SECOND_LINE).translate(40, 20));
        assertEquals(List.of(5.0, 5.0), stops.stream().map(Stop::getPosition).toList());
        assertEquals(1, mix(0));
    }

    @Test
    void anAddedStopLiesOnTheTrueCurveAndCanBeDeleted() {
        Composition composition = session.design().getParts().get(0).getComposition();
        session.edit("Shape", () -> Elements.putSettings(composition, Map.of("profile", "power", "exponent", "2")));
        Point first = place(FIRST_LINE);
        mouse.doubleClick(new Point((first.x + place(SECOND_LINE).x) / 2, first.y));
        assertEquals(2.5, stops.get(1).getPosition(), 0.05);
        assertEquals(1 - 0.85 * Math.pow(stops.get(1).getPosition() / 5, 2), mix(1), 0.001);
        Workbench.execute("org.eclipse.ui.edit.delete");
        assertEquals(List.of(0.0, 5.0), stops.stream().map(Stop::getPosition).toList());
    }

    @Test
    void saysWhyThereIsNoCurve() {
        session.edit(
                "Designer",
                () -> session.design().getParts().get(0).getComposition().setDesigner("formula"));
        assertTrue(Workbench.shows("has no stops"));
        Workbench.page().closeAllEditors(false);
        Workbench.settle();
        assertTrue(Workbench.shows("Open a design to edit its profiles"));
    }

    private double mix(int stop) {
        return Mixes.fractions(stops.get(stop), session.design())[0];
    }

    private Point place(int part) {
        return ((GraphicalEditPart) viewer.getContents().getChildren().get(part))
                .getFigure()
                .getBounds()
                .getCenter();
    }
}
