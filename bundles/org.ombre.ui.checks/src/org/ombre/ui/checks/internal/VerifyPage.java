package org.ombre.ui.checks.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ombre.core.Problem;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobReport;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.Verification;
import org.ombre.render.report.HtmlReport;
import org.ombre.render.report.VerificationTable;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;

/** Verifies a job's folder against the design, and shows the figures and the error map. Findings become problems. */
public final class VerifyPage implements DesignPage {
    static final String ID = "org.ombre.ui.checks.page";
    private static final String SCENE_PAGE = "org.ombre.ui.scene";
    private static final String SOURCE = "Verification";

    /** Of findings, before they scroll. */
    private static final int MOST_LINES = 5;

    private DesignSession session;
    private Form form;
    private Label verdict;
    private Text findings;
    private Table figures;
    private ErrorMapPane map;
    private Button save;
    private String chosenFolder = "";
    private Checked shown;

    private record Checked(GradedDesign design, Verification result) {
        List<Problem> problems() {
            return Stream.concat(result.findings().stream(), result.warnings().stream())
                    .map(Finding::problem)
                    .toList();
        }
    }

    @Override
    public void create(Composite parent, DesignSession owner) {
        session = owner;
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        form = new Form(page);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form.body());
        form.browse("Job folder", this::folderText, text -> chosenFolder = text, shell -> {
            DirectoryDialog dialog = new DirectoryDialog(shell);
            dialog.setFilterPath(DesignFiles.folder(session.design()).toString());
            return Optional.ofNullable(dialog.open());
        });
        button(page, "Verify", this::verify);
        save = button(page, "Save Report…", this::saveReport);
        verdict = new Label(page, SWT.WRAP);
        verdict.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .indent(5, 0)
                .applyTo(verdict);
        findings = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(findings);
        SashForm halves = new SashForm(page, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(halves);
        map = new ErrorMapPane(halves);
        figures = new Table(halves, SWT.BORDER | SWT.FULL_SELECTION);
        new TableColumn(figures, SWT.LEFT);
        new TableColumn(figures, SWT.LEFT);
        halves.setWeights(3, 2);
        show(null, "Reads a job's machine files, and compares what they deposit with this design.");
        session.listen(page, change -> {
            if (change == DesignSession.Change.MODEL && shown != null) {
                show(null, "The design has changed since it was verified.");
            }
            if (change == DesignSession.Change.PLACE
                    && page.isVisible()
                    && session.place().isPresent()) {
                session.showPage(SCENE_PAGE);
            }
            if (change == DesignSession.Change.JOB || change == DesignSession.Change.FILE) {
                form.refresh();
            }
        });
    }

    @Override
    public void setFocus() {
        form.body().setFocus();
    }

    void verifyIfBuilt() {
        if (JobReport.isIn(folder())) {
            verify();
        }
    }

    private void verify() {
        Path folder = folder();
        Tasks.start(
                "Verify",
                session,
                (design, work) -> new Checked(design, Verification.of(design, folder, Map.of(), work)),
                checked -> {
                    if (!verdict.isDisposed()) {
                        session.setProblems(SOURCE, checked.problems());
                        show(checked, VerificationTable.verdict(checked.result) + advice(checked.result));
                    }
                });
    }

    private static String advice(Verification result) {
        return result.passes() ? "." : ". The Problems view leads to each place.";
    }

    private void saveReport() {
        Checked checked = shown;
        FileChoices.save(save.getShell(), session, "Save Report", FilePaths.stem(session.file()) + "-report.html")
                .ifPresent(file -> Tasks.start(
                        "Save Report",
                        work -> {
                            HtmlReport.write(checked.result, checked.design, file, work);
                            return file;
                        },
                        written -> {}));
    }

    private void show(Checked checked, String headline) {
        shown = checked;
        verdict.setText(LegacyActionTools.escapeMnemonics(headline));
        save.setEnabled(checked != null);
        map.show(checked == null ? null : checked.result);
        showFindings(checked == null ? List.of() : checked.problems());
        figures.removeAll();
        if (checked != null) {
            VerificationTable.rows(checked.result)
                    .forEach(row -> new TableItem(figures, SWT.NONE).setText(new String[] {row.label(), row.value()}));
            Arrays.stream(figures.getColumns()).forEach(TableColumn::pack);
        }
        figures.getParent().setVisible(checked != null);
        verdict.requestLayout();
    }

    /** In full, since the Problems view cuts long lines off, and mixes them with the design's own. */
    private void showFindings(List<Problem> problems) {
        findings.setText(problems.stream()
                .map(problem -> (problem.isError() ? "Error: " : "Warning: ") + problem.message())
                .collect(Collectors.joining("\n")));
        GridData layout = (GridData) findings.getLayoutData();
        layout.heightHint = Math.min(MOST_LINES, 2 * problems.size()) * findings.getLineHeight();
        layout.exclude = problems.isEmpty();
        findings.setVisible(!problems.isEmpty());
        findings.requestLayout();
    }

    /** Until the user picks one, where Build puts the current job. */
    private String folderText() {
        return chosenFolder.isBlank()
                ? FilePaths.stem(session.file())
                        + session.jobSetup()
                                .map(setup -> "-" + setup.machine().id())
                                .orElse("")
                : chosenFolder;
    }

    private Path folder() {
        return FilePaths.resolve(DesignFiles.folder(session.design()), folderText());
    }

    private static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            Form.commitTyping();
            action.run();
        });
        return button;
    }
}
