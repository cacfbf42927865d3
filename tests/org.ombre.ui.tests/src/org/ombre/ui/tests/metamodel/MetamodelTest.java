package org.ombre.ui.tests.metamodel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.enter;
import static org.ombre.ui.tests.Workbench.execute;
import static org.ombre.ui.tests.Workbench.page;
import static org.ombre.ui.tests.Workbench.settle;
import static org.ombre.ui.tests.Workbench.shell;
import static org.ombre.ui.tests.Workbench.waitUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.ExtensionFiles;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kinds;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;
import org.ombre.ui.DesignSession;
import org.ombre.ui.metamodel.internal.MetamodelEditor;
import org.ombre.ui.metamodel.internal.MetamodelFiles;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;
import org.ombre.ui.tests.layers.Mouse;

@ExtendWith(CleanWorkbench.class)
class MetamodelTest {
    @TempDir
    Path scratch;

    private static void tool(String text) {
        Workbench.controls(shell(), ToolBar.class).stream()
                .filter(ToolBar::isVisible)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static MenuItem item(Menu menu, String text) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static Rectangle box(Object element) {
        GraphicalEditPart part =
                (GraphicalEditPart) diagram().getEditPartRegistry().get(element);
        diagram().flush();
        Rectangle bounds = part.getFigure().getBounds().getCopy();
        part.getFigure().translateToAbsolute(bounds);
        return bounds;
    }

    private static GraphicalViewer diagram() {
        return Workbench.controls(shell(), Canvas.class).stream()
                .filter(Canvas::isVisible)
                .map(canvas -> (GraphicalViewer) canvas.getData(GraphicalViewer.class.getName()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private static double shellAtDepthTwo(DesignSession session) {
        return session.graded().orElseThrow().fractionsAt(15, 0, 2).orElseThrow()[0];
    }

    @Test
    void aNewKindOfCompositionWorksAtOnceAndTheDesignFollowsItsChanges() {
        DesignSession session = Workbench.openExample("tube", scratch);
        MetamodelEditor editor = MetamodelFiles.create(scratch.resolve("mine.ecore"));
        tool("Composition");
        enter(shell(), "Name", "Skin");
        enter(shell(), "Formula", "(d / reach)^2");
        page().saveEditor(editor, false);
        assertFalse(editor.isDirty());

        Workbench.open(session.file());
        Menu menu = item(shell().getMenuBar(), "Design").getMenu();
        item(menu, "Grade By: Skin").notifyListeners(SWT.Selection, new Event());
        menu.notifyListeners(SWT.Hide, new Event());
        enter(shell(), "Reach", "4");
        assertEquals(1 - 0.85 * 0.25, shellAtDepthTwo(session), 1e-6);

        page().activate(editor);
        enter(shell(), "Formula", "d / span");
        assertEquals(1, editor.model().problems().size());
        editor.model().select(((EClass) editor.model().selection()).getEStructuralFeature("reach"));
        settle();
        enter(shell(), "Name", "span");
        assertEquals(List.of(), editor.model().problems());
        page().saveEditor(editor, false);
        waitUntil(
                "the design names the value",
                () -> session.problems().stream()
                        .anyMatch(problem ->
                                problem.isError() && problem.message().contains("'4' of 'reach'")));

        Workbench.open(session.file());
        enter(shell(), "Value of reach", "Move it to Span");
        assertEquals(1 - 0.85 * 0.5, shellAtDepthTwo(session), 1e-6);
        session.undo();
        assertEquals(
                Map.of("reach", "4"),
                Extras.values(session.design().getParts().get(0).getComposition()));
    }

    @Test
    void everyEditIsUndoneAndRedone() throws IOException {
        Path file = scratch.resolve("mine.ecore");
        MetamodelEditor editor = MetamodelFiles.create(file);
        tool("Choices");
        enter(shell(), "Choices", "matt, gloss");
        tool("Material");
        tool("Attribute");
        enter(shell(), "Type", "NewChoices");
        EClass type = (EClass) editor.model().root().getEClassifier("NewMaterial");
        Rectangle before = box(type);
        Point grip = before.getTop().translate(0, 8);
        new Mouse(diagram().getControl()).drag(grip, grip.getTranslated(30, 21));
        assertEquals(before.getTranslated(30, 21), box(type));
        assertSame(type, editor.model().selection());
        page().saveEditor(editor, false);
        String saved = Files.readString(file);
        assertEquals(
                List.of("matt", "gloss"),
                new Kinds(ExtensionFiles.load(file))
                        .all()
                        .get(0)
                        .attributes()
                        .get(0)
                        .choices());

        page().activate(editor);
        execute(IWorkbenchCommandConstants.EDIT_DELETE);
        IntStream.range(0, 7).forEach(step -> execute(IWorkbenchCommandConstants.EDIT_UNDO));
        assertEquals(List.of(), editor.model().root().getEClassifiers());
        assertTrue(editor.isDirty());
        IntStream.range(0, 6).forEach(step -> execute(IWorkbenchCommandConstants.EDIT_REDO));
        assertFalse(editor.isDirty());
        ExtensionFiles.save(editor.model().root(), file);
        assertEquals(saved, Files.readString(file));
    }

    @Test
    void ombresOwnPackagesShowReadOnlyWithBoxesApart() {
        assertFalse(MetamodelFiles.ombres().isEmpty());
        for (Path file : MetamodelFiles.ombres()) {
            MetamodelEditor editor = MetamodelFiles.open(file);
            settle();
            assertTrue(editor.model().isReadOnly());
            List<Rectangle> boxes = editor.model().root().getEClassifiers().stream()
                    .map(MetamodelTest::box)
                    .toList();
            boxes.forEach(one ->
                    assertEquals(1, boxes.stream().filter(one::intersects).count()));
        }
    }

    @Test
    void theDataOfAMissingPlugInSurvivesUndoAndSave() throws IOException {
        Path sample = Examples.root().resolve("tests/org.ombre.core.tests/formats/design-1-plug-in.fgm");
        Meshes.writeStl(Meshes.cube(1), scratch.resolve("cube.stl"));
        DesignSession session = Workbench.open(Files.copy(sample, scratch.resolve("d.fgm")));
        assertTrue(session.problems().stream()
                .anyMatch(problem -> problem.message().contains("acme:Supports")));
        session.edit("Delete", () -> {
            EcoreUtil.delete(session.design().getMaterials().get(0), true);
            EcoreUtil.delete(session.design().getParts().get(0), true);
        });
        session.undo();
        DesignFiles.save(session.snapshot(), scratch.resolve("copy.fgm"));
        assertEquals(Files.readString(sample), Files.readString(scratch.resolve("copy.fgm")));
    }

    @Test
    void aDamagedFileSaysWhere() throws IOException {
        String text = Files.readString(Examples.root().resolve("examples/heat-treatment.ecore"));
        MetamodelFiles.open(Files.writeString(scratch.resolve("cut.ecore"), text.substring(0, 400)));
        settle();
        assertTrue(Workbench.shows("the extension is damaged: line"));
    }
}
