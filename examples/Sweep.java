import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Design;
import org.ombre.model.Stop;

/**
 * Moves a design's last stop through several depths, builds each, and prints how much of the first material it takes.
 *
 * <pre>ombre script examples/Sweep.java examples/tube.fgm sweep</pre>
 */
public final class Sweep {
    private Sweep() {}

    public static void main(String[] arguments) {
        Design design = DesignFiles.load(Path.of(arguments[0]));
        List<Stop> stops = design.getParts().get(0).getComposition().getStops();
        JobSetup draft = JobSetup.of(design, "bitplanes", Map.of("layer", "0.2", "pitch-x", "0.1", "pitch-y", "0.1"));
        System.out.println("depth_mm,volume_mm3");
        for (int depth = 1; depth <= 5; depth += 2) {
            stops.get(stops.size() - 1).setPosition(depth);
            GradedDesign graded = GradedDesign.of(design, Work.silent());
            JobReport job =
                    Builds.run(graded, draft, new BuildOptions(Path.of(arguments[1], "depth-" + depth)), Work.silent());
            System.out.printf(
                    Locale.ROOT, "%d,%.0f%n", depth, job.materials().get(0).volume());
        }
    }
}
