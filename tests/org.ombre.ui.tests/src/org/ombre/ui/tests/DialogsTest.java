package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.controls;
import static org.ombre.ui.tests.Workbench.enter;
import static org.ombre.ui.tests.Workbench.execute;
import static org.ombre.ui.tests.Workbench.field;
import static org.ombre.ui.tests.Workbench.inDialog;
import static org.ombre.ui.tests.Workbench.press;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;

@ExtendWith(CleanWorkbench.class)
class DialogsTest {
    @TempDir
    Path folder;

    @Test
    void rulesAreFoldedAwayAndThenHintAtTheMachinesLimits() {
        Workbench.openExample("tube", folder);
        inDialog(() -> execute("org.ombre.ui.build"), dialog -> {
            enter(dialog, "Pitch in x", "0.1");
            assertFalse(hasLabel(dialog, "Thinnest wall"));
            press(dialog, "Show Design Rules");
            Text wall = (Text) field(dialog, "Thinnest wall");
            assertTrue(wall.getMessage().startsWith("0.1, "), wall.getMessage());
            enter(dialog, "Pitch in x", "0.2");
            assertTrue(wall.getMessage().startsWith("0.2, "), wall.getMessage());
            press(dialog, "Cancel");
        });
    }

    @Test
    void rangesOfLayersMergeIntoOneJob() {
        Path design = folder.resolve("tube.fgm");
        Cli.succeed("new", Examples.part("tube.stl"), "-o", design, "--materials", "A,B", "--mix", "50:50");
        for (String range : List.of("0-29", "30-59")) {
            Cli.succeed(
                    "build",
                    design,
                    "-o",
                    folder.resolve("ranges").resolve(range),
                    "--layers",
                    range,
                    "--set",
                    "layer=0.2",
                    "--set",
                    "pitch-x=0.2",
                    "--set",
                    "pitch-y=0.2");
        }
        inDialog(() -> execute("org.ombre.ui.merge"), dialog -> {
            enter(dialog, "Ranges in", folder.resolve("ranges").toString());
            enter(dialog, "Output folder", folder.resolve("job").toString());
            press(dialog, "OK");
        });
        press(window("Build Finished"), "Close");
        assertTrue(Files.exists(folder.resolve("job/slice_0000.png")));
        assertTrue(Files.exists(folder.resolve("job/slice_0059.png")));
    }

    private static boolean hasLabel(Shell shell, String text) {
        return controls(shell, Label.class).stream()
                .anyMatch(label -> label.getText().equals(text));
    }

    private static Shell window(String title) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
