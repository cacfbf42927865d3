package org.ombre.ui.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.InputException;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Durations;
import org.ombre.core.io.Figures;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.LayerRange;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.WorkspaceFiles;

/** What a build made, and where. It does not block the workbench. */
final class BuildSummary extends Dialog {
    private final JobReport report;
    private final Path folder;
    private final double seconds;
    private final long warnings;

    BuildSummary(Shell parent, JobReport report, Path folder, double seconds, long warnings) {
        super(parent);
        this.report = report;
        this.folder = folder.toAbsolutePath().normalize();
        this.seconds = seconds;
        this.warnings = warnings;
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Build Finished");
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        String machine = ExtensionPoint.MACHINES.get(report.machine()).name();
        form.heading("Built " + report.design() + " for " + machine + " in " + Durations.words(seconds));
        LayerRange written = report.written();
        String some = written.count() == report.layerCount() ? "" : written.first() + " to " + written.last() + " of ";
        form.value("Layers", () -> some + report.layerCount());
        Grid grid = report.grid();
        if (grid != null) {
            form.value("Voxels", () -> grid.columns() + " × " + grid.rows() + " × " + grid.layers());
        }
        report.figures()
                .forEach((key, value) -> form.value(
                        Figures.label(key),
                        () -> key.endsWith("_s") ? Durations.words(value) : Figures.value(key, value)));
        double megabytes =
                report.files().stream().mapToLong(JobReport.JobFile::bytes).sum() / 1e6;
        form.value(
                "Files",
                () -> report.files().size() + " and " + JobReport.FILE_NAME + ", " + Numbers.rounded(megabytes, 3)
                        + " MB");
        Path workspace = WorkspaceFiles.root();
        Path shown = folder.startsWith(workspace) ? workspace.relativize(folder) : folder;
        ((Text) form.text("Folder", "", shown::toString, text -> {})
                        .help(folder.toString())
                        .control())
                .setEditable(false);
        if (warnings > 0) {
            form.note("The Problems view has " + warnings + (warnings == 1 ? " warning." : " warnings."));
        }
        addMaterials(area);
        return area;
    }

    private void addMaterials(Composite area) {
        Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String heading : List.of("Material", "Volume, mm³", "Mass, g")) {
            TableColumn column = new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
            column.setText(heading);
            column.setWidth(165);
        }
        ResourceManager images = JFaceResources.managerFor(table);
        for (JobReport.MaterialUse use : report.materials()) {
            OptionalDouble mass = use.material().mass(use.volume());
            TableItem row = new TableItem(table, SWT.NONE);
            row.setImage(images.create(Icons.swatch(use.material().color())));
            row.setText(new String[] {
                use.material().name(),
                Numbers.rounded(use.volume(), 5),
                mass.isPresent() ? Numbers.rounded(mass.getAsDouble(), 4) : "no density"
            });
        }
        int rows = Math.min(8, report.materials().size());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(500, (rows + 1) * table.getItemHeight())
                .applyTo(table);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OPEN_ID, "Open Folder", false);
        createButton(parent, OK, "Close", true).setFocus();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != IDialogConstants.OPEN_ID) {
            super.buttonPressed(id);
        } else if (!Program.launch(folder.toString())) {
            Tasks.showFailure("Open Folder", new InputException("this system has no program that shows folders"));
        }
    }
}
