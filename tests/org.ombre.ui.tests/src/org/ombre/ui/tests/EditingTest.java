package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.enter;
import static org.ombre.ui.tests.Workbench.execute;
import static org.ombre.ui.tests.Workbench.field;
import static org.ombre.ui.tests.Workbench.openExample;
import static org.ombre.ui.tests.Workbench.page;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shell;
import static org.ombre.ui.tests.Workbench.shows;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.Mixes;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.ui.DesignSession;

@ExtendWith(CleanWorkbench.class)
class EditingTest {
    private DesignSession session;
    private Design design;

    @BeforeEach
    void openTube(@TempDir Path folder) {
        session = openExample("tube", folder);
        design = session.design();
    }

    @Test
    void anInvalidSettingShowsBesideItsFieldAndAsAMarkerThatLeadsToIt() throws CoreException {
        session.select(List.of(design.getJobs().get(0)));
        enter(shell(), "Layer height", "-1");
        assertTrue(shows("-1 is out of range"));
        session.select(List.of());

        IFile file = page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
        IMarker[] markers = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
        assertEquals(1, markers.length);
        IDE.openEditor(page(), markers[0]);
        assertEquals(List.of(design.getJobs().get(0)), session.selection());

        session.undo();
        settle();
        assertEquals(0, file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
    }

    @Test
    void textThatIsNoNumberAndANameThatIsTakenNeverReachTheModel() {
        enter(shell(), "Stop 2 position", "2,5");
        assertTrue(shows("use a decimal point"));
        session.select(List.of(design.getMaterials().get(0)));
        enter(shell(), "Name", design.getMaterials().get(1).getName());
        assertTrue(shows("is taken"));
        assertFalse(page().getActiveEditor().isDirty());
    }

    @Test
    void aMixOfThreeIsTypedFromLeftToRight() {
        execute("org.ombre.ui.addMaterial");
        Composition composition = design.getParts().get(0).getComposition();
        session.select(List.of(composition));
        enter(shell(), "Stop 1 " + design.getMaterials().get(0).getName(), "20");
        enter(shell(), "Stop 1 " + design.getMaterials().get(1).getName(), "30");
        assertArrayEquals(
                new double[] {0.2, 0.3, 0.5},
                Mixes.fractions(composition.getStops().get(0), design),
                1e-12);
    }

    @Test
    void deletingAMaterialLeavesAValidDesignAndIsUndoneWhole() {
        Design before = EcoreUtil.copy(design);
        session.select(List.of(design.getMaterials().get(0)));
        page().activate(page().findView(IPageLayout.ID_OUTLINE));
        execute("org.eclipse.ui.edit.delete");
        assertEquals(1, design.getMaterials().size());
        assertEquals(List.of(), session.problems());

        execute("org.eclipse.ui.edit.undo");
        assertTrue(EcoreUtil.equals(before, design));
    }

    @Test
    void aNewMethodShowsItsOwnSettingsAndIsUndoneWhole() {
        Design before = EcoreUtil.copy(design);
        enter(shell(), "Method", ExtensionPoint.DESIGNERS.get("axis").name());
        enter(shell(), "Axis", "x");
        Workbench.press(shell(), "Stretch over the Part");
        settle();
        assertEquals("-20", ((Text) field(shell(), "Stop 1 position")).getText());
        enter(shell(), "Method", ExtensionPoint.DESIGNERS.get("transition").name());
        assertEquals(
                "axis",
                design.getParts().get(0).getComposition().getChildren().get(0).getDesigner());

        IntStream.range(0, 4).forEach(step -> session.undo());
        assertTrue(EcoreUtil.equals(before, design));
    }

    @Test
    void theSelectedJobIsTheCurrentOne() {
        execute("org.ombre.ui.addJob");
        enter(shell(), "Machine", ExtensionPoint.MACHINES.get("bitplanes").name());
        assertEquals("bitplanes", session.jobSetup().orElseThrow().machine().id());
        session.select(List.of(design.getJobs().get(0)));
        assertEquals("polyjet", session.jobSetup().orElseThrow().machine().id());
    }

    @Test
    void aFormulaThatIsWrongKeepsTheLastPictureAndSaysWhy() {
        enter(shell(), "Method", "Formula");
        String first = design.getMaterials().get(0).getName();
        enter(shell(), first, "z/12");
        enter(shell(), first, "z/");
        assertFalse(session.isCurrent());
        assertEquals(0.25, session.graded().orElseThrow().fractionsAt(15, 0, 3).orElseThrow()[0], 1e-3);
        assertInstanceOf(Formula.class, session.problems().get(0).element());
    }

    @Test
    void theUnitScalesThePart() {
        session.select(List.of(design.getParts().get(0)));
        enter(shell(), "Unit", "cm");
        assertEquals(120, session.graded().orElseThrow().bounds().size(2), 1e-6);
    }
}
