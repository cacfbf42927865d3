package org.ombre.ui.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable;
import org.eclipse.swtbot.swt.finder.results.BoolResult;
import org.eclipse.swtbot.swt.finder.utils.SWTBotPreferences;
import org.eclipse.swtbot.swt.finder.waits.Conditions;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTable;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.job.JobReport;
import org.ombre.model.Job;
import org.ombre.testing.Examples;
import org.ombre.ui.DesignEditors;
import org.ombre.ui.DesignSession;

/** A new user's journeys through menus, trees and dialogs. A form's field has its label as its SWTBot id. */
class JourneyTest {
    private final SWTWorkbenchBot bot = new SWTWorkbenchBot();
    private final List<IStatus> logged = Collections.synchronizedList(new ArrayList<>());
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };
    private SWTBotShell window;

    @TempDir
    Path folder;

    @BeforeEach
    void watchTheLog() {
        SWTBotPreferences.TIMEOUT = 60_000;
        Platform.addLogListener(listener);
        window = bot.shell("Ombre");
    }

    @AfterEach
    void closeEditors() {
        UIThreadRunnable.syncExec(() -> {
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage().closeAllEditors(false);
        });
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged, "The error log");
    }

    @Test
    void wizardEditUndoSaveReopenBuild() {
        Path file = folder.resolve("graded.fgm");
        window.menu().menu("File", "New Design…").click();
        SWTBot wizard = bot.shell("New Design").bot();
        wizard.textWithId("Part file").setText(Examples.part("tube.stl").toString());
        wizard.comboBoxWithId("Grading").setSelection("Along z");
        wizard.textWithId("Save as").setText(file.toString());
        bot.waitUntil(Conditions.widgetIsEnabled(wizard.button("Finish")));
        wizard.button("Finish").click();
        awaitFractionAtAQuarter(0.75);

        window.bot().textWithId("Stop 2 Material A").setText("60");
        awaitFractionAtAQuarter(0.9);
        window.menu().menu("Edit", "Undo Change Mix").click();
        awaitFractionAtAQuarter(0.75);
        window.menu().menu("Edit", "Redo Change Mix").click();
        awaitFractionAtAQuarter(0.9);

        window.menu().menu("File", "Save").click();
        await(
                "it is saved",
                () -> !PlatformUI.getWorkbench()
                        .getWorkbenchWindows()[0]
                        .getActivePage()
                        .getActiveEditor()
                        .isDirty());
        bot.editorByTitle("graded.fgm").close();
        UIThreadRunnable.syncExec(() -> {
            DesignEditors.open(file); // SWTBot cannot work the system's file dialog.
        });
        awaitFractionAtAQuarter(0.9);

        window.menu().menu("Design", "Build…").click();
        SWTBot dialog = bot.shell("Build").bot();
        for (String label : List.of("Layer height", "Pitch in x", "Pitch in y")) {
            dialog.textWithId(label).setFocus();
            dialog.textWithId(label).setText("0.25");
        }
        dialog.button("Build").click();
        SWTBot summary = bot.shell("Build Finished").bot();
        SWTBotTable materials = summary.table();
        double volume = 0.8 * Examples.TUBE_VOLUME; // The mean of 100% and 60%.
        assertEquals(volume, Double.parseDouble(materials.cell(0, 1)), volume / 100);
        summary.button("Close").click();
        assertEquals(48, JobReport.read(folder.resolve("graded-polyjet")).layerCount());
    }

    @Test
    void anExampleIsCopiedAndItsInvalidSettingIsAProblemThatLeadsToItsJob() {
        window.menu().menu("Help", "Start Page").click();
        window.bot().link("<a>Tube</a>").click();
        await(
                "the copy is open",
                () -> DesignSession.active().filter(DesignSession::isCurrent).isPresent());
        SWTBot outline = bot.viewByTitle("Outline").bot();
        outline.tree().getTreeItem("Jobs").getNode(0).select();
        window.bot().textWithId("Layer height").setText("-1");
        await(
                "it is a problem",
                () -> !DesignSession.active().orElseThrow().problems().isEmpty());
        outline.tree().getTreeItem("Materials").getNode(0).select();

        bot.viewById("org.ombre.ui.problems").show();
        SWTBot problems = bot.viewById("org.ombre.ui.problems").bot();
        bot.waitUntil(Conditions.treeHasRows(problems.tree(), 1));
        problems.tree().getAllItems()[0].doubleClick();
        await(
                "the job is selected",
                () -> DesignSession.active().orElseThrow().selected(Job.class).isPresent());
    }

    /** Of the first material, a quarter of the way up the tube. */
    private void awaitFractionAtAQuarter(double expected) {
        await(
                "the fraction is " + expected,
                () -> DesignSession.active()
                        .flatMap(DesignSession::graded)
                        .flatMap(graded -> graded.fractionsAt(15, 0, 3))
                        .filter(fractions -> Math.abs(fractions[0] - expected) < 1e-6)
                        .isPresent());
    }

    private void await(String what, BoolResult condition) {
        bot.waitUntil(new DefaultCondition() {
            @Override
            public boolean test() {
                return UIThreadRunnable.syncExec(condition);
            }

            @Override
            public String getFailureMessage() {
                return "Waited in vain until " + what;
            }
        });
    }
}
