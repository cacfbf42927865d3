package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.InputException;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.job.Machine;
import org.ombre.testing.Cli;
import org.ombre.testing.ThirdParty;

class SharedSettingsTest {
    private static final String PLUGIN = """
            <?eclipse version="3.4"?>
            <plugin>
              <extension point="org.ombre.core.settings">
                <set id="com.example.chamber" group="Chamber">
                  <setting key="oxygen" type="number" unit="ppm" default="100" min="0" help="The most."/>
                  <include set="laser" keys="power"/>
                </set>
                <set id="com.example.loop" group="Loop"><include set="com.example.loop"/></set>
              </extension>
              <extension point="org.ombre.core.machines">
                <machine id="mine" name="Mine" description="A third party's." class="com.example.Mine">%s</machine>
              </extension>
            </plugin>
            """;

    @AfterEach
    void withdraw() {
        ThirdParty.withdraw(getClass());
    }

    @Test
    void aThirdPartyIncludesSetsAndOverridesForItselfAlone() {
        Contribution<Machine> mine = machine("""
                <include set="layer"/>
                <override key="layer" default="0.04" max="" help="Thin."/>
                <include set="com.example.chamber"/>
                <include set="templates" keys="end-code"/>
                <override key="end-code">M5
                  M30</override>
                """);

        List<SettingSpec> specs = mine.settingSpecs().subList(0, 4);
        assertEquals(
                List.of("layer Layers 0.04", "oxygen Chamber 100", "power Laser 500", "end-code Machine code M5\nM30"),
                specs.stream()
                        .map(spec -> spec.key() + " " + spec.group() + " " + spec.defaultValue())
                        .toList());
        assertEquals(
                "Thin. at least 0.01 mm",
                specs.get(0).help() + " " + specs.get(0).range());
        assertEquals(
                0.2,
                ExtensionPoint.MACHINES
                        .get("mixing-extruder")
                        .settings(Map.of())
                        .number("layer"));
    }

    @Test
    void aDeclarationWithoutGroupsStillWorks() {
        Contribution<Machine> mine = machine("<setting key='layer' type='number' default='0.3' help='High.'/>");

        assertEquals(0.3, mine.settings(Map.of()).number("layer"));
        assertEquals(
                List.of("General", "Composition", "Design rules"),
                List.copyOf(SettingSpec.byGroup(mine.settingSpecs()).keySet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    <include set='lair'/>                                   | no set of settings 'lair'
                    <include set='bed' keys='pillow'/>                      | the set 'bed' has no setting 'pillow'
                    <include set='layer'/><override key='bed' default='1'/> | 'bed' to override
                    <include set='layer'/><override key='layer' unit='in'/> | must not change its type or unit
                    <include set='com.example.loop'/>                       | includes itself
                    """)
    void aWrongDeclarationNamesItsPluginAndItsFault(String declaration, String fault) {
        String message = assertThrows(InputException.class, machine(declaration)::settingSpecs)
                .getMessage();

        assertTrue(message.contains(fault) && message.contains("org.ombre.cli.tests"), message);
    }

    @Test
    void everySettingOfOurMachinesNamesItsGroup() {
        for (Contribution<Machine> machine : ExtensionPoint.MACHINES.all()) {
            Map<String, List<SettingSpec>> groups = SettingSpec.byGroup(machine.settingSpecs(Map.of()));
            boolean isOurs = machine.plugin().startsWith("org.ombre.machines.");
            assertFalse(groups.containsKey("") || isOurs && groups.containsKey("General"), machine.toString());
        }
    }

    @Test
    void listPutsEachGroupInOnePlace() {
        String listed = Cli.succeed("list", "wire-laser").out();

        // The bed's settings are declared apart, with the wire's between them.
        assertTrue(
                listed.matches("(?s).*\n    Bed\\R +bed=[^\n]*\n[^\n]*\n +place=[^\n]*\n[^\n]*\n +shift=.*"), listed);
    }

    private Contribution<Machine> machine(String settings) {
        ThirdParty.contribute(getClass(), PLUGIN.replace("%s", settings));
        return ExtensionPoint.MACHINES.get("mine");
    }
}
