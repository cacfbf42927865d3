package org.ombre.ui.internal.wizard;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.ombre.core.design.Designs;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Material;
import org.ombre.ui.LatestTask;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;
import org.ombre.ui.internal.app.Opener;
import org.ombre.ui.internal.editor.DesignEditor;
import org.ombre.ui.internal.edits.Structure;
import org.ombre.ui.internal.properties.Choices;

/** The part, the materials, the way of grading and the machine. The part is read at once, so that a wrong unit shows. */
final class NewDesignPage extends WizardPage {
    private static final int MAX_MATERIALS = 6;

    private final Draft draft = new Draft();
    private final LatestTask reading = new LatestTask("Reading the part");
    private Form form;
    private String partProblem = "";
    private boolean targetChosen;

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
                        text -> {
                            draft.partFile = text;
                            readPart();
                        },
                        shell -> Opener.choose(shell, "Part File", false).map(Path::toString))
                .check(() -> partProblem);
        form.choice("Unit", Choices.units(), () -> draft.unit, unit -> {
            draft.unit = unit;
            readPart();
        });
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

    private void addMaterials() {
        form.heading("Materials");
        List<Material> materials = draft.palette.getMaterials();
        Form table = form.table(List.of("", "", ""));
        for (Material material : materials) {
            String row = "Material " + (materials.indexOf(material) + 1);
            table.text(row, "", material::getName, name -> {
                        Choices.requireUnused(name, material, materials, Material::getName);
                        material.setName(name.strip());
                    })
                    .help("The material named void deposits nothing.");
            table.color(
                    row + " colour", material::getColor, text -> material.setColor(Colors.format(Colors.parse(text))));
            Choices.removeButton(table, "Remove " + row, () -> changeMaterials(() -> materials.remove(material)))
                    .setEnabled(materials.size() > 1);
        }
        form.button(
                        "Add Material",
                        () -> changeMaterials(() -> materials.add(
                                Designs.newMaterial(draft.palette, Structure.nextMaterialName(draft.palette)))))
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
        return Labels.size(draft.shape.bounds()) + ", "
                + Numbers.rounded(draft.shape.solid().volume(), 5) + " mm³";
    }

    private void readPart() {
        draft.shape = null;
        partProblem = "";
        reading.cancel();
        if (!draft.partFile.isBlank()) {
            ShapeSource source = new ShapeSource(
                    draft.part(), draft.unit.isEmpty() ? null : LengthUnit.parse(draft.unit), "", Map.of());
            reading.submit(
                    work -> Shapes.read(source, work),
                    shape -> {
                        if (draft.adopt(shape)) {
                            fill();
                            grow();
                        }
                        draft.designFile = targetChosen ? draft.designFile : draft.suggestedFile();
                        update();
                    },
                    failure -> {
                        partProblem = failure.getMessage();
                        update();
                    });
        }
        update();
    }

    private void update() {
        form.refresh();
        setErrorMessage(null);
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
