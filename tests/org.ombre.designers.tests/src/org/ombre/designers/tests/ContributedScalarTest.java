package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.designers.tests.Bench.RAMP;
import static org.ombre.designers.tests.Bench.assertFollows;
import static org.ombre.designers.tests.Bench.ramp;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.design.ScalarInput;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.field.Interval;
import org.ombre.core.field.ScalarField;
import org.ombre.core.scalar.StopScale;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.ModelFactory;
import org.ombre.testing.Cli;
import org.ombre.testing.ThirdParty;

/** What third parties declare: a kind of scalar serves every designer, and a designer from release 1.1 needs no new attribute. */
class ContributedScalarTest extends OnBench {
    private static final String DECLARATIONS = """
            <plugin>
              <extension point="org.ombre.core.scalars">
                <scalar id="heat" name="Heat" description="Rises along x." stopKind="value" stopLabel="Depth" stopUnit="mm" class="%1$s">
                  <setting key="radius" type="choice" choices="low,high" default="low" help="A key that other kinds have as a number."/>
                </scalar>
                <scalar id="clash" name="Clash" description="Has a key of the mask's." class="%1$s">
                  <setting key="radius" type="text" help="As above."/>
                  <setting key="level" type="text" help="Its own."/>
                </scalar>
                <scalar id="faulty" name="Faulty" description="A bad type." class="%1$s"><setting key="k" type="bogus"/></scalar>
              </extension>
              <extension point="org.ombre.core.designers">
                <designer id="old-depth" name="Old" description="" uses="stops" stopLabel="Depth" stopUnit="mm" class="x.Y"/>
                <designer id="old-turn" name="Old" description="" uses="stops" stopLabel="Turn" stopUnit="deg" class="x.Y"/>
                <designer id="axial" name="Axial" description="" uses="stops" stopKind="coordinate" stopUnit="mm" class="x.Y">
                  <setting key="along" type="choice" choices="x,y,z" default="y" help="The axis."/>
                </designer>
                <designer id="tiefe" name="Tiefe" description="" uses="stops" stopKind="depth" stopLabel="Tiefe" stopUnit="mm" class="x.Y"/>
                <designer id="labelled" name="Labelled" description="" uses="stops" scalar="heat" class="x.Y"/>
              </extension>
            </plugin>
            """.replace("%1$s", Heat.class.getName());

    /** Has no more than a value at each point. */
    public static final class Heat implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            double rate = input.settings().text("radius").equals("high") ? 0.5 : 0.25;
            return (x, y, z) -> rate * x;
        }
    }

    @BeforeAll
    static void contribute() {
        ThirdParty.contribute(ContributedScalarTest.class, DECLARATIONS);
    }

    @AfterAll
    static void withdraw() {
        ThirdParty.withdraw(ContributedScalarTest.class);
    }

    @Test
    void aKindDrivesStopsAPropertyAndAMaskWithNoChangeToThem() {
        assertFollows(bench.onBlock("--grade heat" + RAMP), EXACT, (x, y, z) -> ramp(x / 4));
        assertFollows(
                bench.onBlock(
                        "--property A:hardness=9 --property B:hardness=3 --grade property --set by=heat --set radius=high --set at=0,10"),
                FITTED,
                (x, y, z) -> ramp(x / 2));
        assertFollows(
                bench.onBlock(Bench.A + " --scalar t=clash --mask t<5 --mask-edge 10"),
                EXACT,
                (x, y, z) -> ramp(x / 4));
        assertTrue(Cli.succeed("list", "scalars").out().contains("Rises along x."));
    }

    @Test
    void aFaultyKindIsNamedWhereItIsUsed() {
        Cli result = bench.run(bench.block(), Bench.A + " --scalar t=faulty");
        assertEquals(2, result.exitCode());
        assertTrue(result.err().contains("scalar 'faulty' of the plug-in"), result.err());
    }

    /** On a part of 40 × 30 × 20 mm, whose diagonal is 54 mm. */
    @ParameterizedTest
    @CsvSource({
        "old-depth, -Infinity, 18",
        "old-turn, -Infinity, 360",
        "axial, -Infinity, 30",
        "tiefe, 0, 5",
        "labelled, -Infinity, 1"
    })
    void theDeclaredKindOfStopCountsAndElseTheUnit(String designer, double least, double usualEnd) {
        Composition composition = ModelFactory.eINSTANCE.createComposition();
        composition.setDesigner(designer);
        StopScale scale = StopScale.of(composition);
        assertEquals(least, scale.least());
        assertEquals(new Interval(0, usualEnd), scale.usualRange(new Box(0, 0, 0, 40, 30, 20)));
    }
}
