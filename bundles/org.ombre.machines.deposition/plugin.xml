<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.settings">
    <set id="org.ombre.machines.deposition.filament" group="Filament">
      <setting key="firmware" group="Machine code" type="choice" choices="marlin,reprap" default="marlin"
          help="Marlin, or RepRapFirmware."/>
      <setting key="filament" label="Filament diameter" type="number" unit="mm" default="1.75" min="0.1" max="20"
          help="The diameter of the filament."/>
      <setting key="temperature" type="numbers" unit="°C" default="210" min="0" max="600"
          help="Of the nozzle: one for all materials, or one each."/>
      <setting key="bed-temperature" type="number" unit="°C" default="60" min="0" max="250"
          help="0 leaves the bed cold."/>
      <setting key="fan" type="number" unit="%" default="100" min="0" max="100"
          help="The cooling fan, from the second layer on."/>
      <setting key="first-layer-speed" group="Speeds" type="number" unit="mm/s" default="20" min="0.1" max="2000"
          help="The greatest speed while depositing the first layer."/>
      <setting key="acceleration" group="Speeds" type="number" unit="mm/s²" default="1000" min="1" max="100000"
          help="Of the machine, for the estimate of time."/>
      <setting key="retraction" type="number" unit="mm" default="1" min="0" max="50"
          help="The filament drawn back for a long travel."/>
      <setting key="retraction-speed" type="number" unit="mm/s" default="35" min="0.1" max="500"
          help="Of the filament."/>
      <setting key="lift" type="number" unit="mm" default="0" min="0" max="20"
          help="How far the nozzle rises for a long travel."/>
      <setting key="prime" group="Priming" type="number" unit="mm³" default="40" min="0" max="10000"
          help="Extruded at the purge position before the first bead, beyond any dead volume."/>
      <setting key="purge-x" group="Priming" label="Purge position x" type="number" unit="mm" min="-1000" max="5000"
          help="Where to prime and purge, in machine coordinates: best over a bucket. By default a clear corner of the bed."/>
      <setting key="purge-y" group="Priming" label="Purge position y" type="number" unit="mm" min="-1000" max="5000"
          help="The y of that position."/>
      <setting key="levelling" group="Bed" when="firmware=marlin" label="Bed levelling" type="boolean" default="true"
          help="Switches the stored bed levelling on again after homing, with M420 S1."/>
    </set>
  </extension>
  <extension point="org.ombre.core.machines">
    <machine id="cli" name="Common Layer Interface" class="org.ombre.machines.deposition.internal.CliMachine"
        description="Sub-regions of constant mix as closed contours, with a table of the mixes.">
      <include set="layer"/>
      <override key="layer" min="0.001"/>
      <setting key="dialect" group="Files" type="choice" choices="standard,graded" default="standard"
          help="What other programs read, or the graded form with contour order and colours."/>
      <setting key="format" group="Files" type="choice" choices="ascii,binary" default="ascii"
          help="The encoding of the geometry."/>
      <setting key="split" group="Files" when="dialect=standard" label="A file for each mix" type="boolean" default="false"
          help="For the standard dialect: one file for each mix, for readers that take one label only."/>
      <setting key="method" group="Sub-regions" type="choice" choices="level,offset,radial" default="level"
          help="Borders along the field's level lines, along offsets of the outline, or at even steps on radial lines."/>
      <setting key="count" group="Sub-regions" label="Sub-regions" type="integer" default="0" min="0" max="1000"
          help="The number of sub-regions across a family; 0 makes each about a nozzle wide."/>
      <setting key="nozzle" group="Sub-regions" label="Nozzle diameter" type="number" unit="mm" default="0.4" min="0.01" max="100"
          help="The least width of a sub-region."/>
      <setting key="cells" group="Sub-regions" when="method=offset,radial" type="integer" default="0" min="0" max="1000"
          help="For offset and radial: the cells around each ring; 0 makes 36 where the mix varies around it."/>
      <setting key="speed" group="Time estimate" type="number" unit="mm/s" default="40" min="0.1" max="20000"
          help="Of the nozzle, for the estimate of time."/>
      <include set="overhang"/>
      <include set="bed" keys="place,shift"/>
      <override key="place" choices="substrate,keep" default="substrate"
          help="Puts the job's bottom at z = 0 and keeps x and y, or keeps all of the design's coordinates."/>
      <override key="shift" help="From design to machine coordinates, instead of what 'place' would choose."/>
    </machine>
    <machine id="mixing-extruder" name="Mixing extruder" class="org.ombre.machines.deposition.internal.MixingExtruder"
        description="G-code for several filaments that melt into one nozzle, on Marlin or RepRapFirmware.">
      <include set="layer"/>
      <include set="beads"/>
      <include set="mix-step"/>
      <include set="speeds"/>
      <include set="overhang"/>
      <setting key="inputs" group="Mixing" type="integer" min="2" max="12"
          help="The filaments that the hot end has, used or not. RepRapFirmware needs the exact number."/>
      <setting key="dead-volume" group="Mixing" type="number" unit="mm³" default="30" min="0" max="5000"
          help="What is extruded, on average, between commanding a mix and its arrival."/>
      <setting key="smear" group="Mixing" type="number" unit="mm³" default="2" min="0" max="5000"
          help="What is extruded while a change goes 63% of its way."/>
      <include set="lag"/>
      <setting key="purge-step" group="Mixing" type="number" default="0.3" min="0.01" max="1"
          help="A larger change of mix between beads is purged; 1 never purges."/>
      <include set="org.ombre.machines.deposition.filament" keys="firmware,filament,temperature,bed-temperature,fan,first-layer-speed,acceleration,retraction,retraction-speed,lift,prime,purge-x,purge-y"/>
      <include set="bed"/>
      <include set="org.ombre.machines.deposition.filament" keys="levelling"/>
      <include set="templates" keys="start-code,layer-code,end-code"/>
      <override key="start-code" default="M140 S{bed-temperature}&#10;M104 S{temperature}&#10;G28&#10;M190 S{bed-temperature}&#10;M109 S{temperature}"
          help="Opens the job. It may use {temperature} and {bed-temperature}."/>
      <override key="end-code" default="M104 S0&#10;M140 S0&#10;M107&#10;M84"/>
    </machine>
    <machine id="tool-changer" name="Tool changer" class="org.ombre.machines.deposition.internal.ToolChanger"
        description="G-code for one material a nozzle; beads of different materials take turns to approach a mix.">
      <include set="layer"/>
      <include set="beads"/>
      <include set="mix-step"/>
      <include set="speeds"/>
      <include set="overhang"/>
      <setting key="tools" group="Tools" type="integer" default="5" min="1" max="50"
          help="The nozzles that the machine has."/>
      <setting key="switch-time" group="Tools" type="number" unit="s" default="8" min="0" max="3600"
          help="Of one change of tool, for the estimate of time."/>
      <setting key="switch-prime" group="Priming" label="Prime after a change" type="number" unit="mm³" default="3" min="0" max="10000"
          help="Extruded at the purge position by each tool that is taken, to make up for what it oozed."/>
      <setting key="wipe" group="Priming" type="number" unit="mm" default="10" min="0" max="100"
          help="The length of the strokes after priming, along x from the purge position, where a brush belongs."/>
      <setting key="standby-temperature" group="Tools" type="numbers" unit="°C" min="0" max="600"
          help="Of a parked nozzle: one for all, or one each. By default 40 °C under its temperature."/>
      <setting key="preheat-time" group="Tools" type="number" unit="s" default="15" min="0" max="600"
          help="How long before its turn a parked nozzle is heated again."/>
      <include set="org.ombre.machines.deposition.filament" keys="firmware,filament,temperature,bed-temperature,fan,first-layer-speed,acceleration,retraction,retraction-speed,lift,prime,purge-x,purge-y"/>
      <include set="bed"/>
      <override key="bed" default="360,360,360"/>
      <include set="org.ombre.machines.deposition.filament" keys="levelling"/>
      <include set="templates" keys="start-code,layer-code,end-code"/>
      <override key="start-code" default="M140 S{bed-temperature}&#10;G28&#10;M190 S{bed-temperature}"
          help="Opens the job. It may use {temperature} and {bed-temperature}."/>
      <override key="end-code" default="M140 S0&#10;M107&#10;M84"/>
      <setting key="heat-code" group="Machine code" type="lines" default="M104 T{tool} S{temperature}"
          help="Sets a nozzle's temperature without waiting, and with 0 at the end. It may use {tool} and {temperature}."/>
      <setting key="switch-code" group="Machine code" type="lines" default="T{tool}&#10;M109 S{temperature}"
          help="Changes the tool. It may use {tool} and {temperature}."/>
      <setting key="park-code" group="Machine code" type="lines"
          help="Puts the last tool away. By default T-1 on RepRapFirmware, and P0 S1, as on the Prusa XL, on Marlin."/>
    </machine>
    <machine id="powder-ded" name="Powder DED" class="org.ombre.machines.deposition.internal.PowderDed"
        description="RS274 for directed energy deposition with a powder hopper for each material.">
      <include set="layer"/>
      <override key="layer" default="0.5"/>
      <include set="beads"/>
      <override key="width" default="1"/>
      <override key="perimeters" default="1"/>
      <include set="mix-step"/>
      <include set="speeds" keys="speed,travel-speed"/>
      <override key="speed" default="10"/>
      <override key="travel-speed" default="100"/>
      <include set="overhang"/>
      <setting key="hoppers" group="Powder" type="integer" default="4" min="1" max="64"
          help="The hoppers that the machine has."/>
      <include set="laser" keys="power"/>
      <setting key="efficiency" group="Powder" type="number" default="0.6" min="0.01" max="1"
          help="The share of the powder that the melt pool catches."/>
      <setting key="density" group="Powder" label="Default density" type="number" unit="g/cm³" default="7.9" min="0.1" max="30"
          help="For a material whose density the design does not give."/>
      <setting key="delay" group="Mixing" type="numbers" unit="s" default="10" min="0" max="600"
          help="The mean time from commanding a rate to its arrival: one for all hoppers, or one each."/>
      <setting key="smear" group="Mixing" type="number" unit="s" default="0.8" min="0" max="600"
          help="The time in which a change of rate goes 63% of its way."/>
      <include set="lag"/>
      <setting key="dwell-step" group="Mixing" type="number" default="0.3" min="0.01" max="1"
          help="At a larger change of mix the laser waits for the powder; 1 never waits."/>
      <setting key="min-rate" group="Powder" label="Least rate" type="number" unit="g/min" default="0.05" min="0" max="1000"
          help="The least steady rate of a hopper. Lower rates go to this or to 0."/>
      <setting key="feeder-scale" group="Powder" type="numbers" default="1" min="1e-06" max="1000000"
          help="Feeder units for 1 g/min: one for all hoppers, or one each."/>
      <include set="bed"/>
      <override key="bed" default="500,500,500"/>
      <override key="place" choices="substrate,keep,move" default="substrate"
          help="Puts the bottom at z = 0 and keeps x and y; keeps all of the design's coordinates; or moves the job onto the bed."/>
      <override key="shift"
          help="From design to machine coordinates, in place of what 'substrate' or 'move' would choose."/>
      <include set="laser" keys="clearance"/>
      <include set="templates"/>
      <setting key="hopper-code" group="Machine code" type="lines" default="M67 E{hopper} Q{rate}"
          help="Sets a rate as the next move starts. It may use {hopper}, from 0, and {rate}."/>
      <setting key="hopper-now-code" group="Machine code" type="lines" default="M68 E{hopper} Q{rate}"
          help="Sets a rate at once, before a dwell. It may use {hopper} and {rate}."/>
      <setting key="dwell-code" group="Machine code" type="lines" default="G4 P{seconds}"
          help="Waits. It may use {seconds} or {milliseconds}."/>
    </machine>
  </extension>
</plugin>
