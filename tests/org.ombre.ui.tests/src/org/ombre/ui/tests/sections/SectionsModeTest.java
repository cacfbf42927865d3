package org.ombre.ui.tests.sections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class SectionsModeTest {
    @TempDir
    Path folder;

    @Test
    void theFanShowsItsProfilesItsDeviationAndItsScan() {
        DesignSession session = Workbench.openExample("fan-and-shroud", folder);
        LayerPage page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        page.showMode("org.ombre.ui.sections.exact");
        Workbench.waitUntil("the deviation shows", () -> showsLabel("The tessellation strays by up to 0.00"));
        assertEquals(160, page.layerCount());

        Workbench.inDialog(
                () -> {
                    Workbench.press(Workbench.shell(), "Report");
                    Workbench.settle();
                },
                dialog -> {
                    Table table = Workbench.controls(dialog, Table.class).get(0);
                    assertEquals(16, table.getItemCount());
                    // The importer's triangles follow the curves within 0.01 mm.
                    assertEquals(0.005, Double.parseDouble(table.getItem(0).getText(1)), 0.005);
                    Workbench.press(dialog, "Close");
                });

        page.showMode("org.ombre.ui.toolpaths.paths");
        Workbench.waitUntil("the scan shows", () -> showsLabel("Path "));
    }

    private static boolean showsLabel(String start) {
        return Workbench.controls(Workbench.shell(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().startsWith(start));
    }
}
