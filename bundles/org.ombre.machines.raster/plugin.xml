<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.machines">
    <machine id="polyjet" name="PolyJet" preferred="true" class="org.ombre.machines.raster.internal.PolyJet"
        description="An RGBA PNG stack for GrabCAD Voxel Print, one colour a resin.">
      <setting key="layer" label="Layer height" type="number" unit="mm" default="0.027" min="0.00001"
          help="The layer height of the print mode: 0.027 for High Mix and High Speed, 0.014 for High Quality."/>
      <setting key="pitch-x" label="Pitch in x" type="number" unit="mm" default="0.042333333333333" min="0.00001"
          help="The width of a voxel; the default is 600 dpi."/>
      <setting key="pitch-y" label="Pitch in y" type="number" unit="mm" default="0.084666666666667" min="0.00001"
          help="The depth of a voxel; the default is 300 dpi."/>
      <setting key="ditherer" type="ditherer" help="How fractions become drops."/>
      <setting key="high-speed" label="High Speed mode" type="boolean" default="false"
          help="The job is for High Speed mode, which has 3 resins instead of 6."/>
      <setting key="background" type="choice" choices="black,transparent" default="black"
          help="What stands for no resin."/>
      <setting key="pad" label="Pad to 30 slices" type="boolean" default="false"
          help="Adds empty slices on top of a stack with fewer than the 30 that Voxel Print needs."/>
      <setting key="flip-x" label="Flip x" type="boolean" default="false" help="Puts the highest x in column 0."/>
      <setting key="flip-y" label="Flip y" type="boolean" default="false" help="Puts the lowest y in row 0."/>
    </machine>
    <machine id="bitplanes" name="Bit planes" class="org.ombre.machines.raster.internal.Bitplanes"
        description="One TIFF or BMP for each material and layer, for inkjet drive electronics.">
      <setting key="layer" label="Layer height" type="number" unit="mm" default="0.05" min="0.00001"
          help="The height of a layer."/>
      <setting key="pitch-x" label="Pitch in x" type="number" unit="mm" default="0.0635" min="0.00001"
          help="The width of a pixel; the default is 400 dpi."/>
      <setting key="pitch-y" label="Pitch in y" type="number" unit="mm" default="0.0635" min="0.00001"
          help="The depth of a pixel; the default is 400 dpi."/>
      <setting key="ditherer" type="ditherer" help="How fractions become drops."/>
      <setting key="bits" label="Bits a pixel" type="choice" choices="1,2,4" default="1"
          help="1 for a binary head; 2 or 4 for a greyscale head, which has several sizes of drop."/>
      <setting key="top-level" type="integer" min="1" max="15"
          help="The level that fills a pixel, such as 7 for many 4-bit heads. Without it, the highest that the bits hold."/>
      <setting key="saturation" label="Saturation limit" type="number" unit="%" default="100" min="1" max="100"
          help="The most that all materials together may fill. A mix that asks for more is scaled down."/>
      <setting key="format" type="choice" choices="tiff,bmp" default="tiff" help="The format of the pictures."/>
      <setting key="compression" type="choice" choices="none,packbits" default="none"
          help="For TIFF. No compression is the safest with drive electronics."/>
      <setting key="polarity" type="choice" choices="black,white" default="black" help="The colour that prints."/>
      <setting key="flip-x" label="Flip x" type="boolean" default="false" help="Puts the highest x in column 0."/>
      <setting key="flip-y" label="Flip y" type="boolean" default="false" help="Puts the lowest y in row 0."/>
      <setting key="first-index" type="integer" default="0" min="0" max="1000000"
          help="The number in the name of the bottom layer's files."/>
    </machine>
  </extension>
</plugin>
