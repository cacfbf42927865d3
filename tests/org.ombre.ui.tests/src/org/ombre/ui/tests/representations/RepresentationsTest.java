package org.ombre.ui.tests.representations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.storage.StorageComparison;
import org.ombre.core.storage.StoredFields;
import org.ombre.model.Part;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class RepresentationsTest {
    @TempDir
    Path folder;

    private DesignSession session;

    @BeforeEach
    void openAGradedCube() {
        Path part = Meshes.writeStl(Meshes.cube(10), folder.resolve("cube.stl"));
        session = Workbench.open(
                Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "0=100:0", "--stop", "10=0:100"));
    }

    private double fractionAt(double x, double y, double z) {
        Workbench.settle();
        return session.graded().orElseThrow().fractionsAt(x, y, z).orElseThrow()[0];
    }

    private static void closeReport(String title) {
        Workbench.settle();
        Stream.of(Workbench.shell().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow()
                .close();
    }

    @Test
    void aClickedVertexTakesAMixThatCanBeUndone() {
        session.showPage("org.ombre.ui.representations.mesh");
        Workbench.settle();
        Workbench.enter(Workbench.shell(), "Size", "5");
        Workbench.settle();
        Scale slider = Workbench.controls(Workbench.shell(), Scale.class).stream()
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow();
        Canvas canvas = Workbench.controls(slider.getParent(), Canvas.class).get(0);
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event click = new Event();
            click.button = 1;
            click.x = canvas.getSize().x / 2;
            click.y = canvas.getSize().y / 2;
            canvas.notifyListeners(type, click);
        }
        assertEquals("50:50", ((Text) Workbench.field(Workbench.shell(), "Mix")).getText());

        Workbench.enter(Workbench.shell(), "Mix", "90:10");
        Workbench.press(Workbench.shell(), "Set Mix");

        assertEquals(0.9, fractionAt(5, 5, 5), 1e-6);
        assertEquals(0.7, fractionAt(5, 5, 7.5), 1e-6);
        session.undo();
        assertEquals(0.5, fractionAt(5, 5, 5), 1e-6);
        assertEquals("axis", session.design().getParts().get(0).getComposition().getDesigner());
    }

    @Test
    void thePreviewsWarningsShowOnlyWithItsPage() throws IOException {
        Path part = Meshes.writeStl(Meshes.cube(10), folder.resolve("stepped.stl"));
        session = Workbench.open(Cli.newDesign(
                Files.createDirectory(folder.resolve("stepped")),
                part,
                "A,B",
                "--grade",
                "x",
                "--stop",
                "3.3=1:0",
                "--stop",
                "3.3=0:1"));
        int others = session.problems().size();
        session.showPage("org.ombre.ui.representations.mesh");
        Workbench.settle();
        assertEquals(others + 1, session.problems().size()); // No mesh follows a step.

        session.showPage("org.ombre.ui.summary");
        assertEquals(others, session.problems().size());
        session.showPage("org.ombre.ui.representations.mesh");
        assertEquals(others + 1, session.problems().size());
    }

    @Test
    void exportWritesWhatTheCommandLineDoes() throws IOException {
        Workbench.inDialog(() -> Workbench.execute("org.ombre.ui.representations.export"), dialog -> {
            Workbench.enter(dialog, "Size", "5");
            Workbench.press(dialog, "OK");
        });
        closeReport("Exported");

        Cli.succeed("export", session.file(), "-o", folder.resolve("other.vtu"), "--set", "size=5");
        assertEquals(-1, Files.mismatch(folder.resolve("cube.vtu"), folder.resolve("other.vtu")));
    }

    @Test
    void theWizardTakesTheCompositionOfAnExportedFile() {
        Path file = folder.resolve("exported.vtu");
        Cli.succeed("export", session.file(), "-o", file, "--set", "size=5");

        Workbench.inDialog(() -> Workbench.execute("org.ombre.ui.new"), wizard -> {
            Workbench.enter(wizard, "Part file", file.toString());
            Workbench.enter(wizard, "Save as", folder.resolve("again.fgm").toString());
            Workbench.press(wizard, "Finish");
        });
        Workbench.settle();

        session = DesignSession.active().orElseThrow();
        assertEquals(
                "embedded", session.design().getParts().get(0).getComposition().getDesigner());
        assertEquals("B", session.design().getMaterials().get(1).getName());
        assertEquals(0.7, fractionAt(3, 5, 5), 1e-6);
    }

    @Test
    void storingIsAnEditOfTheDesign() {
        Workbench.inDialog(() -> Workbench.execute("org.ombre.ui.representations.store"), dialog -> {
            Workbench.enter(dialog, "Representation", "Tetrahedra");
            Workbench.press(dialog, "OK");
        });
        closeReport("Stored");

        Part part = session.design().getParts().get(0);
        assertTrue(Files.exists(folder.resolve(
                StoredFields.attachmentOf(part, "tetrahedra").orElseThrow().getFile())));
        session.undo();
        assertEquals(List.of(), part.getAttachments());
    }

    @Test
    void comparisonListsEveryRepresentation() throws PartInitException {
        IViewPart view = Workbench.page().showView("org.ombre.ui.representations.comparison");
        Workbench.settle();
        Workbench.enter(Workbench.shell(), "Geometric accuracies", "1");
        Workbench.enter(Workbench.shell(), "Material accuracies", "0.2");

        Workbench.press(Workbench.shell(), "Compare");
        Workbench.settle();

        Table table = Workbench.controls(Workbench.shell(), Table.class).stream()
                .filter(each -> each.getColumnCount() == StorageComparison.Row.TITLES.size() && each.isVisible())
                .findFirst()
                .orElseThrow();
        assertEquals(
                ExtensionPoint.REPRESENTATIONS.ids(),
                Stream.of(table.getItems()).map(TableItem::getText).toList());
        Workbench.page().hideView(view);
    }
}
