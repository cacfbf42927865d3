package org.ombre.ui.tests.dithering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class DitheringTest {
    @TempDir
    Path folder;

    @Test
    void comparisonFollowsTheJobAndAgreesWithTheCommand() {
        DesignSession session = openBlock();
        Workbench.execute("org.ombre.ui.dithering.compare");
        IViewPart view = Workbench.page().findView("org.ombre.ui.dithering.comparison");
        Workbench.settle();
        Control root = Workbench.field(Workbench.shell(), "Mix").getParent().getParent();
        assertEquals("0.03 0.202 0.17", ((Text) Workbench.field(root, "Pitch")).getText());
        Workbench.enter(root, "Ditherers", "matrix:cell=2x2");
        Workbench.enter(root, "Mix", "20:80");
        String expected = Cli.succeed("dither", "--machine", "alpha", "--mix", "20:80", "--ditherer", "matrix:cell=2x2")
                .out()
                .strip()
                .replaceAll(" {2,}", ": ");
        assertTrue(expected.endsWith("prints 25 : 75"), expected);
        assertEquals(expected, Workbench.controls(root, Canvas.class).get(0).getToolTipText());

        Workbench.enter(root, "Mix", "20");
        assertEquals(expected, Workbench.controls(root, Canvas.class).get(0).getToolTipText());
        session.edit("Change Machine", () -> session.job().orElseThrow().setMachine("bitplanes"));
        Workbench.settle();
        assertEquals("0.0635 0.0635 0.05", ((Text) Workbench.field(root, "Pitch")).getText());
        Workbench.page().hideView(view);
        Workbench.settle();
        assertFalse(Workbench.page().isPageZoomed(), "closing it brings the editor back");
    }

    @Test
    void layerPageShowsBothSlicesAndTheSimulatedPrint() {
        LayerPage page = (LayerPage) openBlock().showPage(LayerPage.ID).orElseThrow();
        page.showMode("org.ombre.ui.dithering.slices");
        Workbench.waitUntil("three panes show", () -> page.pictures().size() == 3);
        assertEquals(
                List.of("Material slice", "Geometric slice", "Simulated print"),
                page.pictures().stream().map(LayerPicture::title).toList());
        int[] print = pixels(page.pictures().get(2));
        // The block is 6 x 2.02 mm; its inside is a quarter binder, within a skin of one row and seven drops.
        assertEquals(6 * 2.02, area(pixels(page.pictures().get(1))), 0.02);
        assertEquals(6 * 2.02 - 0.75 * 5.58 * 1.616, area(print), 0.03);
        assertEquals("binder, a run of 600 PELs", page.pictures().get(2).describe(3, 0.1));

        LayerPicture before = page.pictures().get(2);
        Workbench.controls(Workbench.shell(), Button.class).stream()
                .filter(box -> box.getText().equals("Drop error"))
                .forEach(box -> box.setSelection(true));
        Workbench.press(Workbench.shell(), "Drop error");
        Workbench.waitUntil(
                "the print is simulated again", () -> !page.pictures().contains(before));
        assertFalse(Arrays.equals(print, pixels(page.pictures().get(2))));
    }

    private static int[] pixels(LayerPicture picture) {
        int[] pixels = new int[400 * 200];
        picture.paint(new LayerWindow(3, 1, 50, 400, 200), pixels, Work.silent());
        return pixels;
    }

    private static double area(int[] pixels) {
        return Arrays.stream(pixels).map(pixel -> pixel >>> 24).sum() / 255.0 / 50 / 50;
    }

    private DesignSession openBlock() {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 6, 2.02, 1), folder.resolve("block.stl"));
        return Workbench.open(Cli.newDesign(folder, part, "binder,void", "--mix", "1:3", "--machine", "alpha"));
    }
}
