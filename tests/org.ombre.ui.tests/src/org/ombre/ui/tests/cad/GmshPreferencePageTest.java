package org.ombre.ui.tests.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ombre.gmsh.GmshPreferences;
import org.ombre.testing.Examples;
import org.ombre.ui.tests.CleanWorkbench;
import org.ombre.ui.tests.Workbench;

@ExtendWith(CleanWorkbench.class)
class GmshPreferencePageTest {
    @Test
    void aProgramThatExistsIsSavedForTheCommandLine() {
        assertTrue(Files.exists(Examples.root()));
        String gmsh = GmshPreferences.DEFAULT.locate().toString();
        Runnable open =
                () -> PreferencesUtil.createPreferenceDialogOn(Workbench.shell(), "org.ombre.ui.cad.gmsh", null, null)
                        .open();
        try {
            Workbench.inDialog(open, shell -> {
                var page = (IPreferencePage) ((PreferenceDialog) shell.getData()).getSelectedPage();
                Text program = Workbench.controls(page.getControl(), Text.class).get(0);
                program.setText(gmsh + "-missing");
                assertFalse(page.isValid());
                program.setText(gmsh);
                Workbench.controls(page.getControl(), Spinner.class).get(0).setSelection(77);
                Workbench.press(shell, "Apply and Close");
            });
            assertEquals(new GmshPreferences(gmsh, 77), GmshPreferences.load());
        } finally {
            GmshPreferences.DEFAULT.save();
        }
    }
}
