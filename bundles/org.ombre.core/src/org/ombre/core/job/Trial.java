package org.ombre.core.job;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.RuleException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.field.Grid;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.TemporaryFolder;
import org.ombre.core.raster.RasterMachine;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.Verification;

/**
 * Foresees what verification will fail, by building in a temporary folder and verifying that. No rule about sizes could
 * tell as much: whether beads tile a section, or a lag lets a mix through, depends on the paths themselves.
 *
 * <p>A small job is tried whole, so its findings are certain. Of a larger one, {@link TrialLayers} picks a sample.
 */
final class Trial {
    /** The largest jobs that are tried whole, in voxels and in pieces of a machine's resolution. Either takes seconds. */
    private static final double VOXELS = 150e6;

    private static final double PIECES = 1e6;

    private static final int PROBES = 4;

    /** A trial is never resumed, merged or matched with a design, so any fingerprint will do. */
    private static final String FINGERPRINT = "trial";

    private final GradedDesign design;
    private final JobSetup setup;
    private final Work work;
    private final GradedDesign represented;

    private Trial(GradedDesign design, JobSetup setup, Work work) {
        this.design = design;
        this.setup = setup;
        this.work = work;
        represented = setup.represent(design, work);
    }

    static List<Finding> findings(GradedDesign design, JobSetup setup, Work work) {
        try {
            return new Trial(design, setup, work.reportingTo(problem -> {})).run();
        } catch (InputException | RuleException e) {
            return List.of(new Finding(Forecast.RULE, Problem.warning("a trial build failed: " + e.getMessage())));
        }
    }

    private List<Finding> run() {
        double affordable = setup.machine().apply(this::affordableShare);
        if (affordable >= 1) {
            return whole();
        }
        Optional<TrialLayers> layers = probe().map(probe -> new TrialLayers(design, probe, affordable));
        if (layers.isPresent() && layers.get().areMostOfTheJob()) {
            return whole();
        }
        return layers.map(chosen -> Forecast.estimated(attempts(chosen.typical()), attempts(chosen.critical()), chosen))
                .orElse(List.of());
    }

    private List<Finding> whole() {
        return attempt(null).map(Forecast::certain).orElse(List.of());
    }

    /** One layer tells how many there are, and over how many the machine's deposit is averaged. */
    private Optional<Verification> probe() {
        double layers = design.bounds().size(2) / setup.settings().number(Machine.LAYER);
        return IntStream.range(0, PROBES)
                .map(probe -> (int) (layers * probe / PROBES))
                .mapToObj(layer -> sample(new LayerRange(layer, layer)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Of the whole job. */
    private double affordableShare(Machine machine) {
        if (machine instanceof RasterMachine raster) {
            Grid grid = raster.grid(design, setup.settings());
            return VOXELS / grid.columns() / grid.rows() / grid.layers();
        }
        Resolution piece = machine.resolution(setup.settings());
        double volume = design.parts().stream()
                .mapToDouble(part -> part.shape().volume())
                .sum();
        return PIECES * piece.x() * piece.y() * piece.z() / volume;
    }

    private List<Verification> attempts(List<LayerRange> ranges) {
        return ranges.stream().map(this::sample).flatMap(Optional::stream).toList();
    }

    /** A machine refuses a range that holds nothing to deposit, as in the void between two parts. */
    private Optional<Verification> sample(LayerRange range) {
        try {
            return attempt(range);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Empty if the machine cannot read its files back. Then there is no verification to foresee. */
    private Optional<Verification> attempt(@Nullable LayerRange range) {
        try (TemporaryFolder scratch = new TemporaryFolder("ombre-trial")) {
            BuildOptions options = new BuildOptions(scratch.path(), range, true);
            try (JobFolder folder = new JobFolder(scratch.path())) {
                Builds.write(
                        new Build(represented, setup, options, folder, FINGERPRINT, FINGERPRINT, work), setup, folder);
            } catch (IOException e) {
                throw FileErrors.writing(scratch.path(), e);
            }
            try {
                return Optional.of(Verification.ofFresh(design, scratch.path(), work));
            } catch (InputException e) {
                return Optional.empty();
            }
        }
    }
}
