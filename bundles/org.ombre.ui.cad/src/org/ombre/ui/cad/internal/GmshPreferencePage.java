package org.ombre.ui.cad.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.gmsh.ContentCache;
import org.ombre.gmsh.GmshPreferences;

/** Where Gmsh is, how long it may run, and its cache. */
public final class GmshPreferencePage extends PreferencePage implements IWorkbenchPreferencePage {
    private static final int WIDTH = 420;

    private Text program;
    private Spinner seconds;
    private Label found;
    private Label cacheSize;

    @Override
    public void init(IWorkbench workbench) {
        setDescription("Gmsh reads STEP and IGES files. These choices hold for the command line too.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = WidgetFactory.composite(SWT.NONE)
                .layout(GridLayoutFactory.fillDefaults().numColumns(3).create())
                .create(parent);
        GridDataFactory wide =
                GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);

        WidgetFactory.label(SWT.NONE).text("&Program:").create(page);
        program = WidgetFactory.text(SWT.BORDER)
                .message("Search the PATH")
                .layoutData(wide.create())
                .create(page);
        setButtonLayoutData(WidgetFactory.button(SWT.PUSH)
                .text("&Browse...")
                .onSelect(event -> browse())
                .create(page));
        WidgetFactory.label(SWT.NONE).create(page);
        found = WidgetFactory.label(SWT.WRAP)
                .layoutData(wide.copy().span(2, 1).hint(WIDTH, SWT.DEFAULT).create())
                .create(page);

        WidgetFactory.label(SWT.NONE).text("&Time limit (s):").create(page);
        seconds = WidgetFactory.spinner(SWT.BORDER)
                .bounds(1, 999_999)
                .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
                .create(page);

        WidgetFactory.label(SWT.NONE).text("Cache:").create(page);
        cacheSize = WidgetFactory.label(SWT.WRAP)
                .layoutData(wide.copy().hint(WIDTH / 2, SWT.DEFAULT).create())
                .create(page);
        setButtonLayoutData(WidgetFactory.button(SWT.PUSH)
                .text("&Empty")
                .onSelect(event -> emptyCache())
                .create(page));

        program.addModifyListener(event -> showProgram());
        try {
            show(GmshPreferences.load());
        } catch (InputException e) {
            show(GmshPreferences.DEFAULT);
            setMessage(e.getMessage(), WARNING);
        }
        showCache();
        return page;
    }

    @Override
    protected void performDefaults() {
        show(GmshPreferences.DEFAULT);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        try {
            if (program != null) {
                chosen().save();
            }
            return true;
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    private GmshPreferences chosen() {
        return new GmshPreferences(program.getText().strip(), seconds.getSelection());
    }

    private void show(GmshPreferences preferences) {
        seconds.setSelection(preferences.seconds());
        program.setText(preferences.program());
        showProgram();
    }

    private void showProgram() {
        String text;
        try {
            text = "Found " + chosen().locate();
            setValid(true);
        } catch (InputException e) {
            text = Character.toUpperCase(e.getMessage().charAt(0))
                    + e.getMessage().substring(1) + ".";
            setValid(chosen().program().isEmpty());
        }
        String overridden = System.getenv("OMBRE_GMSH") == null ? "" : "\nOMBRE_GMSH is set, and is used instead.";
        found.setText(text.replace("&", "&&") + overridden);
        found.requestLayout();
    }

    private void browse() {
        String file = new FileDialog(getShell(), SWT.OPEN).open();
        if (file != null) {
            program.setText(file);
        }
    }

    private void emptyCache() {
        ContentCache.shared().clear();
        showCache();
    }

    private void showCache() {
        ContentCache cache = ContentCache.shared();
        cacheSize.setText(Numbers.rounded(cache.bytes() / 1e6, 2) + " MB in "
                + cache.folder().toString().replace("&", "&&"));
    }
}
