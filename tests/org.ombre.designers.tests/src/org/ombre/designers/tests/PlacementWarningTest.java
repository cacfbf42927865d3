package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.model.Placement;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class PlacementWarningTest extends OnBench {
    @Test
    void eachPadThatLeftItsStopsBehindIsNamed() {
        List<String> warnings = warnings(DesignFiles.load(Examples.root().resolve("tests/cases/designs/ten_pads.fgm")));
        assertEquals(
                Stream.of(1, 2, 3, 4, 6, 7, 8, 9)
                        .map(pad -> "part 'v" + pad + "'")
                        .toList(),
                warnings.stream()
                        .map(text -> text.substring(0, text.indexOf(':')))
                        .toList());
        assertTrue(warnings.get(0).contains("ombre place"), warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1; --grade x --stop 0=1:0 --stop 10=0:1",
                "1; --grade point --set origin=5,5,5 --stop 0=1:0 --stop 10=0:1",
                "1; --grade radial --set origin=20,15,0 --stop 0=1:0 --stop 10=0:1",
                "1; --formula A=max(0,1-x/40)",
                "1; --grade mask --set by=x --set level=20|--mix 1:0|--grade z --stop 0=1:0 --stop 20=0:1",
                "1; --grade region --set radius=8|--mix 1:0|--grade x --stop 0=1:0 --stop 40=0:1",
                "0; --grade z --stop 0=1:0 --stop 10=0:1",
                "0; --grade surface --stop 0=1:0 --stop 0.01=0:1",
                "0; --grade x --stop 0=1:0 --stop 101=0:1",
                "0; --grade x --stop 100=1:0 --stop 140=0:1",
                "0; --grade x --stop 500=1:0 --stop 600=0:1",
                "0; --grade x --stop 0=1:1 --stop 10=1:1",
                "0; --mix 1:1"
            })
    void aMoveIsBlamedOnlyIfItTakesThePartOffItsGrading(int expected, String grading) {
        String[] pieces = grading.split("\\|");
        Design design = bench.onBlock(
                        pieces[0],
                        Stream.of(pieces)
                                .skip(1)
                                .flatMap(child -> Stream.of("--child", child))
                                .toArray())
                .source();
        place(design.getParts().get(0), placement -> placement.setX(100));
        assertEquals(expected, warnings(design).size(), warnings(design).toString());
    }

    @Test
    void aScaleCanLeaveAPartTooThinForItsDepths() {
        Design design =
                bench.onBlock("--grade surface --stop 3=1:0 --stop 6=0:1").source();
        place(design.getParts().get(0), placement -> placement.setScale(0.1));
        assertEquals(1, warnings(design).size());
    }

    @Test
    void aHelperThatIsMovedAwayIsNamed() {
        Design design = bench.onBlock("--grade body" + Bench.RAMP, "--body", bench.stl("core", Meshes.cube(5)))
                .source();
        Part helper =
                design.getParts().stream().filter(Part::isHelper).findFirst().orElseThrow();
        place(helper, placement -> placement.setZ(100));
        assertTrue(warnings(design).get(0).contains("the placement of part 'core'"));
    }

    private static void place(Part part, Consumer<Placement> change) {
        part.setPlacement(ModelFactory.eINSTANCE.createPlacement());
        change.accept(part.getPlacement());
    }

    private static List<String> warnings(Design design) {
        List<String> warnings = new ArrayList<>();
        GradedDesign.of(design, Work.silent().reportingTo(problem -> warnings.add(problem.message())));
        return warnings.stream().filter(text -> text.contains("placement")).toList();
    }
}
