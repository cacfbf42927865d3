package org.ombre.ui.dithering.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.RasterMachine;
import org.ombre.render.dithering.Candidate;
import org.ombre.render.dithering.DitherComparison;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** Compares ditherers on one mix. It takes the pitch and the ditherers' settings from the active design's job. */
public final class ComparisonView extends ViewPart {
    private final LatestTask comparing = new LatestTask("Comparing ditherers");
    private final Set<DesignSession> heard = Collections.newSetFromMap(new WeakHashMap<>());
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followJob();
        }
    };

    private Form form;
    private FormField mixField;
    private ComparisonCanvas canvas;
    private Map<String, String> followed = Map.of();
    private String mix = "25:75";
    private Resolution pitch;
    private List<Candidate> candidates;
    private DitherComparison comparison;

    @Override
    public void createPartControl(Composite parent) {
        Contribution<Machine> preferred = ExtensionPoint.MACHINES.preferred();
        adopt(new JobSetup(preferred, preferred.settings(Map.of())));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        form = new Form(parent);
        GridDataFactory.fillDefaults().hint(330, SWT.DEFAULT).applyTo(form.body());
        mixField = form.text("Mix", "", () -> mix, text -> {
                    DitherComparison.of(List.of(), pitch, text, Work.silent());
                    mix = text;
                    compare();
                })
                .help("Parts by volume, of any number of materials, as in 25:75 or 1:1:2.");
        form.text("Pitch", "mm", this::pitchText, this::setPitch)
                .help("Along x, y and z. It follows the design's job.");
        FormField list = form.lines(
                        "Ditherers",
                        () -> candidates.stream().map(Candidate::toString).collect(Collectors.joining("\n")),
                        this::setCandidates)
                .help("One a line, with any settings, as in matrix:cell=4x4x4:run=2.");
        GridDataFactory.fillDefaults().span(2, 1).hint(SWT.DEFAULT, 160).applyTo(list.control());
        form.button("Save Picture...", this::save);
        canvas = new ComparisonCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        getSite().getPage().addPartListener(parts);
        compare();
        followJob();
    }

    @Override
    public void setFocus() {
        mixField.control().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        comparing.cancel();
        super.dispose();
    }

    /** Only a job that has changed replaces what the user has typed. */
    private void followJob() {
        Optional<DesignSession> active = DesignSession.active();
        active.filter(heard::add).ifPresent(session -> session.listen(form.body(), change -> followJob()));
        active.flatMap(DesignSession::jobSetup)
                .filter(job -> !job.settings().asMap().equals(followed)
                        && job.settings().has(RasterMachine.DITHERER))
                .ifPresent(job -> {
                    adopt(job);
                    form.refresh();
                    compare();
                });
    }

    private void adopt(JobSetup job) {
        followed = job.settings().asMap();
        pitch = DitherComparison.pitchOf(job);
        candidates = Candidate.all(job.settings());
    }

    private String pitchText() {
        return Stream.of(pitch.x(), pitch.y(), pitch.z())
                .map(side -> Numbers.rounded(side, 4))
                .collect(Collectors.joining(" "));
    }

    private void setPitch(String text) {
        double[] sides = Stream.of(text.strip().split("\\s*[x;]\\s*|,?\\s+"))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (sides.length != 3) {
            throw new InputException("give three numbers, for x, y and z, with spaces between");
        }
        pitch = DitherComparison.of(List.of(), new Resolution(sides[0], sides[1], sides[2]), mix, Work.silent())
                .pitch();
        compare();
    }

    private void setCandidates(String text) {
        List<Candidate> parsed = text.lines()
                .filter(line -> !line.isBlank())
                .map(Candidate::parse)
                .toList();
        if (parsed.isEmpty()) {
            throw new InputException("name some of " + String.join(", ", ExtensionPoint.DITHERERS.ids()));
        }
        candidates = parsed;
        compare();
    }

    private void compare() {
        List<Candidate> chosen = candidates;
        Resolution size = pitch;
        String shares = mix;
        comparing.submit(
                work -> DitherComparison.of(chosen, size, shares, work),
                result -> {
                    comparison = result;
                    setContentDescription("");
                    canvas.show(result);
                },
                failure -> setContentDescription(PlainText.line(failure.getMessage())));
    }

    private void save() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFileName("ditherers.png");
        dialog.setOverwrite(true);
        String file = dialog.open();
        DitherComparison shown = comparison;
        if (file != null && shown != null) {
            Tasks.start(
                    "Saving the picture",
                    work -> {
                        shown.writePng(Path.of(file));
                        return file;
                    },
                    saved -> {});
        }
    }
}
