package org.ombre.machines.deposition.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;

class SteepSkinTest {
    @TempDir
    Path folder;

    /** Strokes across such a skin miss the mix by 0.2, and the tolerance is 0.15. */
    @Test
    void aBladeThatIsAllSteepSkinVerifiesOnTheMixer() {
        Path design = Cli.newDesign(
                folder, Examples.part("blade.stl"), "A,B", "--grade surface --stop 0=1:0 --stop 3=0:1".split(" "));
        Path job = folder.resolve("job");
        Cli.succeed("build", design, "-o", job, "--machine", "mixing-extruder", "--layers", "60-119");

        Cli result = Cli.run("verify", design, job);

        assertEquals(0, result.exitCode(), result.out() + result.err());
    }
}
