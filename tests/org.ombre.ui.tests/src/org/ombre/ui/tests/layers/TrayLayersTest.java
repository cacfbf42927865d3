package org.ombre.ui.tests.layers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.ombre.core.Work;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Poses;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Job;
import org.ombre.model.Part;
import org.ombre.testing.Cli;
import org.ombre.testing.OverlappingParts;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerWindow;
import org.ombre.ui.layers.PaletteItem;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

/** The Layers page with parts that overlap, and with posed copies. */
@ExtendWith(CleanWorkbench.class)
class TrayLayersTest {
    private static final String FAMILIES = "org.ombre.ui.toolpaths.families";

    @TempDir
    Path folder;

    @Test
    void thePreviewGivesOverlapsToTheLaterPartInTheMachinesLayers() throws IOException {
        DesignSession session = Workbench.open(OverlappingParts.write(folder));
        Job job = Designs.newJob(ExtensionPoint.MACHINES.get("laser-hatch"));
        Elements.putSettings(job, Map.of("layer", "0.4", "layers-from", "0.8,0.1"));
        session.edit("Add Job", () -> session.design().getJobs().add(job));
        LayerPage page = layers(session);
        LayerWindow window = new LayerWindow(20, 10, 10, 400, 220);
        int[] pixels = new int[window.width() * window.height()];

        page.pictures().get(0).paint(window, pixels, Work.silent());

        assertEquals(6, page.layerCount());
        for (int at = 0; at < pixels.length; at++) {
            int material = OverlappingParts.materialAt(
                    window.x(at % window.width() + 0.5), window.y(at / window.width() + 0.5));
            assertEquals(material < 0 ? 0 : 0xff000000 | 0xff0000 >> 8 * material, pixels[at]);
        }
        page.showMode(FAMILIES);
        Workbench.settle();
        assertTrue(page.pictures().get(0).describe(25, 8).endsWith("100% B"));
        assertTrue(page.pictures().get(0).describe(25, 12).endsWith("100% C"));
    }

    @Test
    void anAssignmentOnATurnedCopyIsStoredAndMovedInThePartsOwnCoordinates() throws CoreException {
        Path file = folder.resolve("pad.fgm");
        Cli.succeed("new", "box:10x4x2", "-o", file, "--materials", "A,B", "--mix", "1:0");
        DesignSession session = Workbench.open(file);
        Part part = session.design().getParts().get(0);
        session.edit(
                "Copy",
                () -> part.getPoses()
                        .addAll(List.of(
                                Poses.of(Poses.turn(0, 0, 0)),
                                Poses.of(Poses.turn(0, 0, 90).setTranslation(30, 0, 0)))));
        LayerPage page = layers(session);
        page.showMode(FAMILIES);
        Workbench.settle();
        LayerMode mode = families();
        Contour turned = page.contours().get(1);

        // The turned copy lies from x = 26 to 30, and its edge at x = 26 is the part's own at y = 4.
        PaletteItem.Place place = new PaletteItem.Place(26.2, 7, page.z(), Optional.of(turned));
        session.edit("Drop", () -> mode.palette(page).get(1).drop().accept(place));
        Workbench.settle();
        assertArrayEquals(new double[] {7, 4, 26, 7}, places(mode.handles(page)), 1e-6);
        assertEquals(1, session.graded().orElseThrow().fractionsAt(5, 2, 1).orElseThrow()[1], 1e-6);

        LayerHandle onTurned = mode.handles(page).get(1);
        session.edit("Move", () -> onTurned.mover().moveBy(0, -2));
        Workbench.settle();
        assertArrayEquals(new double[] {5, 4, 26, 5}, places(mode.handles(page)), 1e-6);
    }

    private static double[] places(List<LayerHandle> handles) {
        Coordinate first = handles.get(0).shape().getCoordinate();
        Coordinate second = handles.get(1).shape().getCoordinate();
        return new double[] {first.x, first.y, second.x, second.y};
    }

    private static LayerPage layers(DesignSession session) {
        Workbench.settle();
        LayerPage page = (LayerPage) session.showPage(LayerPage.ID).orElseThrow();
        Workbench.waitUntil("a layer shows", () -> page.layerCount() > 0);
        Workbench.settle();
        return page;
    }

    private static LayerMode families() throws CoreException {
        return (LayerMode) Arrays.stream(
                        RegistryFactory.getRegistry().getConfigurationElementsFor("org.ombre.ui.layers.additions"))
                .filter(element -> FAMILIES.equals(element.getAttribute("id")))
                .findFirst()
                .orElseThrow()
                .createExecutableExtension("class");
    }
}
