package org.ombre.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import org.ombre.core.InputException;
import org.ombre.gmsh.Gmsh;

/** Skips tests whose program is absent. One that is there and fails must fail its tests. */
public final class Installed {
    private Installed() {}

    public static void assumeGmsh() throws IOException {
        try {
            Gmsh.identity();
        } catch (InputException missing) {
            assumeTrue(false, missing.getMessage());
        }
    }
}
