<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.machines">
    <machine id="polyjet" name="PolyJet" preferred="true" class="org.ombre.machines.raster.internal.PolyJet"
        description="An RGBA PNG stack for GrabCAD Voxel Print, one colour a resin.">
      <include set="layer"/>
      <override key="layer" default="0.027" min="0.00001" max=""
          help="The layer height of the print mode: 0.027 for High Mix and High Speed, 0.014 for High Quality."/>
      <include set="voxels"/>
      <override key="pitch-x" default="0.042333333333333" help="The width of a voxel; the default is 600 dpi."/>
      <override key="pitch-y" default="0.084666666666667" help="The depth of a voxel; the default is 300 dpi."/>
      <setting key="high-speed" group="Printer" label="High Speed mode" type="boolean" default="false"
          help="The job is for High Speed mode, which has 3 resins instead of 6."/>
      <setting key="background" group="Pictures" type="choice" choices="black,transparent" default="black"
          help="What stands for no resin."/>
      <setting key="pad" group="Pictures" label="Pad to 30 slices" type="boolean" default="false"
          help="Adds empty slices on top of a stack with fewer than the 30 that Voxel Print needs."/>
      <include set="flips"/>
    </machine>
    <machine id="bitplanes" name="Bit planes" class="org.ombre.machines.raster.internal.Bitplanes"
        description="One TIFF or BMP for each material and layer, for inkjet drive electronics.">
      <include set="layer"/>
      <override key="layer" default="0.05" min="0.00001" max=""/>
      <include set="voxels"/>
      <override key="pitch-x" help="The width of a pixel; the default is 400 dpi."/>
      <override key="pitch-y" help="The depth of a pixel; the default is 400 dpi."/>
      <setting key="bits" group="Voxels" label="Bits a pixel" type="choice" choices="1,2,4" default="1"
          help="1 for a binary head; 2 or 4 for a greyscale head, which has several sizes of drop."/>
      <setting key="top-level" group="Voxels" type="integer" min="1" max="15"
          help="The level that fills a pixel, such as 7 for many 4-bit heads. Without it, the highest that the bits hold."/>
      <setting key="saturation" group="Voxels" label="Saturation limit" type="number" unit="%" default="100" min="1" max="100"
          help="The most that all materials together may fill. A mix that asks for more is scaled down."/>
      <setting key="format" group="Pictures" type="choice" choices="tiff,bmp" default="tiff"
          help="The format of the pictures."/>
      <setting key="compression" group="Pictures" type="choice" choices="none,packbits" default="none"
          help="For TIFF. No compression is the safest with drive electronics."/>
      <setting key="polarity" group="Pictures" type="choice" choices="black,white" default="black"
          help="The colour that prints."/>
      <include set="flips"/>
      <setting key="first-index" group="Pictures" type="integer" default="0" min="0" max="1000000"
          help="The number in the name of the bottom layer's files."/>
    </machine>
  </extension>
</plugin>
