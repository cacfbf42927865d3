package org.ombre.ui.internal.wizard;

import java.nio.file.Path;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.ombre.core.InputException;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;
import org.ombre.ui.internal.app.Opener;

/** Makes a design from a part file. */
public final class NewDesignWizard extends Wizard {
    private final NewDesignPage page;

    private NewDesignWizard(String partFile) {
        page = new NewDesignPage(partFile);
        setWindowTitle("New Design");
        setDefaultPageImageDescriptor(Icons.descriptor("logo"));
        addPage(page);
    }

    /** @param partFile empty to let the user choose */
    public static void open(String partFile) {
        WizardDialog dialog = new WizardDialog(Windows.current().getShell(), new NewDesignWizard(partFile));
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(620, 0);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        Form.commitTyping();
        if (!page.isPageComplete()) {
            return false;
        }
        try {
            Path file = page.draft().save();
            Tasks.start(
                    "Opening the design",
                    work -> {
                        WorkspaceFiles.show(file);
                        return file;
                    },
                    Opener::open);
            return true;
        } catch (InputException e) {
            page.setErrorMessage(Labels.literal(Labels.sentence(e.getMessage())));
            return false;
        }
    }
}
