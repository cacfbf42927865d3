package org.ombre.ui.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.edit.FileMaterials;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.edit.Names;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Importer;
import org.ombre.core.shape.Primitive;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Material;
import org.ombre.ui.LatestTask;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.SettingsForm;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;
import org.ombre.ui.internal.app.Opener;
import org.ombre.ui.internal.editor.DesignEditor;
import org.ombre.ui.internal.edits.PrimitiveDialog;
import org.ombre.ui.internal.properties.Choices;

/** The part, the materials, the way of grading and the machine. The part is read at once, so that a wrong unit shows. */
final class NewDesignPage extends WizardPage {
    private static final int MAX_MATERIALS = 6;

    private final Draft draft = new Draft();
    private final LatestTask reading = new LatestTask("Reading the part");
    private Form form;
    private String partProblem = "";
    private boolean targetChosen;
    /** Empty until a part has been read, and for a primitive. */
    private Optional<Contribution<Importer>> importer = Optional.empty();

    private record Reading(Shape shape, Optional<FileMaterials> materials, Optional<Contribution<Importer>> importer) {}

    NewDesignPage(String partFile) {
        super("design", "New design", null);
        setDescription("Choose a part and how to grade it. All of this can be changed afterwards.");
        draft.partFile = partFile;
    }

    Draft draft() {
        return draft;
    }

    @Override
    public void createControl(Composite parent) {
        form = new Form(parent);
        ((GridLayout) form.body().getLayout()).marginWidth = 12;
        setControl(form.body());
        fill();
        form.body().addListener(SWT.Modify, event -> Windows.later(this::grow));
        form.body().addDisposeListener(event -> reading.cancel());
        readPart();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        Windows.later(() -> {
            if (visible && !form.body().isDisposed()) {
                form.body().setFocus();
            }
        });
    }

    private void fill() {
        form.clear();
        form.heading("Part");
        form.browse(
                        "Part file",
                        () -> draft.partFile,
                        this::choosePart,
                        shell -> Opener.choose(shell, "Part File", false).map(Path::toString))
                .help("A file, or a primitive such as box:60x20x10.")
                .check(() -> partProblem);
        form.button(
                "Use a Primitive…",
                () -> PrimitiveDialog.ask(getShell(), "Primitive")
                        .map(Primitive::toString)
                        .ifPresent(this::choosePart));
        form.choice("Unit", Choices.units(), () -> draft.unit, unit -> {
            draft.unit = unit;
            readPart();
        });
        addImporterSettings();
        form.value("Size", this::size);
        addMaterials();
        form.heading("Design");
        Map<String, String> gradings = new LinkedHashMap<>();
        draft.offered().forEach(grading -> gradings.put(grading.name(), grading.label()));
        form.choice("Grading", gradings, () -> draft.grading, name -> draft.grading = name);
        form.choice("Machine", Choices.of(ExtensionPoint.MACHINES), () -> draft.machine, id -> draft.machine = id);
        form.browse(
                        "Save as",
                        () -> draft.designFile,
                        text -> {
                            draft.designFile = text;
                            targetChosen = true;
                            update();
                        },
                        shell -> DesignEditor.askForFile(
                                        shell, WorkspaceFiles.root().resolve("design.fgm"), false)
                                .map(Path::toString))
                .help("Relative to the workspace, " + WorkspaceFiles.root())
                .check(draft::targetProblem);
        form.body().layout(true, true);
    }

    private void addImporterSettings() {
        if (importer.isPresent() && !importer.get().settingSpecs().isEmpty()) {
            SettingsForm settings = new SettingsForm(form.body(), WorkspaceFiles::root, values -> {
                draft.importerSettings.clear();
                draft.importerSettings.putAll(values);
                readPart();
            });
            int columns = ((GridLayout) form.body().getLayout()).numColumns;
            settings.form().body().setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false, columns, 1));
            settings.show(importer.get(), draft.importerSettings);
        }
    }

    private void addMaterials() {
        form.heading("Materials");
        List<Material> materials = draft.palette.getMaterials();
        Form table = form.table(List.of("", "", ""));
        for (Material material : materials) {
            String row = "Material " + (materials.indexOf(material) + 1);
            table.text(
                            row,
                            "",
                            material::getName,
                            name -> Names.rename(material, name).apply(Work.silent()))
                    .help("The material named void deposits nothing.");
            table.color(
                    row + " colour", material::getColor, text -> material.setColor(Colors.format(Colors.parse(text))));
            Choices.removeButton(table, "Remove " + row, () -> changeMaterials(() -> materials.remove(material)))
                    .setEnabled(materials.size() > 1);
        }
        form.button(
                        "Add Material",
                        () -> changeMaterials(
                                () -> MaterialEdits.add(draft.palette).apply(Work.silent())))
                .setEnabled(materials.size() < MAX_MATERIALS);
    }

    private void changeMaterials(Runnable change) {
        change.run();
        fill();
        grow();
    }

    private String size() {
        if (draft.shape == null) {
            return draft.partFile.isBlank() || !partProblem.isEmpty() ? "" : "Reading…";
        }
        return Labels.size(draft.shape.bounds()) + ", " + Numbers.rounded(draft.shape.volume(), 5) + " mm³";
    }

    private void choosePart(String text) {
        draft.partFile = text;
        draft.importerSettings.clear();
        readPart();
    }

    private void readPart() {
        draft.shape = null;
        partProblem = "";
        reading.cancel();
        try {
            if (!draft.partFile.isBlank()) {
                ShapeSource source = draft.source();
                reading.submit(
                        work -> new Reading(
                                Shapes.read(source, work), FileMaterials.of(source, work), Shapes.importerOf(source)),
                        this::show,
                        failure -> {
                            partProblem = failure.getMessage();
                            update();
                        });
            }
        } catch (InputException e) {
            partProblem = e.getMessage();
        }
        update();
    }

    private void show(Reading read) {
        boolean isOtherFormat = !importer.equals(read.importer);
        importer = read.importer;
        if (draft.adopt(read.shape, read.materials) || isOtherFormat) {
            fill();
            grow();
        }
        draft.designFile = targetChosen ? draft.designFile : draft.suggestedFile();
        update();
    }

    private void update() {
        form.refresh();
        setErrorMessage(null);
        List<String> warnings = new ArrayList<>(draft.shape == null ? List.of() : draft.shape.warnings());
        draft.backup()
                .ifPresent(backup -> warnings.add(
                        0, "the design of this name will be replaced, and kept as " + backup.getFileName()));
        setMessage(warnings.isEmpty() ? null : Labels.sentence(String.join("; ", warnings)), WARNING);
        setPageComplete(isPageComplete());
    }

    @Override
    public boolean isPageComplete() {
        return draft.shape != null && !draft.designFile.isBlank() && form.isValid();
    }

    /** Makes room for a further row or a message. */
    private void grow() {
        if (!form.body().isDisposed()) {
            Point size = form.body().getSize();
            int missing = form.body().computeSize(size.x, SWT.DEFAULT).y - size.y;
            if (missing > 0 && size.x > 0) {
                getShell().setSize(getShell().getSize().x, getShell().getSize().y + missing);
            }
            getContainer().updateButtons();
        }
    }
}
