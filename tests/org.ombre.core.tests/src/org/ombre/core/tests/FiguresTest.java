package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.io.Figures;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "volume_mm3, Volume, 6 mm³",
        "hopper_0_g_cm3, Hopper 0, 6 g/cm³",
        "powder_g, Powder, 6 g",
        "pattern_loads, Pattern loads, 6",
        "s, S, 6"
    })
    void aKeysEndingBecomesTheUnit(String key, String label, String value) {
        assertEquals(label, Figures.label(key));
        assertEquals(value, Figures.value(key, 6));
    }
}
