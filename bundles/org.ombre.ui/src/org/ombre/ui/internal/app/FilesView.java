package org.ombre.ui.internal.app;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.ui.Tasks;

/** The Project Explorer, without the IDE's menus. A part file opens in the New Design wizard. */
public final class FilesView extends CommonNavigator {
    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getCommonViewer().addOpenListener(event -> {
            if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof IFile file) {
                open(file);
            }
        });
    }

    private void open(IFile file) {
        Path path = file.getLocation().toPath();
        if (DesignFiles.isDesign(path) || Opener.partExtensions().contains(FilePaths.extension(path))) {
            Opener.open(path);
            return;
        }
        try {
            IDE.openEditor(getSite().getPage(), file);
        } catch (PartInitException e) {
            Tasks.showFailure("Open", new InputException(path + ": " + e.getMessage(), e));
        }
    }
}
