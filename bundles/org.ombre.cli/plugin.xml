<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.ombre.cli.internal.Application"/>
    </application>
  </extension>
  <extension point="org.ombre.cli.commands">
    <command name="new" class="org.ombre.cli.internal.NewCommand"
        description="Makes a design from a part file or a primitive."/>
    <command name="place" class="org.ombre.cli.internal.PlaceCommand"
        description="Turns, moves, copies and arranges parts on the tray. Their grading goes with them."/>
    <command name="edit" class="org.ombre.cli.internal.EditCommand"
        description="Reads and changes what a design stores."/>
    <command name="info" class="org.ombre.cli.internal.InfoCommand"
        description="Describes a part file or a design."/>
    <command name="probe" class="org.ombre.cli.internal.ProbeCommand"
        description="Gives the exact composition at a point, or at a table of points."/>
    <command name="render" class="org.ombre.cli.internal.RenderCommand"
        description="Draws a section or a 3D view of a design, with a legend and a scale."/>
    <command name="check" class="org.ombre.cli.internal.CheckCommand"
        description="Checks a design against a machine's rules, and foresees what verify would fail."/>
    <command name="build" class="org.ombre.cli.internal.BuildCommand"
        description="Writes a machine's files for a design."/>
    <command name="merge" class="org.ombre.cli.internal.MergeCommand"
        description="Joins ranges that were built with --layers into one whole job."/>
    <command name="verify" class="org.ombre.cli.internal.VerifyCommand"
        description="Reads a job's machine files, and compares what they deposit with a design."/>
    <command name="bars" class="org.ombre.cli.internal.BarsCommand"
        description="Makes a design of test bars at stepped mixes, and a table for calibration."/>
    <command name="profile" class="org.ombre.cli.internal.ProfileCommand"
        description="Saves a machine's settings and rules as a file for --profile."/>
    <command name="dither" class="org.ombre.cli.internal.DitherCommand"
        description="Compares ditherers on one mix: patterns, spectra and low-frequency error."/>
    <command name="export" class="org.ombre.cli.internal.ExportCommand"
        description="Writes a design for analysis tools and other programs."/>
    <command name="store" class="org.ombre.cli.internal.StoreCommand"
        description="Saves a representation beside a design, for builds and exports to use."/>
    <command name="compare" class="org.ombre.cli.internal.CompareCommand"
        description="Measures each representation's storage and error at several accuracies."/>
    <command name="deviation" class="org.ombre.cli.internal.DeviationCommand"
        description="Reports how far a tessellation strays from a part's exact sections."/>
    <command name="list" class="org.ombre.cli.internal.ListCommand"
        description="Lists what is installed, with its settings."/>
    <command name="plugin" class="org.ombre.cli.internal.PluginCommand"
        description="Installs, lists and removes plug-ins."/>
    <command name="conform" class="org.ombre.cli.internal.ConformCommand"
        description="Tests that a machine or a ditherer keeps the promises of its extension point."/>
    <command name="script" class="org.ombre.cli.internal.ScriptCommand"
        description="Runs one Java source file against Ombre's API, with every plug-in present."/>
    <command name="ui" class="org.ombre.cli.internal.UiCommand"
        description="Opens the workbench."/>
  </extension>
</plugin>
