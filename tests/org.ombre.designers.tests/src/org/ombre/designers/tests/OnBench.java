package org.ombre.designers.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that make designs. */
abstract class OnBench {
    /** For closed forms that the product meets to rounding; STL has single precision. */
    static final double EXACT = 1e-5;
    /** For curves that the product follows by straight pieces. */
    static final double FITTED = 5e-4;

    Bench bench = new Bench(Path.of(""));

    @BeforeEach
    void makeBench(@TempDir Path folder) {
        bench = new Bench(folder);
    }
}
