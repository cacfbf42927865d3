<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.machines">
    <machine id="alpha" name="Multi-nozzle binder jet" class="org.ombre.machines.alpha.internal.Alpha"
        description="Passes, pattern loads and run lengths for a continuous-jet head, after MIT's alpha machine.">
      <include set="layer"/>
      <override key="layer" default="0.17" min="0.00001" max=""/>
      <include set="voxels" keys="pitch-x,pitch-y"/>
      <override key="pitch-x" default="0.01" help="The width of a PEL along the fast axis."/>
      <override key="pitch-y" default="0.202"
          help="The distance between raster lines, and between the nozzles of one material."/>
      <setting key="run" group="Voxels" label="Shortest run" type="integer" default="3" min="1" max="64"
          help="The PELs from one drop to the next. No run and no gap is shorter."/>
      <setting key="nozzles" group="Head" type="integer" default="8" min="2" max="128"
          help="The nozzles of the head. Materials get them in pairs."/>
      <setting key="patterns" group="Head" label="Pattern memory" type="integer" default="8" min="1" max="128"
          help="How many patterns a nozzle holds."/>
      <include set="voxels" keys="ditherer"/>
      <override key="ditherer" default="volume-matrix"/>
      <setting key="boundary" group="Outline" type="choice" choices="full,added,none" default="full" bars="none"
          help="Where a mix has void on a layer's outline: print it at full concentration, add a few drops, or leave it."/>
      <setting key="edge-gap" group="Outline" label="Longest gap in an edge" type="number" unit="mm" default="0.09" min="0"
          help="With boundary=added: a drop is added wherever the outline would go dry for longer."/>
      <setting key="deflection" group="Outline" type="boolean" default="true"
          help="Steers the edge drops sideways onto the outline."/>
      <setting key="drop-error" group="Head" label="Simulate the drop error" type="boolean" default="false"
          help="In simulation, each run gets a drop more or fewer at random. The files do not change."/>
      <setting key="speed" group="Time estimate" type="number" unit="mm/s" default="1200" min="0.001"
          help="The speed of a pass, for the time estimate."/>
      <setting key="turn-time" group="Time estimate" type="number" unit="s" default="0.5" min="0"
          help="The time between passes, for the estimate."/>
      <setting key="load-time" group="Time estimate" type="number" unit="s" default="0.1" min="0"
          help="The time to load one pattern, for the estimate."/>
      <setting key="spread-time" group="Time estimate" type="number" unit="s" default="15" min="0"
          help="The time to spread a layer of powder, for the estimate."/>
    </machine>
  </extension>
</plugin>
