package org.ombre.cli.internal;

import java.nio.file.Path;
import org.joml.Vector3d;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.calibration.TestBars;
import org.ombre.core.design.Designs;
import org.ombre.core.job.MachineProfile;
import org.ombre.model.Design;
import org.ombre.model.Job;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ombre bars}. */
public final class BarsCommand extends OmbreCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "BARS.fgm",
            description = "The design to write. BARS.stl and BARS.csv go beside it.")
    Path output = UNSET;

    @Option(
            names = "--materials",
            required = true,
            paramLabel = "A,B",
            description = "Each is stepped against the last.")
    String materials = "";

    @Option(names = "--steps", paramLabel = "N", description = "The number of bars from 0 to 100%%. By default, 5.")
    int steps = 5;

    @Option(names = "--size", arity = "3", paramLabel = "MM", description = "One bar's x, y and z. By default, 30 8 4.")
    double[] size = {30, 8, 4};

    @Mixin
    JobOptions job = new JobOptions();

    @Override
    public int run(Console console) {
        Design design = Designs.create(output, Arguments.names(materials));
        Job saved = MachineProfile.of("Test bars", job.setup(design)).toJob(design);
        Path table =
                new TestBars(design.getMaterials(), steps, new Vector3d(size)).write(output, saved, console::print);
        console.print("Wrote " + output + ". Build it, enter what each bar holds in " + table
                + ", and give later builds --set calibration=" + table);
        return DONE;
    }
}
