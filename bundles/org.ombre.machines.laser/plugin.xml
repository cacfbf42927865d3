<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.settings">
    <set id="org.ombre.machines.laser.hatch" group="Hatch and contours">
      <setting key="hatch" label="Hatch spacing" type="number" unit="mm" default="0.1" min="0.001" max="100"
          help="Between neighbouring hatch lines and contour passes."/>
      <setting key="angle" type="number" unit="degrees" default="0" min="-360" max="360"
          help="Of the hatch in the first layer, counter-clockwise from x."/>
      <setting key="turn" type="number" unit="degrees" default="67" min="-360" max="360"
          help="Added to the angle in each layer."/>
      <setting key="cross-hatch" type="boolean" default="false" help="Hatches each layer again, at a right angle."/>
      <setting key="skin-layers" type="integer" default="0" min="0" max="100"
          help="How many layers under an up-facing or over a down-facing surface get the finer hatch."/>
      <setting key="skin-hatch" type="number" unit="mm" min="0.001" max="100"
          help="The spacing in skins. Empty gives half the hatch spacing."/>
      <setting key="contours" label="Contour passes" type="integer" default="1" min="0" max="100"
          help="Passes along the outline."/>
      <setting key="offset" label="Beam offset" type="number" unit="mm" default="0" min="-10" max="50"
          help="Moves all paths in from the surface."/>
      <setting key="chord" label="Chord tolerance" type="number" unit="mm" default="0.001" min="1e-06" max="1"
          help="How far contours and offsets, which are straight segments, may be from the curves."/>
    </set>
  </extension>
  <extension point="org.ombre.core.machines">
    <machine id="laser-hatch" name="Laser hatch" class="org.ombre.machines.laser.internal.LaserHatch"
        description="Hatch vectors and contours of exact sections in ASCII CLI, with a power and a speed for each band.">
      <include set="layer"/>
      <override key="layer" default="0.1" min="0.001"/>
      <include set="levels"/>
      <include set="org.ombre.machines.laser.hatch"/>
      <include set="mix-step"/>
      <include set="overhang"/>
      <include set="bed"/>
      <override key="bed" default="250,250,300" help="The build volume."/>
      <override key="place" choices="substrate,keep,move" default="substrate"
          help="Puts the job's bottom at z = 0 and keeps x and y; keeps all of the design's coordinates; or moves the job onto the bed."/>
      <override key="shift" help="From design to machine coordinates, instead of what 'place' would choose."/>
      <setting key="power" group="Laser" type="numbers" unit="W" default="200,280" min="0" max="100000"
          help="One number, one for each material, or a curve from the first material to the last."/>
      <setting key="speed" group="Laser" type="numbers" unit="mm/s" default="1000,800" min="0.1" max="100000"
          help="Of the beam, given as the power is."/>
    </machine>
    <machine id="wire-laser" name="Laser and wire" class="org.ombre.machines.laser.internal.WireLaser"
        description="G-code for wire that melts under a laser, over an x-y-z table; a graded design takes a wire for each material.">
      <include set="layer"/>
      <override key="layer" default="0.3" min="0.001"/>
      <include set="levels"/>
      <include set="org.ombre.machines.laser.hatch"/>
      <override key="hatch" default="0.8"/>
      <override key="turn" default="90"/>
      <override key="contours" default="0"/>
      <include set="mix-step"/>
      <include set="overhang"/>
      <include set="bed" keys="bed"/>
      <override key="bed" default="500,500,500" help="The build volume."/>
      <setting key="fit-beads" group="Wire" type="boolean" default="true"
          help="Feeds a bead that runs along an edge up to half less or more wire, to fit the room that it has."/>
      <setting key="wire" group="Wire" label="Wire diameter" type="number" unit="mm" default="0.6" min="0.01" max="20"
          help="The diameter of the wire."/>
      <setting key="wires" group="Wire" type="integer" default="4" min="1" max="16"
          help="The wires that can feed the pool at once. A design uses one for each material."/>
      <include set="laser" keys="power"/>
      <override key="power" default="400"/>
      <include set="speeds" keys="speed,travel-speed"/>
      <override key="speed" default="8" help="Of the table, while depositing."/>
      <override key="travel-speed" default="100" help="Between beads, for the estimate of time."/>
      <include set="laser" keys="clearance"/>
      <override key="clearance" max="500" help="How far above the layer the head travels between beads."/>
      <include set="bed" keys="place,shift"/>
      <override key="place" choices="substrate,keep,move" default="substrate"
          help="Puts the job's bottom at z = 0 and keeps x and y; keeps all of the design's coordinates; or moves the job onto the bed."/>
      <override key="shift" help="From design to machine coordinates, instead of what 'place' would choose."/>
      <include set="templates"/>
      <override key="laser-off-code" help="Ends a bead, after the wire has stopped."/>
      <setting key="wire-on-code" group="Machine code" type="lines" default="M62 P0"
          help="Starts the wires, after the laser."/>
      <setting key="wire-off-code" group="Machine code" type="lines" default="M65 P0" help="Stops the wires."/>
      <setting key="feed-code" group="Machine code" type="lines" default="M67 E{wire} Q{feed}"
          help="Sets a feed as the next move starts. It may use {wire}, from 0, and {feed}, in mm/min."/>
    </machine>
  </extension>
</plugin>
