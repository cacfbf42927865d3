package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.enter;
import static org.ombre.ui.tests.Workbench.execute;
import static org.ombre.ui.tests.Workbench.inDialog;
import static org.ombre.ui.tests.Workbench.open;
import static org.ombre.ui.tests.Workbench.page;
import static org.ombre.ui.tests.Workbench.press;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shell;
import static org.ombre.ui.tests.Workbench.shows;
import static org.ombre.ui.tests.Workbench.waitUntil;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.DesignFiles;
import org.ombre.geometry.Box;
import org.ombre.model.Part;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;

/** The pad is 4 × 3 × 1 mm, from the origin. */
@ExtendWith(CleanWorkbench.class)
class TrayTest {
    private DesignSession session;
    private Part pad;

    @BeforeEach
    void openPad(@TempDir Path folder) {
        session = open(Cli.newDesign(
                folder,
                Meshes.writeStl(Meshes.box(0, 0, 0, 4, 3, 1), folder.resolve("pad.stl")),
                "A,B",
                "--mix",
                "1:1"));
        pad = session.design().getParts().get(0);
    }

    @Test
    void eachCommandIsOneStepOfUndo() {
        place("turn", "About x", "120");
        assertEquals(1.5 * Math.sqrt(3) + 0.5, bounds(0).size(2), 1e-6);
        execute("org.ombre.ui.place.layFlat");
        settle();
        assertEquals(1, bounds(0).maxZ(), 1e-6);
        place("copies", "Copies in all", "3");
        place("arrange", "Gap", "1");
        assertEquals(245, session.graded().orElseThrow().bounds().centre(0), 1e-6);
        page().getActiveEditor().doSave(null);
        assertEquals(2, DesignFiles.load(session.file()).getFormatVersion());

        for (int copies : new int[] {3, 1, 1, 0}) {
            session.undo();
            assertEquals(copies, pad.getPoses().size());
        }
        page().getActiveEditor().doSave(null);
        assertEquals(1, DesignFiles.load(session.file()).getFormatVersion());
    }

    @Test
    void aSelectedCopyIsPlacedAloneAndTurnsAboutItsCentre() {
        place("copies", "Copies in all", "2");
        session.select(List.of(pad.getPoses().get(1)));
        place("move", "In z", "3");
        assertEquals(List.of(pad.getPoses().get(1)), session.selection());
        enter(shell(), "Turn about y", "90");
        settle();
        assertEquals(
                List.of(0.5, 3.5),
                List.of(bounds(0).centre(2), Math.rint(1e6 * bounds(1).centre(2)) / 1e6));
        assertEquals(1, bounds(1).size(0), 1e-6);
    }

    @Test
    void theMeshPageShowsAPosedPart() {
        place("move", "In z", "3");
        session.showPage("org.ombre.ui.representations.mesh").orElseThrow();
        waitUntil("the mesh", () -> shows("3.5 mm"));
        assertTrue(shows("Tetrahedra"));
    }

    private void place(String command, String field, String value) {
        inDialog(() -> execute("org.ombre.ui.place." + command), dialog -> {
            enter(dialog, field, value);
            press(dialog, "OK");
        });
        settle();
    }

    private Box bounds(int copy) {
        return session.graded().orElseThrow().parts().get(copy).shape().bounds();
    }
}
