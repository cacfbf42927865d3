package org.ombre.ui.dithering.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Durations;
import org.ombre.core.raster.Drops;
import org.ombre.machines.alpha.internal.Alpha;
import org.ombre.machines.alpha.internal.Encoder;
import org.ombre.machines.alpha.internal.LayerSlicer;
import org.ombre.machines.alpha.internal.Segment;
import org.ombre.machines.alpha.internal.Setup;
import org.ombre.machines.alpha.internal.Simulator;
import org.ombre.machines.alpha.internal.Slices;
import org.ombre.machines.alpha.internal.Tally;
import org.ombre.ui.DesignSession;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerStack;

/** A layer of the multi-nozzle binder jet: its two slices, and what the simulator makes of its instruction file. */
public final class SlicesMode implements LayerMode {
    private static final List<BaseMaterial> SEGMENTS = List.of(new BaseMaterial("Segment", 0x8a9099, 0, Map.of()));

    private Button error;

    @Override
    public boolean appliesTo(DesignSession session) {
        // By the job and not its setup, so that a slip while typing a setting does not leave the mode.
        return session.job()
                .flatMap(job -> ExtensionPoint.MACHINES.find(job.getMachine()))
                .filter(machine -> machine.id().equals(Alpha.ID))
                .isPresent();
    }

    @Override
    public void createControls(LayerPage page, Composite bar, Composite side) {
        Composite row = new Composite(bar, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(6, 2)
                .spacing(16, 0)
                .applyTo(row);
        error = new Button(row, SWT.CHECK);
        error.setText("Drop error");
        error.setToolTipText("Simulates the machine's error: each run may get a drop more or fewer");
        error.setSelection(page.session()
                .jobSetup()
                .map(job -> job.settings().flag("drop-error"))
                .orElse(false));
        error.addListener(SWT.Selection, event -> page.reload());
        Label summary = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(summary);
        page.listen(
                row,
                () -> summary.setText(page.pictures().stream()
                        .filter(RunsPicture.class::isInstance)
                        .map(picture -> ((RunsPicture) picture).summary())
                        .collect(Collectors.joining())));
    }

    @Override
    public Loader loader(LayerPage page) {
        boolean withError = error.getSelection();
        return (design, job, work) -> {
            Setup setup = Setup.of(job.represent(design, work), job.settings(), work);
            LayerSlicer slicer = new LayerSlicer(setup);
            Encoder encoder = new Encoder(setup);
            return LayerStack.of(setup.grid(), (layer, step) -> {
                Slices slices = slicer.slice(layer);
                return List.of(
                        material(setup, slices),
                        geometry(setup, slices),
                        print(setup, encoder.encode(slices), withError));
            });
        };
    }

    private static LayerPicture material(Setup setup, Slices slices) {
        Drops drops = new Drops(slices.material().columns(), slices.material().rows());
        System.arraycopy(slices.material().voxels(), 0, drops.voxels(), 0, drops.voxels().length);
        return LayerPicture.ofDrops(
                "Material slice", setup.ditherGrid(), drops, setup.design().materials());
    }

    private static LayerPicture geometry(Setup setup, Slices slices) {
        RunsPicture picture = new RunsPicture("Geometric slice", "", setup.grid(), SEGMENTS);
        for (int row = 0; row < slices.geometry().size(); row++) {
            for (Segment segment : slices.geometry().get(row)) {
                picture.print(0, row, segment.from(), segment.to(), 0);
            }
        }
        return picture;
    }

    private static LayerPicture print(Setup setup, Encoder.Encoded encoded, boolean withError) {
        Tally tally = encoded.tally();
        String summary = "This layer: " + tally.passes() + " passes, " + tally.loads() + " pattern loads, "
                + tally.segments() + " segments, about " + Durations.words(tally.seconds(setup.settings()));
        RunsPicture picture = new RunsPicture(
                "Simulated print", summary, setup.grid(), setup.design().materials());
        new Simulator(encoded.file()).run(picture, withError);
        return picture;
    }
}
