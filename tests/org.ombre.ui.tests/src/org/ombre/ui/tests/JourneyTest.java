package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.controls;
import static org.ombre.ui.tests.Workbench.enter;
import static org.ombre.ui.tests.Workbench.execute;
import static org.ombre.ui.tests.Workbench.field;
import static org.ombre.ui.tests.Workbench.inDialog;
import static org.ombre.ui.tests.Workbench.open;
import static org.ombre.ui.tests.Workbench.page;
import static org.ombre.ui.tests.Workbench.press;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Grading;
import org.ombre.core.edit.Compositions;
import org.ombre.core.job.JobReport;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.testing.Examples;
import org.ombre.ui.DesignSession;

/** What a new user does first, through the wizard, the views and the commands. */
@ExtendWith(CleanWorkbench.class)
class JourneyTest {
    @TempDir
    Path folder;

    @Test
    void wizardEditUndoSaveReopenBuild() throws IOException {
        Path file = folder.resolve("R&D tube.fgm");
        inDialog(() -> execute("org.ombre.ui.new"), wizard -> {
            enter(wizard, "Part file", Examples.part("tube.stl").toString());
            enter(wizard, "Material 1", "Steel");
            enter(wizard, "Grading", "Along z");
            enter(wizard, "Save as", file.toString());
            press(wizard, "Finish");
        });
        assertEquals(0.75, steelAtHeight(3), 1e-6); // From all steel at z = 0 to none at z = 12.

        enter(shell(), "Stop 2 Steel", "60");
        assertEquals(0.9, steelAtHeight(3), 1e-6);
        page().activate(page().getActiveEditor());
        execute("org.eclipse.ui.edit.undo");
        assertEquals("0", ((Text) field(shell(), "Stop 2 Steel")).getText());
        assertFalse(page().getActiveEditor().isDirty());
        execute("org.eclipse.ui.edit.redo");

        session().select(List.of(session().design().getMaterials().get(0)));
        enter(shell(), "Density", "7.8");
        page().activate(page().findView(IPageLayout.ID_OUTLINE));
        page().activate(page().findView(IPageLayout.ID_PROP_SHEET));
        execute("org.eclipse.ui.file.save");
        assertFalse(page().getActiveEditor().isDirty());
        page().closeAllEditors(false);
        open(file);
        assertEquals(0.9, steelAtHeight(3), 1e-6);

        inDialog(() -> execute("org.ombre.ui.build"), dialog -> {
            List.of("Layer height", "Pitch in x", "Pitch in y").forEach(label -> enter(dialog, label, "0.25"));
            enter(dialog, "Output folder", "job");
            press(dialog, "Build");
        });
        Shell summary = Arrays.stream(shell().getShells())
                .filter(each -> each.getText().equals("Build Finished"))
                .findFirst()
                .orElseThrow();
        assertEquals("48", ((Label) field(summary, "Layers")).getText());
        TableItem steel = controls(summary, Table.class).get(0).getItem(0);
        double volume = 0.8 * Examples.TUBE_VOLUME; // The mean of 100% and 60%.
        assertEquals(volume, Double.parseDouble(steel.getText(1)), volume / 100);
        assertEquals(volume * 7.8 / 1000, Double.parseDouble(steel.getText(2)), 0.7);
        press(summary, "Close");
        assertEquals(48, JobReport.read(folder.resolve("job")).layerCount());
    }

    @Test
    void primitivesStartADesignAndJoinItAndAReplacedDesignIsKept() throws IOException {
        Path file = Files.copy(Examples.design("tube"), folder.resolve("old.fgm"));
        inDialog(() -> execute("org.ombre.ui.new"), wizard -> {
            enter(wizard, "Part file", "box:20x10x8");
            enter(wizard, "Save as", file.toString());
            assertTrue(((WizardDialog) wizard.getData())
                    .getCurrentPage()
                    .getMessage()
                    .contains("kept as old.fgm.bak"));
            press(wizard, "Finish");
        });
        assertEquals(-1, Files.mismatch(Examples.design("tube"), folder.resolve("old.fgm.bak")));
        inDialog(() -> execute("org.ombre.ui.addPrimitiveHelper"), dialog -> {
            enter(dialog, "Shape", "Cylinder");
            enter(dialog, "Diameter", "6");
            press(dialog, "OK");
        });
        List<Part> parts = session().design().getParts();
        assertEquals(
                List.of("box:20x10x8", "cylinder:6x30"),
                parts.stream().map(Part::getFile).toList());
        assertTrue(parts.get(1).isHelper());
        assertEquals(parts.subList(1, 2), session().selection());
        session().undo();
        assertEquals(1, parts.size());
    }

    @Test
    void everyGradingOfTheWizardGivesADesignWithoutErrors() {
        List<String> gradings = new ArrayList<>();
        inDialog(() -> execute("org.ombre.ui.new"), wizard -> {
            gradings.addAll(List.of(((Combo) field(wizard, "Grading")).getItems()));
            press(wizard, "Cancel");
        });
        for (Grading grading : Grading.all()) {
            if (gradings.remove(grading.label())) {
                Design design = DesignFiles.load(Examples.design("tube"));
                Part part = design.getParts().get(0);
                Compositions.start(part, grading, GradedDesign.shapeOf(part, Work.silent()))
                        .apply(Work.silent());
                double[] mix = GradedDesign.of(design, Work.silent())
                        .fractionsAt(15, 0, 3)
                        .orElseThrow();
                assertEquals(1, mix[0] + mix[1], 1e-6, grading.name());
            }
        }
        assertEquals(List.of(), gradings);
    }

    @Test
    void anExampleOpensAsACopyWithItsPartAndIsCopiedAgainOnlyOnceChanged() {
        assertEquals("/tube/tube.fgm", openTubeFromTheStartPage());
        assertTrue(DesignFiles.fileOf(session().design().getParts().get(0))
                .startsWith(session().file().getParent()));
        assertTrue(session().isCurrent());
        assertEquals("/tube/tube.fgm", openTubeFromTheStartPage());

        session().edit("Rename", () -> session().design().setName("Mine"));
        execute("org.eclipse.ui.file.save");
        assertEquals("/tube-2/tube.fgm", openTubeFromTheStartPage());
    }

    @Test
    void aDesignClosesWhilePropertiesHasTheFocus() {
        page().closeAllEditors(false);
        Workbench.openExample("tube", folder);
        page().activate(page().findView(IPageLayout.ID_PROP_SHEET));
        execute("org.eclipse.ui.file.close");
        assertEquals(0, page().getEditorReferences().length);
    }

    private static String openTubeFromTheStartPage() {
        execute("org.ombre.ui.start");
        Link tube = controls(shell(), Link.class).stream()
                .filter(link -> String.valueOf(link.getData())
                        .contains(Examples.design("tube").toString()))
                .findFirst()
                .orElseThrow();
        tube.notifyListeners(SWT.Selection, new Event());
        settle();
        IFile copy = page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
        return copy.getFullPath().toString();
    }

    private static DesignSession session() {
        return DesignSession.active().orElseThrow();
    }

    private static double steelAtHeight(double z) {
        assertTrue(session().isCurrent());
        return session().graded().orElseThrow().fractionsAt(15, 0, z).orElseThrow()[0];
    }
}
