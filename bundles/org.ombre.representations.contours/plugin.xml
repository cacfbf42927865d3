<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.representations">
    <representation id="contours" name="Contour families"
        description="Divides each layer's contour families into sub-regions of constant mix."
        class="org.ombre.representations.contours.internal.ContoursRepresentation">
      <setting key="method" type="choice" choices="level,offset,radial" default="level"
          help="Borders along the field's level lines, along offsets of the outline, or at even steps on radial lines."/>
      <setting key="count" label="Sub-regions" type="integer" default="0" min="0" max="1000"
          help="The number of sub-regions across a family; 0 makes each about a nozzle wide."/>
      <setting key="nozzle" label="Nozzle diameter" type="number" unit="mm" min="0.01"
          help="The least width of a sub-region; by default the machine's resolution, but at least 0.2 mm."/>
      <setting key="cells" when="method=offset,radial" type="integer" default="0" min="0" max="1000"
          help="For offset and radial: the cells around each ring; 0 makes 36 where the mix varies around it."/>
    </representation>
  </extension>
  <extension point="org.ombre.core.designers">
    <designer id="contours" name="Contour families" uses="stops" stopLabel="Distance ratio"
        description="Materials on the contours of a layer. Families without any run through the stops, from outline (0) to holes (1)."
        class="org.ombre.representations.contours.internal.ContoursDesigner">
      <grading name="contours"/>
      <setting key="layer" label="Layer height" type="number" unit="mm" default="0.2" min="0.001"
          help="The spacing of the sections through which contours are followed."/>
    </designer>
  </extension>
</plugin>
