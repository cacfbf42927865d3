<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.designers">
    <designer id="uniform" name="Uniform mix" description="One mix throughout." uses="mix"
        class="org.ombre.designers.internal.UniformDesigner">
      <grading name="mix"/>
    </designer>
    <designer id="depth" name="Depth below the surface" description="Mixes at exact depths below the part's surface."
        uses="stops,profile" stopLabel="Depth" stopUnit="mm" class="org.ombre.designers.internal.DepthDesigner">
      <grading name="surface"/>
    </designer>
    <designer id="axis" name="Along an axis" description="Mixes at coordinates along x, y or z."
        uses="stops,profile" stopLabel="Position" stopUnit="mm" class="org.ombre.designers.internal.AxisDesigner">
      <grading name="x" label="Along x" settings="axis=x"/>
      <grading name="y" label="Along y" settings="axis=y"/>
      <grading name="z" label="Along z" settings="axis=z"/>
      <setting key="axis" type="choice" choices="x,y,z" default="z" help="The coordinate that the stops refer to."/>
    </designer>
    <designer id="formula" name="Formula" uses="formulas" class="org.ombre.designers.internal.FormulaDesigner"
        description="Fractions as formulas in x, y, z and the depth d; the last material without one takes the rest.">
      <grading name="formula"/>
    </designer>
  </extension>
</plugin>
