<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="representations" name="Representations" schema="schema/representations.exsd"/>
  <extension-point id="scalars" name="Kinds of scalar" schema="schema/scalars.exsd"/>
  <extension-point id="designers" name="Designers" schema="schema/designers.exsd"/>
  <extension-point id="ditherers" name="Ditherers" schema="schema/ditherers.exsd"/>
  <extension-point id="machines" name="Machines" schema="schema/machines.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="settings" name="Shared settings" schema="schema/settings.exsd"/>
  <extension point="org.ombre.core.settings">
    <set id="layer" group="Layers">
      <setting key="layer" label="Layer height" type="number" unit="mm" default="0.2" min="0.01" max="50"
          help="The height of a layer."/>
    </set>
    <set id="levels" group="Layers">
      <setting key="layers-from" label="Layers from" type="numbers" unit="mm"
          help="Pairs of a height and the thickness of the layers from there up, as in 5,0.05,8,0.2."/>
      <setting key="cusp" label="Cusp height" type="number" unit="mm" default="0" min="0" max="50"
          help="Thins layers on slopes, down to a quarter, to keep steps under this; 0 does not."/>
      <setting key="exact" label="Exact sections" type="boolean" default="true"
          help="Cuts the CAD model or takes the curves, where a part has them; else its triangles."/>
    </set>
    <set id="overhang" group="Layers">
      <setting key="overhang" type="number" unit="degrees" default="50" min="0" max="90"
          help="Faces that lean out further than this from the vertical get a warning."/>
    </set>
    <set id="voxels" group="Voxels">
      <setting key="pitch-x" label="Pitch in x" type="number" unit="mm" default="0.0635" min="0.00001"
          help="The width of a voxel."/>
      <setting key="pitch-y" label="Pitch in y" type="number" unit="mm" default="0.0635" min="0.00001"
          help="The depth of a voxel."/>
      <setting key="ditherer" type="ditherer" help="How fractions become drops."/>
    </set>
    <set id="flips" group="Pictures">
      <setting key="flip-x" label="Flip x" type="boolean" default="false" help="Puts the highest x in column 0."/>
      <setting key="flip-y" label="Flip y" type="boolean" default="false" help="Puts the lowest y in row 0."/>
    </set>
    <set id="beads" group="Beads">
      <setting key="width" label="Bead width" type="number" unit="mm" default="0.45" min="0.05" max="100"
          help="The nominal width of a bead."/>
      <setting key="fill" type="choice" choices="auto,concentric,lines" default="auto"
          help="Beads along the contours, crossed lines, or whichever suits the grading of each island."/>
      <setting key="perimeters" type="integer" default="2" min="1" max="100"
          help="The beads that make the wall around the fill."/>
    </set>
    <set id="mix-step" group="Mixing">
      <setting key="mix-step" type="number" default="0.05" min="0.005" max="0.5"
          help="The width of a band of mixes that are printed as one."/>
    </set>
    <set id="lag" group="Mixing">
      <setting key="lag-compensation" type="boolean" default="true"
          help="Commands each change early, so that it arrives in its place."/>
    </set>
    <set id="speeds" group="Speeds">
      <setting key="speed" type="number" unit="mm/s" default="50" min="0.1" max="2000" help="While depositing."/>
      <setting key="material-speeds" label="Speed by material" type="numbers" unit="mm/s" min="0.1" max="2000"
          help="One for each material, in place of 'speed'."/>
      <setting key="travel-speed" type="number" unit="mm/s" default="150" min="0.1" max="5000" help="Between beads."/>
    </set>
    <set id="bed" group="Bed">
      <setting key="bed" type="vector" unit="mm" default="250,250,250" min="1"
          help="The build volume, from the machine's zero."/>
      <setting key="place" type="choice" choices="move,work-offset,keep" default="move"
          help="Reaches the bed by writing the machine's coordinates; by a work offset, which not every firmware has; or not at all."/>
      <setting key="shift" type="vector" unit="mm"
          help="From design to machine coordinates; by default down onto the bed, and to its middle if the part is off it."/>
    </set>
    <set id="laser" group="Laser">
      <setting key="power" type="number" unit="W" default="500" min="0" max="100000" help="Of the laser."/>
      <setting key="clearance" type="number" unit="mm" default="2" min="0" max="200"
          help="How far above the layer the head travels."/>
    </set>
    <set id="templates" group="Machine code">
      <setting key="start-code" type="lines" default="G17 G40 G49 G80 G94" help="Opens the job. It may use {power}."/>
      <setting key="layer-code" type="lines" help="Opens each layer. It may use {layer} and {z}."/>
      <setting key="end-code" type="lines" default="M2" help="Closes the job."/>
      <setting key="laser-on-code" type="lines" default="M3 S{power}" help="It may use {power}."/>
      <setting key="laser-off-code" type="lines" default="M5" help="Ends a bead."/>
    </set>
  </extension>
</plugin>
