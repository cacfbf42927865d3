package org.ombre.ui.internal.app;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and Outline on the left, Properties on the right, Problems under the editor. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.ombre.ui.perspective";
    private static final String FILES = "org.ombre.ui.files";
    private static final String PROBLEMS = "org.ombre.ui.problems";
    private static final String ERROR_LOG = "org.eclipse.pde.runtime.LogView";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("outline", IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("files", IPageLayout.BOTTOM, 0.6f, "outline").addView(FILES);
        layout.createFolder("properties", IPageLayout.RIGHT, 0.635f, editor).addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.74f, editor);
        bottom.addView(PROBLEMS);
        bottom.addPlaceholder("*");
        Stream.of(
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        FILES,
                        PROBLEMS,
                        IPageLayout.ID_PROGRESS_VIEW,
                        ERROR_LOG)
                .forEach(layout::addShowViewShortcut);
    }
}
