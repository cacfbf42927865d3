package org.ombre.ui.internal.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.SettingEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.LayerRange;
import org.ombre.core.job.Machine;
import org.ombre.model.Job;
import org.ombre.ui.DesignSession;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;
import org.ombre.ui.forms.SettingsForm;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.ScrollBars;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.properties.Choices;

/** The machine, its settings and the output folder. The settings are kept in the design as a job. */
final class BuildDialog extends TitleAreaDialog {
    private final DesignSession session;
    private final List<Job> jobs;
    private Optional<Job> saved;
    private String machine;
    private String chosenFolder = "";
    private String layers = "";
    private boolean force;
    private Form top;
    private Form bottom;
    private SettingsForm settings;

    BuildDialog(Shell parent, DesignSession session) {
        super(parent);
        this.session = session;
        jobs = session.design().getJobs();
        saved = session.job()
                .filter(job -> ExtensionPoint.MACHINES.find(job.getMachine()).isPresent());
        machine = saved.map(job -> ExtensionPoint.MACHINES.get(job.getMachine()))
                .orElseGet(ExtensionPoint.MACHINES::preferred)
                .id();
        setHelpAvailable(false);
    }

    /** Saves the choices in the design, as a step that can be undone, and makes that job the current one. */
    Job storeJob() {
        Job job = saved.orElseGet(() -> Designs.newJob(ExtensionPoint.MACHINES.get(machine)));
        List<Edit> edits = new ArrayList<>(List.of(SettingEdits.replace(job, settings.values())));
        if (saved.isEmpty()) {
            edits.add(Edit.adding("Add Job", jobs, job));
        }
        session.apply(Edit.all("Change Job", edits));
        if (!session.job().equals(Optional.of(job))) {
            session.select(List.of(job));
        }
        return job;
    }

    BuildOptions options() {
        return new BuildOptions(
                FilePaths.resolve(home(), folder()), layers.isBlank() ? null : LayerRange.parse(layers), force);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Build");
        setTitle(Labels.literal("Build " + session.design().getName()));
        setTitleImage(Icons.get("logo"));
        Composite area = (Composite) super.createDialogArea(parent);
        top = form(area);
        addMachine();
        ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        ScrollBars.keepVisible(scroller);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 430).applyTo(scroller);
        settings = new SettingsForm(scroller, this::home, values -> validate());
        Composite rows = settings.form().body();
        ((GridLayout) rows.getLayout()).marginWidth = 12;
        scroller.setContent(rows);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        rows.addListener(SWT.Modify, event -> scroller.setMinHeight(rows.computeSize(540, SWT.DEFAULT).y));
        new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL).setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        bottom = form(area);
        addOutput();
        showSettings();
        return area;
    }

    private Form form(Composite area) {
        Form form = new Form(area);
        ((GridLayout) form.body().getLayout()).marginWidth = 12;
        ((GridLayout) form.body().getLayout()).marginHeight = 8;
        return form;
    }

    private void addMachine() {
        if (jobs.size() > 1) {
            Map<String, String> names = new LinkedHashMap<>();
            jobs.stream()
                    .filter(job ->
                            ExtensionPoint.MACHINES.find(job.getMachine()).isPresent())
                    .forEach(job -> names.put(
                            "" + jobs.indexOf(job), job.getName().isBlank() ? job.getMachine() : job.getName()));
            names.put("", "A new job");
            top.choice(
                    "Saved job",
                    names,
                    () -> saved.map(job -> "" + jobs.indexOf(job)).orElse(""),
                    index -> {
                        saved = index.isEmpty() ? Optional.empty() : Optional.of(jobs.get(Integer.parseInt(index)));
                        machine = ExtensionPoint.MACHINES
                                .get(saved.map(Job::getMachine).orElse(machine))
                                .id();
                        showSettings();
                    });
        }
        top.choice("Machine", Choices.of(ExtensionPoint.MACHINES), () -> machine, id -> {
            machine = id;
            saved = jobs.stream()
                    .filter(job -> job.getMachine().equalsIgnoreCase(id))
                    .findFirst();
            showSettings();
        });
    }

    private void addOutput() {
        bottom.browse("Output folder", this::folder, text -> chosenFolder = text, shell -> {
                    DirectoryDialog dialog = new DirectoryDialog(shell);
                    dialog.setFilterPath(home().toString());
                    return Optional.ofNullable(dialog.open());
                })
                .help("Relative to the design. An earlier job in the folder is replaced; other files stay.");
        FormField range = bottom.text("Layers", "", () -> layers, text -> {
            layers = text;
            validate();
        });
        range.help("Only these layers, counted from 0, both included.").check(this::layersProblem);
        ((Text) range.control()).setMessage("All, or a range such as 0-99");
        bottom.flag("Ignore rules", () -> force, on -> force = on)
                .help("Builds even if the design breaks a rule of the machine.");
    }

    private String layersProblem() {
        try {
            if (!layers.isBlank()) {
                LayerRange.parse(layers);
            }
            return "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private void showSettings() {
        Contribution<Machine> chosen = ExtensionPoint.MACHINES.get(machine);
        setMessage(Labels.literal(chosen.description()));
        settings.show(chosen, saved.map(Elements::settings).orElse(Map.of()));
        top.refresh();
        bottom.refresh();
        Windows.later(this::validate); // The form is rebuilt first.
    }

    private boolean validate() {
        if (getShell() == null || getShell().isDisposed()) {
            return false;
        }
        Optional<Problem> fault = session.problems().stream()
                .filter(problem -> problem.isError() && !session.isCurrent() && !(problem.element() instanceof Job))
                .findFirst();
        setErrorMessage(fault.map(problem -> Labels.literal("The design has an error: " + problem.message()))
                .orElse(null));
        boolean valid = fault.isEmpty() && settings.isValid() && bottom.isValid();
        Optional.ofNullable(getButton(OK)).ifPresent(button -> button.setEnabled(valid));
        return valid;
    }

    private Path home() {
        return DesignFiles.folder(session.design());
    }

    private String folder() {
        return chosenFolder.isBlank() ? FilePaths.stem(session.file()) + "-" + machine : chosenFolder;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Build");
    }

    @Override
    protected void okPressed() {
        Form.commitTyping();
        if (validate()) {
            super.okPressed();
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
